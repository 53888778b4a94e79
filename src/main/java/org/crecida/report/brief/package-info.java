/** Internal: what a reviewer reads first, made once for both the screen and the report. */
@NullMarked
package org.crecida.report.brief;

import org.jspecify.annotations.NullMarked;
