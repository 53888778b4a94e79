/** The wizard of regional flood frequency. */
@NullMarked
package org.crecida.web.wizard.regional;

import org.jspecify.annotations.NullMarked;
