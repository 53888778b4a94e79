/** The wizard of the frequency analysis by Bulletin 17C. */
@NullMarked
package org.crecida.web.wizard.bulletin;

import org.jspecify.annotations.NullMarked;
