/** The values that analyses hand each other. */
@NullMarked
package org.crecida.analysis.output;

import org.jspecify.annotations.NullMarked;
