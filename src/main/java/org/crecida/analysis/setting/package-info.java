/** Settings declared once, for the checks, the wizard's fields and the report. */
@NullMarked
package org.crecida.analysis.setting;

import org.jspecify.annotations.NullMarked;
