/** The joint frequency of flood peak and volume, and the routing of the pairs that it gives. */
@NullMarked
package org.crecida.analysis.joint;

import org.jspecify.annotations.NullMarked;
