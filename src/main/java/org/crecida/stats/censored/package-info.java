/** Internal: samples in which some values are known only to lie in an interval. */
@NullMarked
package org.crecida.stats.censored;

import org.jspecify.annotations.NullMarked;
