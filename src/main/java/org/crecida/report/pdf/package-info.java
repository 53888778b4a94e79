/** Internal: a Document laid out on pages and written as PDF. */
@NullMarked
package org.crecida.report.pdf;

import org.jspecify.annotations.NullMarked;
