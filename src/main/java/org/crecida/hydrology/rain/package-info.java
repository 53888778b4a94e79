/** Internal: rain over a basin and in time, and the consistency and gaps of its records. */
@NullMarked
package org.crecida.hydrology.rain;

import org.jspecify.annotations.NullMarked;
