/** Runs: their queue, their execution and the evidence that they leave. */
@NullMarked
package org.crecida.workspace.run;

import org.jspecify.annotations.NullMarked;
