/** The wizard that compares variants, and the fields that set another analysis's settings. */
@NullMarked
package org.crecida.web.wizard.variants;

import org.jspecify.annotations.NullMarked;
