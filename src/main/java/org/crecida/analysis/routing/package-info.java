/** A flood's passage through a reservoir or along a reach. */
@NullMarked
package org.crecida.analysis.routing;

import org.jspecify.annotations.NullMarked;
