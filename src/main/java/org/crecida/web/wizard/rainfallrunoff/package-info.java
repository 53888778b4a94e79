/** The wizard of {@code rainfall-runoff}. */
@NullMarked
package org.crecida.web.wizard.rainfallrunoff;

import org.jspecify.annotations.NullMarked;
