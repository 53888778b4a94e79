/** Bivariate extreme value distributions: their probabilities, estimators and isolines. */
@NullMarked
package org.crecida.stats.bivariate;

import org.jspecify.annotations.NullMarked;
