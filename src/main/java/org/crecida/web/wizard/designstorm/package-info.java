/** The wizard of design storms. */
@NullMarked
package org.crecida.web.wizard.designstorm;

import org.jspecify.annotations.NullMarked;
