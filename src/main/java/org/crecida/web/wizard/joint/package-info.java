/** The wizard of the joint frequency of peak and volume. */
@NullMarked
package org.crecida.web.wizard.joint;

import org.jspecify.annotations.NullMarked;
