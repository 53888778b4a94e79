/** The pages on which a deliverable is composed, reviewed and approved, and runs are compared. */
@NullMarked
package org.crecida.web.review;

import org.jspecify.annotations.NullMarked;
