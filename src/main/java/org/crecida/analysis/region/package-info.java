/** What the analyses of a region's annual maxima share: its stations, and ungauged sites. */
@NullMarked
package org.crecida.analysis.region;

import org.jspecify.annotations.NullMarked;
