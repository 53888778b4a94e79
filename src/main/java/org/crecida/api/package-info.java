/** The HTTP interface for scripts, and the files that it and the pages give out. */
@NullMarked
package org.crecida.api;

import org.jspecify.annotations.NullMarked;
