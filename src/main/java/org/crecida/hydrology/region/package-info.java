/** Internal: how alike a region's stations are, by their variability and their flood seasons. */
@NullMarked
package org.crecida.hydrology.region;

import org.jspecify.annotations.NullMarked;
