/** Flood volumes by duration, and the design hydrograph that holds them all. */
@NullMarked
package org.crecida.analysis.volumeduration;

import org.jspecify.annotations.NullMarked;
