/** A chart on the screen. */
@NullMarked
package org.crecida.web.chart;

import org.jspecify.annotations.NullMarked;
