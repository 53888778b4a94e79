/** The steps that the wizards share in which evidence beyond the gauge is entered. */
@NullMarked
package org.crecida.web.wizard.evidence;

import org.jspecify.annotations.NullMarked;
