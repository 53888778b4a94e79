/** Internal: hydrographs, their shapes, base flow and the search for floods in a record. */
@NullMarked
package org.crecida.hydrology.hydrograph;

import org.jspecify.annotations.NullMarked;
