/** The volume, peak and shape of the flood that goes with a design storm. */
@NullMarked
package org.crecida.analysis.designhydrograph;

import org.jspecify.annotations.NullMarked;
