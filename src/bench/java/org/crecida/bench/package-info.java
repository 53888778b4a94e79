/** The speed benchmark, which sets Crecida beside R, SciPy and a plain Java loop. */
@NullMarked
package org.crecida.bench;

import org.jspecify.annotations.NullMarked;
