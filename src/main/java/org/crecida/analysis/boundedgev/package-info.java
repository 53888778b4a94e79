/** Rare floods from a GEV that bends towards an upper limit taken from envelope curves. */
@NullMarked
package org.crecida.analysis.boundedgev;

import org.jspecify.annotations.NullMarked;
