/** The wizard that checks and completes a rain record. */
@NullMarked
package org.crecida.web.wizard.rainrecords;

import org.jspecify.annotations.NullMarked;
