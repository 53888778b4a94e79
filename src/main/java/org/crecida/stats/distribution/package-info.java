/** Probability distributions of one variable, and the ways of fitting them to a sample. */
@NullMarked
package org.crecida.stats.distribution;

import org.jspecify.annotations.NullMarked;
