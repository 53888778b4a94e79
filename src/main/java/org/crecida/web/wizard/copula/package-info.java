/** The wizard of peak and volume by copulas. */
@NullMarked
package org.crecida.web.wizard.copula;

import org.jspecify.annotations.NullMarked;
