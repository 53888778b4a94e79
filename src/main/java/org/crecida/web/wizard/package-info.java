/** The frame of every wizard. Each type of analysis adds one {@code Wizard} in a package below. */
@NullMarked
package org.crecida.web.wizard;

import org.jspecify.annotations.NullMarked;
