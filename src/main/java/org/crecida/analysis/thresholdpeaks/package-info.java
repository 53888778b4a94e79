/** Internal: flood frequency from the peaks of a daily record that pass a threshold. */
@NullMarked
package org.crecida.analysis.thresholdpeaks;

import org.jspecify.annotations.NullMarked;
