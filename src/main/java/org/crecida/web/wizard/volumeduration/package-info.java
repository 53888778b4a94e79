/** The wizard of flood volumes by duration. */
@NullMarked
package org.crecida.web.wizard.volumeduration;

import org.jspecify.annotations.NullMarked;
