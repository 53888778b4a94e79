package org.crecida.workspace.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.engine.Judgements;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.workspace.merge.Versions;

/**
 * An edit of analyses, with its judgements carried to the data as others have changed them since.
 */
record LateEdit(Versions<Study> studies, List<Text> notes) {
  static LateEdit of(Versions<Study> studies) {
    Study seen = studies.seen();
    Study mine = studies.mine();
    Study stored = studies.theirs();
    List<Text> notes = new ArrayList<>();
    if (mine.stations().equals(seen.stations()) && mine.regions().equals(seen.regions())) {
      List<Analysis> edits =
          mine.analyses().stream()
              .filter(one -> !studies.seen().analysis(one.id()).equals(Optional.of(one)))
              .filter(one -> stored.station(one.id()).isEmpty())
              .toList();
      Study present = edits.stream().reduce(stored, Study::with, (first, second) -> second);
      for (Analysis edited : edits) {
        Analysis base = studies.seen().analysis(edited.id()).orElse(null);
        Judgements.Carried carried = Judgements.carry(studies.mine(), edited, present, edited);
        if (!carried.notes().isEmpty()) {
          mine = mine.with(carried.analysis());
          present = present.with(carried.analysis());
          carried.words().forEach(line -> notes.add(Text.of("judgement.in", edited.label(), line)));
          if (base != null) {
            seen = seen.with(Judgements.carry(studies.seen(), base, stored, base).analysis());
          }
        }
      }
    }
    return new LateEdit(new Versions<>(seen, mine, stored), notes);
  }

  /** The outcome of the save, with this edit's notes in front. */
  Judgements.Followed before(Judgements.Followed saved) {
    return new Judgements.Followed(
        saved.study(), Stream.concat(notes.stream(), saved.notes().stream()).toList());
  }
}
