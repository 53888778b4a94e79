/** The flood frequency of a reach with no gauge, from the other two reaches of a confluence. */
@NullMarked
package org.crecida.analysis.confluence;

import org.jspecify.annotations.NullMarked;
