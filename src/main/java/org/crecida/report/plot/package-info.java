/** A chart worded, coloured, ranged and ticked once, for both the screen and the page. */
@NullMarked
package org.crecida.report.plot;

import org.jspecify.annotations.NullMarked;
