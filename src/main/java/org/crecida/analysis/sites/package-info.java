/** Gathers every estimate of the floods at many sites, and adopts one for each by a stated rule. */
@NullMarked
package org.crecida.analysis.sites;

import org.jspecify.annotations.NullMarked;
