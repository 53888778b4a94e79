package org.crecida.workspace.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.crecida.study.Content;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.merge.Merge;
import org.crecida.workspace.merge.Side;
import org.crecida.workspace.merge.Versions;
import org.jspecify.annotations.Nullable;

/**
 * Merges a series that both sides changed. A number belongs to the unit and the years that its
 * author saw: where those differ, the numbers of one side are kept whole and none is converted.
 */
final class SeriesMerge {

  /** More contested values than these make one question. */
  private static final int MOST_ASKED_APART = 5;

  private final Merge merge;
  private final Text subject;
  private final Versions<Series> series;

  /** The numbers with what they measure. */
  private record Measured(Unit unit, Step step, Content content) {
    static Measured of(Series series) {
      return new Measured(series.unit(), series.step(), series.content());
    }
  }

  /**
   * A value with the reasons for rejecting and editing it, which were given of that value and no
   * other.
   */
  private record Cell(
      @Nullable Observation value, @Nullable String rejection, @Nullable String edit) {}

  SeriesMerge(Merge merge, Text subject, Versions<Series> series) {
    this.merge = merge;
    this.subject = subject;
    this.series = series;
  }

  Series series() {
    Versions<Measured> measured = series.map(Measured::of);
    boolean rescaled = rescaled(Side.MINE) || rescaled(Side.THEIRS);
    if (redated(Side.MINE) || redated(Side.THEIRS)) {
      Side kept = askWhole();
      Series whole = series.of(kept);
      return build(whole, whole.content(), whole.years(), whole.rejected(), source(kept.other()))
          .withEdited(whole.edited());
    }
    if (rescaled) {
      Optional<Side> asked =
          measured.agreed().isPresent() ? Optional.empty() : Optional.of(askWhole());
      Series kept =
          series.of(asked.orElse(measured.changedBy(Side.MINE) ? Side.MINE : Side.THEIRS));
      return build(
              kept,
              kept.content(),
              years(),
              rejected(),
              source(asked.map(Side::other).orElse(null)))
          .withEdited(kept.edited());
    }
    if (series.seen().content() instanceof Observations) {
      return byValue();
    }
    Content content = series.seen().content() instanceof Summary ? summary() : maxima();
    return build(series.seen(), content, years(), rejected(), source(null));
  }

  private boolean rescaled(Side side) {
    return series
        .map(one -> List.of(one.unit(), one.step(), one.content().getClass()))
        .changedBy(side);
  }

  /** Whether a side changed what a year means, while the other said something of a year. */
  private boolean redated(Side side) {
    Versions<List<Object>> calendar = series.map(one -> List.of(one.step(), one.years()));
    Side other = side.other();
    return calendar.changedBy(side)
        && !calendar.mine().equals(calendar.theirs())
        && (series.map(Series::rejected).changedBy(other)
            || entered(series.of(other))
            || (series.map(Series::step).changedBy(side) && calendar.changedBy(other)));
  }

  /** Whether a version has other values than were seen, beyond a conversion of them. */
  private boolean entered(Series version) {
    Series seen = series.seen();
    return version.content() instanceof Observations values
        && !values.equals(seen.content())
        && !(seen.content() instanceof Observations old
            && seen.variable() == version.variable()
            && values.equals(old.converted(seen.unit(), version.unit())));
  }

  private Side askWhole() {
    return merge.ask(
        Differences.within(subject, Text.of("merge.record")),
        series,
        side -> {
          Series version = series.of(side);
          ChangeList list = new ChangeList();
          list.add(Text.join(" · ", List.of(version.description(), version.years().label())));
          SeriesChanges.list(
              series.seen().withSource(version.source()).withName(version.name()), version, list);
          if (rescaled(side) && version.content().equals(series.seen().content())) {
            list.add(Text.of("merge.same-numbers"));
          }
          return list.changes();
        });
  }

  private Series byValue() {
    Map<String, Versions<Optional<Cell>>> contested = new TreeMap<>();
    Map<String, Cell> cells =
        Merge.entries(
            series.map(SeriesMerge::cells),
            (time, cell) -> {
              contested.put(time, cell);
              return Optional.empty();
            });
    List<String> times = List.copyOf(contested.keySet());
    List<List<String>> groups =
        times.size() > MOST_ASKED_APART ? List.of(times) : times.stream().map(List::of).toList();
    for (List<String> group : groups) {
      Map<String, Versions<Optional<Cell>>> asked = new TreeMap<>(contested);
      asked.keySet().retainAll(new HashSet<>(group));
      Side kept = askOf(asked);
      asked.forEach((time, cell) -> cell.of(kept).ifPresent(one -> cells.put(time, one)));
    }
    Observations.Builder values = new Observations.Builder();
    Map<String, String> rejected = new HashMap<>();
    Map<String, String> edited = new HashMap<>();
    cells.forEach(
        (time, cell) -> {
          Optional.ofNullable(cell.value()).ifPresent(values::add);
          Optional.ofNullable(cell.rejection()).ifPresent(why -> rejected.put(time, why));
          Optional.ofNullable(cell.edit()).ifPresent(why -> edited.put(time, why));
        });
    return build(series.seen(), values.build(), years(), rejected, source(null)).withEdited(edited);
  }

