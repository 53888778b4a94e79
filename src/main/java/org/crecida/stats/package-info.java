/** Sample statistics, root finding and seeded simulation, with no knowledge of hydrology. */
@NullMarked
package org.crecida.stats;

import org.jspecify.annotations.NullMarked;
