/** The homogeneity wizard, and what the other wizards of a region take from it. */
@NullMarked
package org.crecida.web.wizard.homogeneity;

import org.jspecify.annotations.NullMarked;
