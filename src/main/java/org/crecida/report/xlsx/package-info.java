/** Internal: a report as an XLSX workbook. */
@NullMarked
package org.crecida.report.xlsx;

import org.jspecify.annotations.NullMarked;
