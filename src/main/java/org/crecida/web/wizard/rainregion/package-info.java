/** The wizard that groups rain gauges and screens their maxima. */
@NullMarked
package org.crecida.web.wizard.rainregion;

import org.jspecify.annotations.NullMarked;
