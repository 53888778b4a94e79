/** A result on the screen. */
@NullMarked
package org.crecida.web.result;

import org.jspecify.annotations.NullMarked;
