/** What any analysis returns, described once for the screen, the PDF and the CSV. */
@NullMarked
package org.crecida.result;

import org.jspecify.annotations.NullMarked;
