/** Internal: distributions whose location and scale move with a driver (Coles 2001, chapter 6). */
@NullMarked
package org.crecida.stats.nonstationary;

import org.jspecify.annotations.NullMarked;
