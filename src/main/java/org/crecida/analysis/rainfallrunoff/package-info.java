/** The flood of an ungauged basin, from a storm. */
@NullMarked
package org.crecida.analysis.rainfallrunoff;

import org.jspecify.annotations.NullMarked;
