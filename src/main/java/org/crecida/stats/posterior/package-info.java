/**
 * Internal: the posterior of a flood distribution's parameters, given a censored sample and priors.
 *
 * <p>A Markov chain magnifies a difference in the last bit, and the logarithm and exponential of
 * {@code Math} differ between processors. This package takes them from {@link Elementary}.
 */
@NullMarked
package org.crecida.stats.posterior;

import org.jspecify.annotations.NullMarked;
