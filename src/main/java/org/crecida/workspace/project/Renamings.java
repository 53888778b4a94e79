package org.crecida.workspace.project;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.crecida.study.Series;
import org.crecida.study.SeriesRenaming;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.workspace.merge.Merge;
import org.crecida.workspace.merge.Side;
import org.crecida.workspace.merge.Versions;

/** Lets one person's change follow a series that the other renamed. */
final class Renamings {

  private Renamings() {}

  /** The three studies with each renamed series under one id, wherever it is named. */
  static Versions<Study> shared(Merge merge, Versions<Study> studies) {
    Map<Side, Map<String, String>> newIds = new HashMap<>();
    Map<String, ItemKey> renamed = new TreeMap<>();
    for (Side side : Side.values()) {
      Map<String, String> ids = new HashMap<>();
      Items.renamedAndPerhapsEdited(Items.of(studies.seen()), Items.of(studies.of(side)))
          .forEach(
              (now, old) -> {
                ids.put(old.id(), now.seriesId());
                renamed.put(old.id(), old);
              });
      newIds.put(side, ids);
    }
    Versions<Study> shared = studies;
    for (ItemKey old : renamed.values()) {
      Versions<String> id =
          new Versions<>(
              old.seriesId(),
              newIds.getOrDefault(Side.MINE, Map.of()).getOrDefault(old.id(), old.seriesId()),
              newIds.getOrDefault(Side.THEIRS, Map.of()).getOrDefault(old.id(), old.seriesId()));
      String chosen =
          merge.field(
              Differences.within(
                  Differences.subject(old, studies.seen()), Text.of("difference.fact.name")),
              id,
              one -> Text.of("difference.quoted", Series.nameOf(one)));
      String station = old.holder().id();
      Optional<Study> seen = rename(shared.seen(), station, id.seen(), chosen);
      Optional<Study> mine = rename(shared.mine(), station, id.mine(), chosen);
      Optional<Study> theirs = rename(shared.theirs(), station, id.theirs(), chosen);
      if (seen.isPresent() && mine.isPresent() && theirs.isPresent()) {
        shared = new Versions<>(seen.get(), mine.get(), theirs.get());
      }
    }
    return shared;
  }

  /** Empty if the series is gone, or another has the new id: the merge then asks of each id. */
  private static Optional<Study> rename(Study study, String station, String from, String to) {
    return study
        .station(station)
        .filter(one -> one.series(from).isPresent())
        .filter(one -> from.equals(to) || one.series(to).isEmpty())
        .map(one -> from.equals(to) ? study : new SeriesRenaming(station, from, to).applyTo(study));
  }
}
