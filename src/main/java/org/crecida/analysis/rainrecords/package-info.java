/** Checks a rain gauge against its neighbours, corrects a break and fills its gaps. */
@NullMarked
package org.crecida.analysis.rainrecords;

import org.jspecify.annotations.NullMarked;
