/** The page of one series, and the forms that change it. */
@NullMarked
package org.crecida.web.series;

import org.jspecify.annotations.NullMarked;
