/** Internal: copulas of one parameter, their fits to ranks, and the isolines that they give. */
@NullMarked
package org.crecida.stats.copula;

import org.jspecify.annotations.NullMarked;
