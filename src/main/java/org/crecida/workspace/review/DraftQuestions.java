package org.crecida.workspace.review;

import java.util.List;
import org.crecida.text.Text;
import org.crecida.workspace.merge.Question;
import org.crecida.workspace.merge.Question.Option;
import org.crecida.workspace.merge.Versions;
import org.crecida.workspace.run.Run;

/** What is asked when one person submits a draft while another changes it. */
final class DraftQuestions {

  private DraftQuestions() {}

  /** For the one who submits second: theirs is to submit the draft as it is stored. */
  static Question submitChanged(Versions<Composition> drafts, List<Run> known) {
    return new Question(
        Text.of("merge.submit"),
        new Option(
            Text.of("merge.submit.now"),
            DraftChanges.between(drafts.seen(), drafts.theirs(), known)),
        new Option(Text.of("merge.submit.later"), List.of(Text.of("merge.submit.later.effect"))),
        drafts);
  }

  /** For the one who edits second: mine is to withdraw the revision and make these changes. */
  static Question withdraw(Revision submitted, Versions<Composition> drafts, List<Text> changes) {
    return new Question(
        Text.of("merge.submitted", submitted.number()),
        new Option(
            Text.of("merge.submitted.leave"), List.of(Text.of("merge.submitted.leave.effect"))),
        new Option(Text.of("merge.submitted.withdraw"), changes),
        drafts);
  }
}
