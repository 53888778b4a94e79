/** The page that takes a file or pasted cells, shows what was understood, and saves it. */
@NullMarked
package org.crecida.web.importing;

import org.jspecify.annotations.NullMarked;
