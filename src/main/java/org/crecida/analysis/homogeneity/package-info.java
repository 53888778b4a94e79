/** Whether a group of stations forms one region; also a step of the analyses that pool them. */
@NullMarked
package org.crecida.analysis.homogeneity;

import org.jspecify.annotations.NullMarked;
