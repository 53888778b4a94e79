/** The wizard of the screening of a record. */
@NullMarked
package org.crecida.web.wizard.screening;

import org.jspecify.annotations.NullMarked;
