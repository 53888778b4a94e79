/** The wizard of floods at a confluence. */
@NullMarked
package org.crecida.web.wizard.confluence;

import org.jspecify.annotations.NullMarked;
