/**
 * Finds the types of analysis, orders and runs analyses, and fingerprints them; the same for the
 * server and the batch run.
 */
@NullMarked
package org.crecida.engine;

import org.jspecify.annotations.NullMarked;
