/** Lengthens a short annual record from a neighbour's. */
@NullMarked
package org.crecida.analysis.extension;

import org.jspecify.annotations.NullMarked;
