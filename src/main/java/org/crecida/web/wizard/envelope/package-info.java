/** The wizard of envelope curves. */
@NullMarked
package org.crecida.web.wizard.envelope;

import org.jspecify.annotations.NullMarked;
