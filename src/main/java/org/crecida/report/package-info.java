/** Results on paper and in files: CSV tables, workbooks and PDF reports. */
@NullMarked
package org.crecida.report;

import org.jspecify.annotations.NullMarked;
