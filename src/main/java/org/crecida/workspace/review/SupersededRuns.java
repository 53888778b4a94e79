package org.crecida.workspace.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.crecida.report.RunReport;
import org.crecida.result.Calculation;
import org.crecida.result.Warning;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.Difference;
import org.crecida.workspace.project.Differences;
import org.crecida.workspace.project.ItemKey;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.run.Runs;

/**
 * The runs of a revision that rest on data or settings since changed, as its report marks them.
 *
 * @param changes what changed after each such run
 */
record SupersededRuns(Map<UUID, List<Text>> changes) {

  private static final int MOST_LISTED = 8;

  /** Those that the project, as it is now, has left behind. */
  static SupersededRuns now(Person person, List<Run> held, Runs runs) {
    Map<UUID, List<Text>> changes = new HashMap<>();
    held.forEach(run -> changes.put(run.id(), texts(runs.changesSince(person, run.id()))));
    return of(changes);
  }

  /** Those that read a record which a later one of them read otherwise. Edits cannot alter this. */
  static SupersededRuns among(List<Run> held, Function<Run, Study> snapshot) {
    Map<ItemKey, Run> latest = new HashMap<>();
    Map<UUID, List<Text>> changes = new HashMap<>();
    List<Run> newestFirst = new ArrayList<>(held);
    newestFirst.sort(Comparator.comparingInt(Run::number).reversed());
    for (Run run : newestFirst) {
      Study read = snapshot.apply(run);
      Map<Run, Set<ItemKey>> readLater = new LinkedHashMap<>();
      for (ItemKey key : ItemKey.ofRecords(read)) {
        Optional.ofNullable(latest.putIfAbsent(key, run))
            .ifPresent(later -> readLater.computeIfAbsent(later, any -> new HashSet<>()).add(key));
      }
      List<Text> found = new ArrayList<>();
      readLater.forEach(
          (later, keys) ->
              found.addAll(texts(Differences.between(read, snapshot.apply(later), keys))));
      changes.put(run.id(), found);
    }
    return of(changes);
  }

  /** A run's name wherever the report sets it beside others. */
  Text name(Run run, String plain) {
    return changes.containsKey(run.id())
        ? Text.of("review.superseded.name", plain)
        : Text.literal(plain);
  }

  /** A run's report with the mark in its title, and the changes among its warnings. */
  RunReport marked(Run run, RunReport report, Locale locale) {
    if (!changes.containsKey(run.id())) {
      return report;
    }
    Analysis analysis = report.analysis();
    Calculation calculation = report.calculation();
    String title = analysis.name().isBlank() ? calculation.title().in(locale) : analysis.name();
    Warning warning = Warning.of("review.warning.superseded", listed(run));
    return new RunReport(
        calculation.withResult(calculation.result().alsoWarning(List.of(warning))),
        report.study(),
        analysis.renamed(analysis.id(), name(run, title).in(locale)),
        report.author(),
        report.time(),
        report.chain());
  }

  /** What the summary must be read with; nothing if no run is superseded. */
  List<Text> cautions(List<Run> held) {
    Map<Text, List<Text>> runsByChanges = new LinkedHashMap<>();
    held.stream()
        .filter(run -> changes.containsKey(run.id()))
        .forEach(
            run ->
                runsByChanges
                    .computeIfAbsent(listed(run), same -> new ArrayList<>())
                    .add(Contents.name(run)));
    List<Text> cautions = new ArrayList<>();
    runsByChanges.forEach(
        (listed, names) ->
            cautions.add(Text.of("review.superseded", Text.join("; ", names), listed)));
    return cautions;
  }

  private Text listed(Run run) {
    List<Text> all = changes.getOrDefault(run.id(), List.of());
    Text first = Text.join("; ", all.subList(0, Math.min(MOST_LISTED, all.size())));
    return all.size() > MOST_LISTED
        ? Text.of("engine.and-more", first, all.size() - MOST_LISTED)
        : first;
  }

  private static SupersededRuns of(Map<UUID, List<Text>> changes) {
    changes.values().removeIf(List::isEmpty);
    return new SupersededRuns(changes);
  }

  private static List<Text> texts(List<Difference> differences) {
    return differences.stream().map(Difference::text).toList();
  }
}
