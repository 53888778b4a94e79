/** Internal: flood frequency that changes with time, with a covariate or by a step. */
@NullMarked
package org.crecida.analysis.trend;

import org.jspecify.annotations.NullMarked;
