/**
 * Internal: hydrological methods that take and give numbers, with no settings, words or results.
 */
@NullMarked
package org.crecida.hydrology;

import org.jspecify.annotations.NullMarked;
