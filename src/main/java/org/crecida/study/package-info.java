/** The immutable vocabulary of a study: stations, series, regions and the analyses asked for. */
@NullMarked
package org.crecida.study;

import org.jspecify.annotations.NullMarked;
