/** The wizard of a flood's routing through a reservoir or along a reach. */
@NullMarked
package org.crecida.web.wizard.routing;

import org.jspecify.annotations.NullMarked;
