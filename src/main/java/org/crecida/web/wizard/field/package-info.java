/** The field that each shape of setting gets. */
@NullMarked
package org.crecida.web.wizard.field;

import org.jspecify.annotations.NullMarked;
