/** Deliverables, their revisions and comments, and the review that ends in an approved report. */
@NullMarked
package org.crecida.workspace.review;

import org.jspecify.annotations.NullMarked;
