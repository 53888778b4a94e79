/** Internal: how rare the floods are that an engineer names, for the analyses of frequency. */
@NullMarked
package org.crecida.analysis.rarity;

import org.jspecify.annotations.NullMarked;
