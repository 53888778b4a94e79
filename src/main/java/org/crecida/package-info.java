/** The program's entry point. */
@NullMarked
package org.crecida;

import org.jspecify.annotations.NullMarked;
