/** The fields that the wizards of bivariate models share. */
@NullMarked
package org.crecida.web.wizard.bivariate;

import org.jspecify.annotations.NullMarked;
