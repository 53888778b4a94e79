/** Internal: what is known of each year's flood, from the gauge and from beyond it. */
@NullMarked
package org.crecida.analysis.evidence;

import org.jspecify.annotations.NullMarked;
