package org.crecida.analysis.atsite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.screening.Screening;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.Warning;
import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Sample;
import org.crecida.study.Observation;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.text.Text;

/**
 * Annual maxima that are fit to be fitted: a record with its zeros set aside, or a summary.
 *
 * @param sample the values above 0, or the summary's statistics
 * @param years the effective length of the record, zeros included, unless a summary leaves it out
 * @param largest the record flood, unless a summary leaves it out
 */
public record Maxima(Gauge gauge, Sample sample, OptionalInt years, OptionalDouble largest) {

  /** A record speaks for return periods up to this many times its length. */
  public static final int RECORDS_REACHED = 3;

  /**
   * An observation with its empirical probability of not being exceeded.
   *
   * @param estimated whether it stands in for one, in an extended record
   */
  public record Plotted(int year, double value, double probability, boolean estimated) {

    public Plotted(int year, double value, double probability) {
      this(year, value, probability, false);
    }

    public double returnPeriod() {
      return 1 / (1 - probability);
    }
  }

  /** Checks a series, and refuses it in the name of {@code setting} if it cannot be fitted. */
  public static Maxima of(Setting<?> setting, Gauge gauge) {
    gauge.requireStep(setting, Step.ANNUAL);
    return gauge
        .summary()
        .map(summary -> ofSummary(setting, gauge, summary))
        .orElseGet(() -> ofRecord(setting, gauge));
  }

  private static Maxima ofRecord(Setting<?> setting, Gauge gauge) {
    Screening.requireUsable(setting, gauge);
    Sample sample =
        Sample.of(Arrays.stream(gauge.values().values()).filter(value -> value > 0).toArray());
    double largest = sample.value(sample.size() - 1);
    if (sample.value(0) == largest) {
      throw setting.refuse("at-site.refusal.constant", gauge.cited(), Text.exact(largest));
    }
    return new Maxima(
        gauge, sample, OptionalInt.of(gauge.effectiveYears()), OptionalDouble.of(largest));
  }

  private static Maxima ofSummary(Setting<?> setting, Gauge gauge, Summary summary) {
    int n = summary.n().orElse(Screening.FEWEST_VALUES);
    if (n < Screening.FEWEST_VALUES) {
      throw setting.refuse("screening.refusal.short", gauge.cited(), n, Screening.FEWEST_VALUES);
    }
    double mean = known(summary, "l1");
    Sample sample =
        Sample.summarized(
            new Moments(mean, mean * known(summary, "cv"), known(summary, "skew")),
            new LMoments(
                mean,
                known(summary, "l2"),
                known(summary, "l3"),
                known(summary, "l4"),
                known(summary, "l5")));
    return new Maxima(gauge, sample, summary.n(), summary.get("max"));
  }

  private static double known(Summary summary, String key) {
    return summary.get(key).orElse(Double.NaN);
  }

  /** False for a summary. */
  public boolean isRecord() {
    return sample.hasValues();
  }

  /** How many values the models are fitted to, if that is known; if extended, their worth. */
  public OptionalInt count() {
    return isRecord()
        ? OptionalInt.of(sample.size() * years.orElseThrow() / gauge.values().size())
        : years;
  }

  /** The share of the years whose maximum is 0. */
  public double zeroShare() {
    return isRecord() ? (double) zeros() / gauge.values().size() : 0;
  }

  private int zeros() {
    return gauge.values().size() - sample.size();
  }

  /** The values above 0 from the smallest up, equal ones in order of year; none for a summary. */
  public List<Plotted> plotted(PlottingPosition position) {
    List<Observation> ranked =
        gauge.values().stream()
            .filter(one -> one.value() > 0)
            .sorted(Comparator.comparingDouble(Observation::value))
            .toList();
    List<Plotted> plotted = new ArrayList<>();
    for (Observation one : ranked) {
      double among = position.probability(plotted.size() + 1, ranked.size());
      plotted.add(
          new Plotted(
              one.year(),
              one.value(),
              zeroShare() + (1 - zeroShare()) * among,
              gauge.isEstimated(one.year())));
    }
    return plotted;
  }

  /**
   * What limits the trust in any curve that is fitted to these maxima and read at these periods.
   */
  public List<Warning> warnings(List<Double> returnPeriods) {
    List<Warning> warnings = new ArrayList<>();
    if (!isRecord()) {
      warnings.add(
          Warning.of(
              years.isPresent()
                  ? "at-site.warning.summary-only"
                  : "at-site.unknown-length.summary-only"));
    }
    if (zeroShare() > 0) {
      warnings.add(Warning.of("at-site.warning.zero-values", zeros(), gauge.values().size()));
    }
    if (count().orElse(Screening.SHORT_RECORD) < Screening.SHORT_RECORD) {
      warnings.add(
          Warning.of(
              "at-site.warning.short-record", count().orElseThrow(), Screening.SHORT_RECORD));
    }
    years.ifPresent(length -> extrapolation(length, returnPeriods).ifPresent(warnings::add));
    return warnings;
  }

  /** Whether a return period is beyond the reach of a record; never, if its length is NaN. */
  public static boolean extrapolates(double years, double returnPeriod) {
    return returnPeriod > RECORDS_REACHED * years;
  }

  /** The warning about return periods that the record is too short for. */
  public static Optional<Warning> extrapolation(int years, List<Double> returnPeriods) {
    return extrapolates(years, Collections.max(returnPeriods))
        ? Optional.of(
            Warning.of("at-site.warning.extrapolation", Text.exact(RECORDS_REACHED * years), years))
        : Optional.empty();
  }
}
