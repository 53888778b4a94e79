package org.crecida.workspace.review;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.crecida.result.DesignValue;
import org.crecida.text.Text;
import org.crecida.workspace.merge.Merge;
import org.crecida.workspace.review.Contents.Adopted;
import org.crecida.workspace.run.Run;
import org.jspecify.annotations.Nullable;

/** Every difference between two states of a draft, in words, with all that was typed. */
final class DraftChanges {

  private DraftChanges() {}

  /** {@code known} has the runs of both, but for any that has been deleted. */
  static List<Text> between(Composition before, Composition after, List<Run> known) {
    List<UUID> ids = known.stream().map(Run::id).toList();
    Contents old =
        Contents.of(before.withRuns(before.runs().stream().filter(ids::contains).toList()), known);
    Contents now = Contents.of(after, known);
    RevisionChanges changes = RevisionChanges.between(old, now);
    List<Text> lines = new ArrayList<>(changes.lines());
    for (ValueChange one : changes.adopted()) {
      if (one.before() == null || one.after() == null) {
        lines.add(
            fact(
                Text.of("review.field.reason-for", one.title()),
                reason(old, one.before()),
                reason(now, one.after())));
      }
    }
    if (!before.response().equals(after.response())) {
      lines.add(fact(Text.of("deliverable.response"), before.response(), after.response()));
    }
    return lines.isEmpty() && !before.equals(after)
        ? List.of(Text.of("workspace.did.reorder"))
        : lines;
  }

  private static String reason(Contents contents, @Nullable DesignValue value) {
    return contents.adopted().stream()
        .filter(one -> one.value().equals(value))
        .map(Adopted::reason)
        .findFirst()
        .orElse("");
  }

  private static Text fact(Text label, String before, String after) {
    return Text.of("difference.fact", label, Merge.quoted(before), Merge.quoted(after));
  }
}
