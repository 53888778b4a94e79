/** The wizard of design hydrographs and sedigraphs. */
@NullMarked
package org.crecida.web.wizard.designhydrograph;

import org.jspecify.annotations.NullMarked;
