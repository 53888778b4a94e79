/** The wizard of the Bayesian frequency analysis. */
@NullMarked
package org.crecida.web.wizard.bayesian;

import org.jspecify.annotations.NullMarked;
