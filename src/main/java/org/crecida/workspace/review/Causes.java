package org.crecida.workspace.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.result.Result;
import org.crecida.study.Analysis;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.Variable;
import org.crecida.text.Text;
import org.crecida.workspace.project.ItemKey;
import org.jspecify.annotations.Nullable;

/**
 * Why a run differs from the one that it replaces. It tells what changed in all that the run read,
 * not how much of the difference each change makes.
 */
final class Causes {
  private final SortedSet<Integer> newYears = new TreeSet<>();
  private final Set<Text> kinds = new LinkedHashSet<>();
  private final List<Text> details = new ArrayList<>();
  private @Nullable Text pattern;

  private Causes() {}

  static Causes between(RunChanges.Side before, RunChanges.Side after) {
    Causes causes = new Causes();
    RunChanges changes = RunChanges.between(before, after);
    for (Station station : after.snapshot().stations()) {
      for (Series series : station.series()) {
        before
            .snapshot()
            .station(station.id())
            .flatMap(old -> old.series(series.id()))
            .ifPresentOrElse(
                old -> causes.compare(station, old, series),
                () -> causes.kinds.add(Text.of("update.cause.other-data")));
      }
    }
    if (!ItemKey.ofRecords(after.snapshot()).containsAll(ItemKey.ofRecords(before.snapshot()))
        || changes.data().stream().anyMatch(one -> one.item().kind() != ItemKey.Kind.SERIES)) {
      causes.kinds.add(Text.of("update.cause.other-data"));
    }
    if (!changes.settings().isEmpty()
        && !settings(before.snapshot()).equals(settings(after.snapshot()))) {
      causes.kinds.add(Text.of("update.cause.setting"));
    }
    Text.Message was = patternOf(before.result()).orElse(null);
    Text.Message now = patternOf(after.result()).orElse(null);
    if (was != null && now != null && !days(was).equals(days(now))) {
      causes.kinds.add(Text.of("update.cause.pattern"));
      causes.pattern = Text.of("update.pattern", after.run().name(), was, now);
    }
    int edition = after.run().outline().revision();
    if (edition != before.run().outline().revision()) {
      causes.kinds.add(Text.of("update.cause.method"));
      causes.details.add(Text.of("update.method", before.run().outline().revision(), edition));
    }
    changes.settings().forEach(one -> causes.details.add(one.text()));
    changes.data().forEach(one -> causes.details.add(one.text()));
    return causes;
  }

  /** A few words for each kind of cause. */
  List<Text> brief() {
    List<Text> brief = new ArrayList<>(kinds);
    if (!newYears.isEmpty()) {
      Text first = Text.year(newYears.first());
      brief.add(
          0,
          newYears.size() == 1
              ? Text.of("update.cause.year", first)
              : Text.of("update.cause.years", first, Text.year(newYears.last())));
    }
    return brief;
  }

  /** Each change in a line, new records first. */
  List<Text> details() {
    return List.copyOf(details);
  }

  /** That another recorded flood is scaled, as a new record does with no change of setting. */
  Optional<Text> pattern() {
    return Optional.ofNullable(pattern);
  }

  /** The recorded flood that a routing scales, from "The inflow is (that flood, scaled to…)". */
  private static Optional<Text.Message> patternOf(Result result) {
    return messages(result.answer())
        .filter(one -> one.key().equals("routing.answer.origin"))
        .flatMap(origin -> messages(origin.arguments()))
        .flatMap(scaled -> messages(scaled.arguments()))
        .filter(one -> one.key().equals("routing.origin.recorded"))
        .findFirst();
  }

  /** Without the station's name, which may change while the flood stays. */
  private static List<Text> days(Text.Message flood) {
    return flood.arguments().stream().skip(1).toList();
  }

  private static Stream<Text.Message> messages(List<Text> texts) {
    return texts.stream().filter(Text.Message.class::isInstance).map(Text.Message.class::cast);
  }

  private void compare(Station station, Series old, Series now) {
    if (old.equals(now)) {
      return;
    }
    if (!(old.content() instanceof Observations stored
        && now.content() instanceof Observations values
        && old.step() == now.step()
        && old.variable() == now.variable())) {
      if (!old.content().equals(now.content())) {
        kinds.add(Text.of("update.cause.other-data"));
      }
      return;
    }
    Observations former = stored.converted(old.unit(), now.unit());
    Map<String, Observation> byTime =
        values.stream().collect(Collectors.toMap(one -> one.time(now.step()), one -> one));
    Set<String> times =
        former.stream().map(one -> one.time(now.step())).collect(Collectors.toSet());
    values.stream()
        .filter(one -> !times.contains(one.time(now.step())))
        .forEach(one -> newYears.add(one.year()));
    largest(old, former)
        .ifPresent(
            was ->
                largest(now, values)
                    .filter(record -> record.value() > was.value())
                    .ifPresent(record -> addRecord(station, now, record, was)));
    if (!old.rejected().equals(now.rejected())
        || former.stream().anyMatch(one -> !one.equals(byTime.get(one.time(now.step()))))) {
      kinds.add(Text.of("update.cause.corrected"));
    }
    if (old.unit() != now.unit() || !old.years().equals(now.years())) {
      kinds.add(Text.of("update.cause.other-data"));
    }
  }

  private void addRecord(Station station, Series series, Observation record, Observation was) {
    boolean flood = series.variable() == Variable.DISCHARGE;
    kinds.add(Text.of(flood ? "update.cause.record-flood" : "update.cause.record"));
    details.add(
        Text.of(
            "update.record",
            station.name(),
            series.label(),
            series.unit().amount(record.value()),
            record.time(series.step()),
            series.unit().amount(was.value()),
            was.time(series.step())));
  }

  private static Optional<Observation> largest(Series series, Observations values) {
    return values.stream()
        .filter(one -> series.rejection(one).isEmpty())
        .max(Comparator.comparingDouble(Observation::value));
  }

  private static Map<String, Object> settings(Study study) {
    return study.analyses().stream().collect(Collectors.toMap(Analysis::id, Analysis::settings));
  }
}
