package org.crecida.analysis.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.Extension;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Table;
import org.crecida.result.Trace;
import org.crecida.result.Warning;
import org.crecida.stats.inference.OutlierThresholds;
import org.crecida.stats.inference.Persistence;
import org.crecida.stats.inference.Shift;
import org.crecida.stats.inference.TestOutcome;
import org.crecida.stats.inference.Trend;
import org.crecida.study.Step;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** The tests and findings of one record, which other analyses quote beside their own results. */
public final class Screening {
  /** The fewest values above 0 that a frequency analysis accepts. */
  public static final int FEWEST_VALUES = 8;

  /** A record with fewer values than this draws a warning. */
  public static final int SHORT_RECORD = 20;

  private static final int MOST_REPEATS_NAMED = 5;

  private final Gauge gauge;
  private final double significance;
  private final int laterValues;
  private final double[] values;
  private final int[] years;
  private final Map<RandomnessTest, TestOutcome> outcomes = new EnumMap<>(RandomnessTest.class);
  private final double senSlope;
  private final OutlierThresholds thresholds;
  private final List<Finding> findings;

  Screening(Gauge gauge, double significance, int laterValues) {
    this.gauge = gauge;
    this.significance = significance;
    this.laterValues = laterValues;
    values = gauge.values().values();
    years = gauge.values().years();
    for (RandomnessTest test : RandomnessTest.values()) {
      outcomes.put(test, test.apply(values, laterValues));
    }
    senSlope = Trend.senSlope(Arrays.stream(years).asDoubleStream().toArray(), values);
    thresholds = OutlierThresholds.of(values);
    findings = Finding.in(gauge.byYear(), thresholds);
  }

  /** Screens, with the default settings, a record that passes {@link #requireUsable}. */
  public static Screening of(Gauge gauge) {
    return new Screening(
        gauge, Settings.DEFAULTS.get(ScreeningAnalysis.SIGNIFICANCE), gauge.values().size() / 2);
  }

  /** The same, or empty for a record that would be refused. */
  public static Optional<Screening> ifUsable(Gauge gauge) {
    try {
      requireUsable(ScreeningAnalysis.SERIES, gauge);
      return Optional.of(of(gauge));
    } catch (Refusal unusable) {
      return Optional.empty();
    }
  }

  /** Refuses all but an annual record that varies, is never negative and is long enough. */
  public static void requireUsable(Setting<?> setting, Gauge gauge) {
    gauge.requireStep(setting, Step.ANNUAL);
    gauge.requireRecord(setting);
    gauge.requireNotNegative(setting);
    long positive = Arrays.stream(gauge.values().values()).filter(value -> value > 0).count();
    if (positive < FEWEST_VALUES) {
      throw setting.refuse("screening.refusal.short", gauge.cited(), positive, FEWEST_VALUES);
    }
    gauge.requireVaried(setting, FEWEST_VALUES);
  }

  /** Whether no test that counts has failed. */
  public boolean random() {
    return failures().isEmpty();
  }

  /** Each departure from randomness that was found, with its tests: "trend (Spearman)". */
  public List<Text> signs() {
    List<Text> signs = new ArrayList<>();
    failures()
        .forEach(
            (departure, tests) ->
                signs.add(
                    Text.of(
                        "engine.case",
                        Text.of("screening.departure." + departure).inSentence(),
                        tests)));
    return signs;
  }

  /** The verdict in words, under the key {@code verdict}. */
  public Paragraph verdict() {
    List<Text> signs = signs();
    Text level = Text.percent(significance);
    String passed =
        fails(RandomnessTest.BARTLETT)
            ? "screening.verdict.but-bartlett"
            : "screening.verdict.random";
    return Paragraph.verdict(
        "verdict",
        signs.isEmpty(),
        signs.isEmpty()
            ? Text.of(passed, values.length, level)
            : Text.of("screening.verdict.not-random", values.length, level, signs));
  }

  /** What the engineer should look into, each with what to do next. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    Text slope = gauge.unit().amount(senSlope());
    int lastBefore = years[valuesBeforeShift() - 1];
    failures()
        .forEach(
            (departure, tests) ->
                warnings.add(
                    switch (departure) {
                      case "trend" -> Warning.of("screening.warning.trend", tests, slope);
                      case "shift" ->
                          Warning.of("screening.warning.shift", placingShift(tests), lastBefore);
                      case "persistence" -> Warning.of("screening.warning.persistence", tests);
                      default -> Warning.of("screening.warning.variance-change", tests);
                    }));
    warnOf(Finding.Kind.HIGH_OUTLIER, "screening.high.outliers", warnings);
    warnOf(Finding.Kind.LOW_OUTLIER, "screening.low.outliers", warnings);
    repeats().ifPresent(warnings::add);
    warnOf(Finding.Kind.ZERO, "screening.warning.zero-values", warnings);
    if (!gaps().isEmpty()) {
      Extension extension = gauge.extension();
      Text missing = Text.years(gaps());
      warnings.add(
          extension == null
              ? Warning.of("screening.warning.gaps", missing)
              : Warning.of("extension.reader.gaps", missing, extension.neighbour().name()));
    }
    if (!yearsLeftOut().isEmpty()) {
      warnings.add(Warning.of("screening.left-out.gaps", Text.years(yearsLeftOut())));
    }
    if (gauge.effectiveYears() < SHORT_RECORD) {
      warnings.add(
          Warning.of("screening.warning.short-record", gauge.effectiveYears(), SHORT_RECORD));
    }
    return warnings;
  }

  /** The record against time with its findings, under the key {@code record}. */
  public Chart chart() {
    return ScreeningCharts.record(this);
  }

