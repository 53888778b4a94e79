/** A flood's passage through a reservoir or along a reach. Only its type is part of the library. */
@NullMarked
package org.crecida.analysis.routing;

import org.jspecify.annotations.NullMarked;
