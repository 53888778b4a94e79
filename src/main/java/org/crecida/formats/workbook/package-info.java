/** Internal: the sheets of XLS and XLSX workbooks. */
@NullMarked
package org.crecida.formats.workbook;

import org.jspecify.annotations.NullMarked;
