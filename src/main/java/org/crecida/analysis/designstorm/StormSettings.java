package org.crecida.analysis.designstorm;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.rainregion.RainRegion;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Whole;
import org.crecida.stats.distribution.Gumbel;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Variable;

/** The settings of {@code design-storm}. */
public final class StormSettings {
  /** The shortest record that is fitted, and the fewest years in common with a neighbour. */
  public static final int FEWEST_YEARS = 10;

  static final double HOUR = 60;
  static final double DAY = 1440;
  static final String AUTO = "auto";
  static final String BEST_FIT = "best-fit";

  static final int MOST_DAYS = 10;

  private static final Decimal MINUTES = Decimal.between(1, DAY);
  private static final ListOf<String> MAXIMA =
      ListOf.of(new Reference(Reference.Target.SERIES_OR_ID, StormSettings::couldBeDailyMaxima));

  public static final Setting<List<String>> SERIES =
      Setting.optional("design-storm.setting.series", MAXIMA).about(Scope.ANY_DATA);
  static final Setting<String> STATION = Setting.required("column.station", Reference.STATION);
  static final Setting<Double> LOCATION =
      Setting.required("column.location", Decimal.ANY).about(Scope.ANY_DATA.inTheirUnits());
  static final Setting<Double> SCALE =
      Setting.required("column.scale", Decimal.POSITIVE).about(Scope.ANY_DATA.inTheirUnits());
  public static final Setting<List<Settings>> PARAMETERS =
      Setting.of(
              "design-storm.setting.parameters",
              ListOf.of(Group.of(STATION, LOCATION, SCALE)),
              List.of())
          .about(Scope.members());
  public static final Setting<List<String>> NEIGHBOURS =
      Setting.of("design-storm.setting.neighbours", MAXIMA, List.of()).about(Scope.station(SERIES));
  public static final Setting<Double> MIN_CORRELATION =
      Setting.of("design-storm.setting.min_correlation", Decimal.between(-1, 1), 0.5);
  public static final Setting<String> MODEL =
      Setting.of(
          "design-storm.setting.model",
          OneOf.of(
              "design-storm.model.",
              AUTO,
              BEST_FIT,
              "gumbel-mom",
              "gumbel-mle",
              "gumbel-pome",
              "bivariate-mle",
              "bivariate-pome"),
          AUTO);
  public static final Setting<List<Double>> RETURN_PERIODS =
      Common.returnPeriods(2, 5, 10, 20, 50, 100, 500, 1000, 5000, 10000);
  public static final Setting<Double> INTERVAL_FACTOR =
      Setting.of("design-storm.setting.interval_factor", Decimal.POSITIVE, 1.13);

  public static final Setting<List<String>> RECORDER =
      Setting.of(
              "design-storm.setting.recorder",
              ListOf.of(
                  Reference.series(
                      series -> series.step() == Step.ANNUAL && series.durationMin() != null)),
              List.of())
          .about(Scope.station(SERIES));
  static final Setting<Double> DURATION = Setting.required("column.duration_min", MINUTES);
  static final Setting<String> RECORDER_STATION =
      Setting.optional("column.station", Reference.STATION);

  public static final Setting<List<Settings>> RECORDER_PARAMETERS =
      Setting.of(
              "design-storm.setting.recorder_parameters",
              ListOf.of(Group.of(DURATION, LOCATION, SCALE, RECORDER_STATION)),
              List.of())
          .about(Scope.station(SERIES));
  static final Setting<String> CHOSEN_RECORDER =
      Setting.required("design-storm.column.recorder", Reference.STATION);

  public static final Setting<List<Settings>> RECORDER_EXCEPTIONS =
      Setting.of(
              "design-storm.setting.recorder_exceptions",
              ListOf.of(Group.of(STATION, CHOSEN_RECORDER)),
              List.of())
          .about(Scope.members());

  public static final Setting<Integer> DAYS =
      Setting.of("design-storm.setting.days", new Whole(1, MOST_DAYS), 1);

  public static final Setting<String> DAILY_RECORD =
      Setting.optional(
              "design-storm.setting.daily_record", Reference.series(Step.DAILY, Variable.RAINFALL))
          .about(Scope.station(SERIES));

  public static final Setting<Double> RECORDER_INTERVAL_FACTOR =
      Setting.of("design-storm.setting.recorder_interval_factor", Decimal.POSITIVE, 1.0);
  public static final Setting<Double> HOUR_RATIO =
      Setting.optional("design-storm.setting.hour_ratio", Decimal.POSITIVE.upTo(1))
          .about(Scope.station(SERIES));

  /** The default is the US Weather Bureau's ratios, with Bell's for 45 minutes. */
  public static final Setting<Map<Double, Double>> DURATION_RATIOS =
      Setting.of(
          "design-storm.setting.duration_ratios",
          new MapOf<>(
              "column.duration_min", MINUTES, "design-storm.column.to_hour", Decimal.POSITIVE),
          Collections.unmodifiableMap(
              new TreeMap<>(Map.of(5.0, 0.29, 10.0, 0.45, 15.0, 0.57, 30.0, 0.79, 45.0, 0.90))));

