/** Flood frequency at one gauge, whose fitting, adoption and charts other analyses reuse. */
@NullMarked
package org.crecida.analysis.atsite;

import org.jspecify.annotations.NullMarked;
