package org.crecida.workspace.review;

import java.util.List;
import java.util.Objects;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.workspace.project.Difference;
import org.crecida.workspace.project.Differences;
import org.crecida.workspace.project.ItemKey;
import org.crecida.workspace.run.Run;

/**
 * What differs between two runs.
 *
 * @param settings the changes to the analyses: their settings, reasons and notes
 * @param values every design value of either run, changed or not
 */
public record RunChanges(
    Run before,
    Run after,
    List<Difference> data,
    List<Difference> settings,
    List<ValueChange> values,
    List<Warning> newWarnings,
    List<Warning> goneWarnings) {

  /** A run with its evidence. */
  record Side(Run run, Study snapshot, Result result) {}

  static RunChanges between(Side before, Side after) {
    List<Difference> differences =
        Differences.between(alignedWith(before, after.run().analysis()), after.snapshot()).stream()
            .filter(difference -> difference.item().kind() != ItemKey.Kind.PROJECT)
            .toList();
    return new RunChanges(
        before.run(),
        after.run(),
        differences.stream().filter(difference -> !difference.ofAnalysis()).toList(),
        differences.stream().filter(Difference::ofAnalysis).toList(),
        ValueChange.between(before.result().designValues(), after.result().designValues()),
        only(after.result(), before.result()),
        only(before.result(), after.result()));
  }

  /** Whether both have the same inputs, settings and tables. */
  public boolean sameFingerprint() {
    return Objects.equals(before.fingerprint(), after.fingerprint());
  }

  /** Gives a run's analysis the other's id, so that two analyses compare setting by setting. */
  private static Study alignedWith(Side side, String id) {
    Study study = side.snapshot();
    if (study.analysis(id).isPresent() || study.station(id).isPresent()) {
      return study;
    }
    List<Analysis> analyses =
        study.analyses().stream()
            .map(one -> one.id().equals(side.run().analysis()) ? one.renamed(id, one.label()) : one)
            .toList();
    return new Study(
        study.name(),
        study.description(),
        study.stations(),
        study.regions(),
        analyses,
        study.files());
  }

  private static List<Warning> only(Result result, Result other) {
    return result.warnings().stream().filter(warning -> !other.warns(warning.code())).toList();
  }
}
