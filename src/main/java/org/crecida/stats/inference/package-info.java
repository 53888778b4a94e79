/** Tests of hypotheses about one sample, and measures of how well a distribution fits it. */
@NullMarked
package org.crecida.stats.inference;

import org.jspecify.annotations.NullMarked;