  public static final Setting<List<Double>> DURATIONS =
      Setting.of(
          "design-storm.setting.durations_min",
          ListOf.sorted(Decimal.POSITIVE.upTo(MOST_DAYS * DAY)).atLeast(1),
          DoubleStream.of(5, 10, 15, 30, 45, 60, 120, 240, 360, 480, 720, 960, 1200, 1440)
              .boxed()
              .toList());
  public static final Setting<Double> EQUATION_MAX_RETURN_PERIOD =
      Setting.of("design-storm.setting.equation_max_return_period", Common.RETURN_PERIOD, 100.0);
  public static final Setting<Double> STORM_RETURN_PERIOD =
      Setting.of("design-storm.setting.storm_return_period", Common.RETURN_PERIOD, 100.0);
  public static final Setting<Double> STORM_DURATION =
      Setting.of(
          "design-storm.setting.storm_duration_min", Decimal.POSITIVE.upTo(MOST_DAYS * DAY), DAY);
  public static final Setting<Double> STORM_STEP =
      Setting.of("design-storm.setting.storm_step_min", Decimal.POSITIVE.upTo(DAY), HOUR);
  public static final Setting<Double> PEAK_POSITION =
      Setting.of("design-storm.setting.peak_position", Decimal.between(0, 1), 0.5);

  static final MethodChange LONG_STORMS =
      MethodChange.addition("design-storm.revision.long-storms").adding(DAYS).adding(DAILY_RECORD);
  static final MethodChange SEVERAL_RECORDERS =
      MethodChange.addition("design-storm.revision.recorders").adding(RECORDER_EXCEPTIONS);
  static final MethodChange POME_WARNING = MethodChange.addition("design-storm.revision.pome");

  static final List<Setting<?>> ALL =
      List.of(
          RainRegion.REGION,
          SERIES,
          PARAMETERS,
          NEIGHBOURS.when(setup -> setup.has(SERIES)),
          MIN_CORRELATION.when(StormSettings::mayHaveNeighbours),
          MODEL.when(StormSettings::fitsRecords),
          ModelChoice.PLOTTING_POSITION.when(StormSettings::fitsRecords),
          RETURN_PERIODS,
          INTERVAL_FACTOR,
          DAYS,
          DAILY_RECORD.when(StormSettings::passesADay),
          RECORDER,
          RECORDER_PARAMETERS,
          RECORDER_EXCEPTIONS.when(StormSettings::hasSeveralRecorders),
          RECORDER_INTERVAL_FACTOR.when(StormSettings::hasRecorder),
          HOUR_RATIO,
          DURATION_RATIOS.when(setup -> setup.has(HOUR_RATIO)).unless(StormSettings::hasRecorder),
          DURATIONS,
          EQUATION_MAX_RETURN_PERIOD.when(StormSettings::hasRatios),
          STORM_RETURN_PERIOD,
          STORM_DURATION,
          STORM_STEP,
          PEAK_POSITION.when(setup -> hasRatios(setup) || passesADay(setup)));

  private StormSettings() {}

  /** Whether a series is an annual record of rain that is not of some other duration. */
  public static boolean couldBeDailyMaxima(Series series) {
    Integer minutes = series.durationMin();
    return series.step() == Step.ANNUAL
        && series.variable() == Variable.RAINFALL
        && !(series.content() instanceof Summary)
        && !series.holdsRainTotals()
        && (minutes == null || minutes == DAY);
  }

  /** These ratios with Bell's (1969), to two decimals, in place of those below an hour. */
  public static Map<Double, Double> withBellRatios(Map<Double, Double> given) {
    Map<Double, Double> ratios = new TreeMap<>(given);
    ratios.keySet().removeIf(minutes -> minutes < HOUR);
    for (double minutes : Settings.DEFAULTS.get(DURATION_RATIOS).keySet()) {
      ratios.put(minutes, Math.round(100 * (0.54 * Math.pow(minutes, 0.25) - 0.5)) / 100.0);
    }
    return ratios;
  }

  /** The Gumbel distribution of a row of published parameters. */
  static Gumbel published(Settings row) {
    return new Gumbel(row.get(LOCATION), row.get(SCALE));
  }

  /** The whole days that hold every duration that is asked for. */
  static int days(Settings settings) {
    return days(settings.get(DAYS), settings.get(DURATIONS), settings.get(STORM_DURATION));
  }

  private static int days(int asked, List<Double> durations, double storm) {
    return (int) Math.max(asked, Math.ceil(durations.stream().reduce(storm, Math::max) / DAY));
  }

  private static boolean passesADay(Setup setup) {
    return days(
            setup.value(DAYS).orElse(1),
            setup.value(DURATIONS).orElse(List.of()),
            setup.value(STORM_DURATION).orElse(DAY))
        > 1;
  }

  private static boolean hasSeveralRecorders(Setup setup) {
    return Stream.concat(
                setup.value(RECORDER).orElse(List.of()).stream().map(one -> one.split("/", 2)[0]),
                setup.value(RECORDER_PARAMETERS).orElse(List.of()).stream()
                    .flatMap(row -> row.find(RECORDER_STATION).stream()))
            .distinct()
            .count()
        > 1;
  }

  private static boolean mayHaveNeighbours(Setup setup) {
    return setup.has(SERIES)
        && (setup.count(SERIES) > 1 || setup.has(NEIGHBOURS) || setup.has(RainRegion.REGION));
  }

  private static boolean fitsRecords(Setup setup) {
    return setup.has(SERIES) || setup.has(RECORDER);
  }

  private static boolean hasRecorder(Setup setup) {
    return setup.has(RECORDER) || setup.has(RECORDER_PARAMETERS);
  }

  private static boolean hasRatios(Setup setup) {
    return setup.has(HOUR_RATIO) || hasRecorder(setup);
  }
}
