/** Internal: the formats that agencies publish, a class for each. */
@NullMarked
package org.crecida.formats.agency;

import org.jspecify.annotations.NullMarked;
