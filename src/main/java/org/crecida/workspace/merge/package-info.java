/** The three-way merge behind every save and every undo, and the questions that it may raise. */
@NullMarked
package org.crecida.workspace.merge;

import org.jspecify.annotations.NullMarked;
