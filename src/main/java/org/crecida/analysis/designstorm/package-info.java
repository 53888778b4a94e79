/** Depths and intensities of rain by duration and return period, and a design hyetograph. */
@NullMarked
package org.crecida.analysis.designstorm;

import org.jspecify.annotations.NullMarked;
