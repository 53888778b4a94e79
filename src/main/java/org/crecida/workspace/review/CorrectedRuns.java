package org.crecida.workspace.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.engine.Revisions;
import org.crecida.result.Calculation;
import org.crecida.text.Text;
import org.crecida.workspace.run.Run;

/** Tells a reviewer which runs were made by a method that has since been corrected. */
public final class CorrectedRuns {
  private CorrectedRuns() {}

  public static Optional<Text> among(Map<Run, Calculation> runs) {
    List<Text> names =
        runs.entrySet().stream()
            .filter(one -> !Revisions.corrections(one.getValue()).isEmpty())
            .map(one -> Contents.name(one.getKey()))
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(Text.of("review.corrected", Text.join("; ", names)));
  }
}
