package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crecida.result.Calculation;
import org.crecida.text.Text;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.review.CorrectedRuns;
import org.crecida.workspace.review.OutdatedFigures;
import org.crecida.workspace.run.Run;

/**
 * What an author should mend before submitting a revision, and a reviewer weigh before approving.
 */
final class Cautions {
  private Cautions() {}

  static List<Text> of(Sitting sitting) {
    Contents contents = sitting.contents();
    List<Text> cautions = new ArrayList<>();
    if (sitting.revision().decision() == null) {
      cautions.addAll(
          OutdatedFigures.in(
              contents, sitting.runs().done(sitting.person(), sitting.page().project())));
    }
    List<Integer> stale = contents.runs().stream().filter(Run::outOfDate).map(Run::number).toList();
    if (!stale.isEmpty()) {
      cautions.add(
          Text.of(stale.size() == 1 ? "deliverable.stale-one" : "deliverable.stale", stale));
    }
    Map<Run, Calculation> calculations = new LinkedHashMap<>();
    contents.runs().forEach(run -> calculations.put(run, sitting.calculation(run)));
    CorrectedRuns.among(calculations).ifPresent(cautions::add);
    return cautions;
  }

  static Component[] shown(List<Text> cautions) {
    return cautions.stream()
        .map(words -> new Notice(Tone.CAUTION, Words.of(words)))
        .toArray(Component[]::new);
  }
}
