/** Creager, Lowry and Francou-Rodier envelope curves of a subregion's floods. */
@NullMarked
package org.crecida.analysis.envelope;

import org.jspecify.annotations.NullMarked;