  private Side askOf(Map<String, Versions<Optional<Cell>>> cells) {
    List<String> times = List.copyOf(cells.keySet());
    Text about =
        times.size() == 1
            ? Text.of("merge.value", times.get(0))
            : Text.of("merge.values", Text.exact(times.size()));
    return merge.ask(
        Differences.within(subject, about.withUnit(series.seen().unit().symbol())),
        series,
        side -> {
          List<Text> words = new ArrayList<>();
          cells.forEach(
              (time, cell) -> {
                Text value = words(cell.of(side).orElse(new Cell(null, null, null)));
                words.add(times.size() == 1 ? value : Text.of("difference.value", time, value));
              });
          return List.of(ChangeList.first(words));
        });
  }

  private Text words(Cell cell) {
    Text value =
        cell.value() == null
            ? Text.of("difference.nothing")
            : SeriesChanges.words(cell.value(), series.seen().step());
    Text explained = cell.edit() == null ? value : Text.of("study.with-reason", value, cell.edit());
    return cell.rejection() == null
        ? explained
        : Text.of("merge.rejected", explained, cell.rejection());
  }

  private static Map<String, Cell> cells(Series series) {
    Map<String, Cell> cells = new TreeMap<>();
    series.rejected().forEach((time, why) -> cells.put(time, new Cell(null, why, null)));
    for (Observation value : (Observations) series.content()) {
      String time = value.time(series.step());
      cells.put(time, new Cell(value, series.rejected().get(time), series.edited().get(time)));
    }
    return cells;
  }

  private Content summary() {
    Map<String, Double> statistics =
        Merge.entries(
            series.map(one -> ((Summary) one.content()).statistics()),
            (key, number) ->
                merge.field(
                    Differences.within(subject, Text.of("series.statistic." + key)),
                    number,
                    one -> ChangeList.shown(one.orElse(null))));
    try {
      return new Summary(statistics);
    } catch (Refusal impossibleTogether) {
      return series.of(merge.open().isEmpty() ? askWhole() : Side.THEIRS).content();
    }
  }

  private Content maxima() {
    return merge.field(
        Differences.within(subject, Text.of("difference.fact.content")),
        series.map(one -> (MaximaOf) one.content()),
        rule -> series.seen().withContent(rule).extent());
  }

  private YearConvention years() {
    return merge.field(
        Differences.within(subject, Text.of("difference.fact.years")),
        series.map(Series::years),
        YearConvention::label);
  }

  private Map<String, String> rejected() {
    return merge.texts(
        time -> Differences.within(subject, Text.of("difference.fact.rejection", time)),
        series.map(Series::rejected));
  }

  /**
   * An import, or the removal of a value, adds a note to the source. The notes of both sides are
   * kept, but for those of a side whose numbers were {@code dropped}.
   */
  private String source(@Nullable Side dropped) {
    Versions<String> source = series.map(Series::source);
    String start = source.seen() + "; ";
    if (dropped != null && source.of(dropped).startsWith(start)) {
      return source.of(dropped.other());
    }
    if (source.agreed().isEmpty()
        && source.mine().startsWith(start)
        && source.theirs().startsWith(start)) {
      return source.theirs() + source.mine().substring(source.seen().length());
    }
    return merge.text(Differences.within(subject, Text.of("difference.fact.source")), source);
  }

  private Series build(
      Series kind,
      Content content,
      YearConvention years,
      Map<String, String> rejected,
      String source) {
    Optional<Integer> duration =
        kind.variable() != Variable.RAINFALL
            ? Optional.empty()
            : merge.field(
                Differences.within(subject, Text.of("series.duration")),
                series.map(one -> Optional.ofNullable(one.durationMin())),
                minutes -> ChangeList.shown(minutes.orElse(null)));
    return new Series(
        kind.id(),
        kind.unit(),
        kind.step(),
        content,
        years,
        duration.orElse(null),
        rejected,
        source,
        merge.text(
            Differences.within(subject, Text.of("difference.fact.name")),
            series.map(Series::name)));
  }
}
