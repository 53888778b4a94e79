/** What the analyses that use a bivariate model share: its settings, pairing, words and tables. */
@NullMarked
package org.crecida.analysis.bivariate;

import org.jspecify.annotations.NullMarked;
