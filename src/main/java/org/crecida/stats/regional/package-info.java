/** Statistics of several samples taken together (Hosking and Wallis 1997). */
@NullMarked
package org.crecida.stats.regional;

import org.jspecify.annotations.NullMarked;
