/** Peak and volume with any marginal distributions, tied by one of six ranked copulas. */
@NullMarked
package org.crecida.analysis.copula;

import org.jspecify.annotations.NullMarked;
