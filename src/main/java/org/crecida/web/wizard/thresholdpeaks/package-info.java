/** The wizard of peaks over a threshold. */
@NullMarked
package org.crecida.web.wizard.thresholdpeaks;

import org.jspecify.annotations.NullMarked;
