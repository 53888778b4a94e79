/** Internal: splits text into a table, works out its shape and gathers its series. */
@NullMarked
package org.crecida.formats.table;

import org.jspecify.annotations.NullMarked;
