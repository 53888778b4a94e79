/** Internal: the sheets of XLS, XLSX and ODS workbooks, and the tables of Access databases. */
@NullMarked
package org.crecida.formats.workbook;

import org.jspecify.annotations.NullMarked;