  /** The values that an annual record leaves out, as hollow marks against time. */
  public static Trace leftOut(Gauge gauge) {
    return ScreeningCharts.leftOut(gauge);
  }

  /** The table {@code tests}, folded away as supporting detail. */
  public Table testsInDetail() {
    return new ScreeningTables(this).tests(Table.Prominence.DETAIL);
  }

  /** The missing years that have no value. */
  List<Integer> gaps() {
    return missing().filter(year -> !isLeftOut(year)).toList();
  }

  /** The years that count as missing only because they are left out. */
  List<Integer> yearsLeftOut() {
    return missing().filter(this::isLeftOut).toList();
  }

  private Stream<Integer> missing() {
    return findings(Finding.Kind.MISSING).stream().map(Finding::year);
  }

  private boolean isLeftOut(int year) {
    return Arrays.stream(gauge.leftOut().years()).anyMatch(one -> one == year);
  }

  /** Of the failed tests of a shift, those that put it where {@link #valuesBeforeShift} does. */
  private List<Text> placingShift(List<Text> failed) {
    return valuesBeforeShift() == values.length - laterValues
        ? failed
        : List.of(RandomnessTest.label(RandomnessTest.PETTITT.id()));
  }

  /**
   * Each repeated value after its years, "1969 = 1999 (813.1 m³/s)", or of many the years alone.
   */
  private Optional<Warning> repeats() {
    Map<Double, List<Integer>> byValue = new LinkedHashMap<>();
    findings(Finding.Kind.REPEATED)
        .forEach(
            one -> byValue.computeIfAbsent(one.value(), key -> new ArrayList<>()).add(one.year()));
    // Estimates repeat wherever their neighbour does, and were copied from no source.
    byValue.values().removeIf(same -> same.stream().allMatch(gauge::isEstimated));
    if (byValue.size() > MOST_REPEATS_NAMED) {
      return Optional.of(
          Warning.of(
              "screening.many.repeated-values",
              Text.years(byValue.values().stream().flatMap(List::stream).toList())));
    }
    List<Text> cases =
        byValue.entrySet().stream()
            .map(
                same ->
                    Text.of(
                        "engine.case",
                        Text.join(" = ", same.getValue()),
                        Text.of("result.amount", Text.exact(same.getKey()), gauge.unit().symbol())))
            .toList();
    return cases.isEmpty()
        ? Optional.empty()
        : Optional.of(Warning.of("screening.warning.repeated-values", Text.join("; ", cases)));
  }

  private void warnOf(Finding.Kind kind, String message, List<Warning> warnings) {
    List<Integer> concerned = findings(kind).stream().map(Finding::year).toList();
    if (!concerned.isEmpty()) {
      warnings.add(Warning.of(message, Text.years(concerned)));
    }
  }

  /** The names of the failed tests that count, by the departure that they point to. */
  private Map<String, List<Text>> failures() {
    Map<String, List<Text>> failures = new LinkedHashMap<>();
    for (RandomnessTest test : RandomnessTest.values()) {
      if (test.decides() && fails(test)) {
        failures
            .computeIfAbsent(test.departure(), key -> new ArrayList<>())
            .add(RandomnessTest.label(test.id()));
      }
    }
    return failures;
  }

  Gauge gauge() {
    return gauge;
  }

  double significance() {
    return significance;
  }

  TestOutcome outcome(RandomnessTest test) {
    return Objects.requireNonNull(outcomes.get(test));
  }

  boolean fails(RandomnessTest test) {
    return outcome(test).rejects(significance);
  }

  OutlierThresholds thresholds() {
    return thresholds;
  }

  List<Finding> findings() {
    return findings;
  }

  List<Finding> findings(Finding.Kind kind) {
    return findings.stream().filter(finding -> finding.kind() == kind).toList();
  }

  double senSlope() {
    return senSlope;
  }

  /** The last year before the change that Pettitt's test finds. */
  int changeYear() {
    return years[Shift.pettitt(values).valuesBefore() - 1];
  }

  /** The first year of the later period of Cramer's test. */
  int splitYear() {
    return years[years.length - laterValues];
  }

  /** Where to draw a shift: at Pettitt's change, unless Cramer's test alone found one. */
  int valuesBeforeShift() {
    return fails(RandomnessTest.PETTITT)
        ? Shift.pettitt(values).valuesBefore()
        : values.length - laterValues;
  }

  List<Persistence.Lag> correlogram() {
    return IntStream.rangeClosed(1, values.length / 4)
        .mapToObj(lag -> Persistence.correlogram(values, lag, significance))
        .toList();
  }
}
