/** Internal: a basin's main channel, as the analyses that need one ask for it and show it. */
@NullMarked
package org.crecida.analysis.channel;

import org.jspecify.annotations.NullMarked;
