/** What all pages share: the layout, words, notices, forms and lists. */
@NullMarked
package org.crecida.web.frame;

import org.jspecify.annotations.NullMarked;
