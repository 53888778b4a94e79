/** The wizard that lengthens a short record. */
@NullMarked
package org.crecida.web.wizard.extension;

import org.jspecify.annotations.NullMarked;
