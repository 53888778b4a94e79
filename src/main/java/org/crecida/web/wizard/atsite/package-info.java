/** The wizard of the frequency analysis at one gauge. */
@NullMarked
package org.crecida.web.wizard.atsite;

import org.jspecify.annotations.NullMarked;
