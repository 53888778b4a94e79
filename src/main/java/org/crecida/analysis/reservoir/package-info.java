/** Internal: a reservoir's settings, which one analysis holds and any other can route through. */
@NullMarked
package org.crecida.analysis.reservoir;

import org.jspecify.annotations.NullMarked;
