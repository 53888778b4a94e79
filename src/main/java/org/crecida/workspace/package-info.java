/** Keeps studies, runs, people and reviews, and decides who may do what with them. */
@NullMarked
package org.crecida.workspace;

import org.jspecify.annotations.NullMarked;
