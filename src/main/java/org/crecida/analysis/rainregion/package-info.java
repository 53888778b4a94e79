/** Groups rain gauges, and screens their maxima for dependence, trend and spatial correlation. */
@NullMarked
package org.crecida.analysis.rainregion;

import org.jspecify.annotations.NullMarked;
