/** Flood frequency by Bulletin 17C, the federal guideline of the United States. */
@NullMarked
package org.crecida.analysis.bulletin;

import org.jspecify.annotations.NullMarked;
