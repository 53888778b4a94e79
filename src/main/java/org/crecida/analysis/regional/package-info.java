/**
 * Regional flood frequency: one growth curve for a region, scaled to gauged and ungauged basins.
 */
@NullMarked
package org.crecida.analysis.regional;

import org.jspecify.annotations.NullMarked;
