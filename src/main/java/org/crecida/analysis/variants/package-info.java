/**
 * Internal: runs any other analysis with several values of its settings, and sets the answers side
 * by side. Programs reach it by its type, {@code variants}.
 */
@NullMarked
package org.crecida.analysis.variants;

import org.jspecify.annotations.NullMarked;
