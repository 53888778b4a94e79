package org.crecida.web.review;

import org.crecida.workspace.project.Memberships;
import org.crecida.workspace.review.Comments;
import org.crecida.workspace.review.Comparisons;
import org.crecida.workspace.review.Deliverables;
import org.crecida.workspace.review.Reviews;
import org.crecida.workspace.review.Uploads;

/** The services that the pages of a review need. */
@org.springframework.stereotype.Component
record ReviewDesk(
    Deliverables deliverables,
    Reviews reviews,
    Comments comments,
    Comparisons comparisons,
    Uploads uploads,
    Memberships members) {}
