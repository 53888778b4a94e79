/** Internal: a grid of cells, and the number, date, unit or flags that one cell states. */
@NullMarked
package org.crecida.formats.cell;

import org.jspecify.annotations.NullMarked;
