/** The wizard of the design floods of many sites. */
@NullMarked
package org.crecida.web.wizard.sites;

import org.jspecify.annotations.NullMarked;
