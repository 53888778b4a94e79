/** Whether a record of annual maxima is fit for frequency analysis. */
@NullMarked
package org.crecida.analysis.screening;

import org.jspecify.annotations.NullMarked;
