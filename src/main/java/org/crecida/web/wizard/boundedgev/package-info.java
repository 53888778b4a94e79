/** The wizard of the GEV with an upper limit. */
@NullMarked
package org.crecida.web.wizard.boundedgev;

import org.jspecify.annotations.NullMarked;
