/**
 * Finds each year's flood in a daily record, and measures its direct runoff, storm and sediment.
 */
@NullMarked
package org.crecida.analysis.floodevents;

import org.jspecify.annotations.NullMarked;
