/** Words and numbers in Spanish and English, and the refusal of bad input. */
@NullMarked
package org.crecida.text;

import org.jspecify.annotations.NullMarked;
