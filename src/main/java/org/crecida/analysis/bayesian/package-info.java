/** Internal: flood frequency from gauged, historic and censored floods together with priors. */
@NullMarked
package org.crecida.analysis.bayesian;

import org.jspecify.annotations.NullMarked;
