/** Internal: reservoirs and reaches, and the passage of a flood through them. */
@NullMarked
package org.crecida.hydrology.routing;

import org.jspecify.annotations.NullMarked;
