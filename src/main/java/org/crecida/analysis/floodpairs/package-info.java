/** Internal: from any joint model of two records to its design pairs, hydrographs and routing. */
@NullMarked
package org.crecida.analysis.floodpairs;

import org.jspecify.annotations.NullMarked;
