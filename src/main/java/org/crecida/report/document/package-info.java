/** Internal: the chapters of a report, written once to a Document that each format implements. */
@NullMarked
package org.crecida.report.document;

import org.jspecify.annotations.NullMarked;
