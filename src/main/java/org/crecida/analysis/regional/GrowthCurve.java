package org.crecida.analysis.regional;

import static org.crecida.analysis.regional.RegionalSettings.GROWTH_CURVE;
import static org.crecida.analysis.regional.RegionalSettings.GROWTH_FACTORS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.homogeneity.Homogeneity;
import org.crecida.analysis.region.GivenValues;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.DesignValue;
import org.crecida.result.Warning;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Replicates;
import org.crecida.text.Text;

/** The region's T-year value over its mean, with the bounds of its sampling error. */
final class GrowthCurve {
  /** The code of the warning that given values fall as the return period rises. */
  static final String FALLING = "given-values-fall";

  /** Simulated as well as those asked for, so that the chart's band is smooth. */
  private static final List<Double> CHARTED_PERIODS =
      List.of(2.0, 5.0, 10.0, 25.0, 50.0, 100.0, 250.0, 500.0, 1000.0, 5000.0);

  /** A record of fewer years needs the region for its rare floods. */
  static final int SHORT_RECORD = 20;

  private static final MathContext ROUGHLY = new MathContext(2, RoundingMode.DOWN);

  private final Settings settings;
  private final Contrast contrast;
  private final CurveBasis region;
  private final CurveBasis basis;
  private final List<Double> boundedPeriods;
  private final GrowthBand band;
  private final List<Member> shortRecords;
  private final GrowthBand ofStations;

  GrowthCurve(
      List<Member> used,
      PoolingMethod method,
      Contrast contrast,
      Settings settings,
      Progress progress) {
    this.settings = settings;
    this.contrast = contrast;
    region = CurveBasis.of(used, method, settings);
    if (fit().distribution().isEmpty()) {
      throw RegionalSettings.MODELS.refuse(
          "regional.refusal.no-fit", fit().lmoments().l2(), fit().lmoments().t3());
    }
    basis =
        settings.get(GROWTH_CURVE).equals(RegionalSettings.MEDIAN)
                && settings.includes(RegionalRevisions.OWN_STATIONS)
            ? region.inPools(contrast, method, settings)
            : region;
    if (isGiven()) {
      GivenValues.at(
          GROWTH_FACTORS, Text.of("regional.given-curve"), settings.get(GROWTH_FACTORS), periods());
    }
    for (double period : periods()) {
      if (!Double.isFinite(at(period))) {
        throw GROWTH_CURVE.refuse("regional.refusal.no-factor", Text.exact(period));
      }
    }
    double longest = Collections.max(periods());
    boundedPeriods =
        Stream.concat(periods().stream(), CHARTED_PERIODS.stream().filter(t -> t < longest))
            .distinct()
            .sorted()
            .toList();
    shortRecords =
        used.stream().filter(this::isShort).sorted(Comparator.comparingInt(Member::n)).toList();
    boolean twice = !shortRecords.isEmpty() && !isGiven() && !CalibratedBand.chosen(settings);
    band =
        isGiven()
            ? GrowthBand.NONE
            : simulate(CalibratedBand.chosen(settings), progress.part(0, twice ? 0.5 : 1));
    ofStations = twice ? simulate(true, progress.part(0.5, 1)) : band;
  }

  /** The fit to all the stations, whichever curve is adopted. */
  PooledFit fit() {
    return region.fit();
  }

  /** The stations that made the curve; for a given one, all those that it is checked against. */
  CurveBasis basis() {
    return basis;
  }

  List<Double> periods() {
    return contrast.periods();
  }

  boolean isGiven() {
    return settings.get(GROWTH_CURVE).equals(RegionalSettings.GIVEN);
  }

  /** That between all the stations. */
  double correlation() {
    return region.usedCorrelation();
  }

  boolean independenceAssumed() {
    return region.independenceAssumed();
  }

  /** Whether the adopted curve is {@link #fit}. */
  boolean isPooled() {
    return !isGiven() && !settings.get(GROWTH_CURVE).equals(RegionalSettings.MEDIAN);
  }

  /** The growth factor. A given curve has one only at its own return periods. */
  double at(double returnPeriod) {
    return switch (settings.get(GROWTH_CURVE)) {
      case RegionalSettings.GIVEN ->
          settings.get(GROWTH_FACTORS).getOrDefault(returnPeriod, Double.NaN);
      case RegionalSettings.MEDIAN -> Descriptive.median(contrast.growthAt(returnPeriod));
      default -> fit().at(returnPeriod);
    };
  }

  /** The return periods that have bounds. */
  List<Double> boundedPeriods() {
    return hasBand() ? boundedPeriods : List.of();
  }

  Band band(double returnPeriod) {
    return band.ofFactor(returnPeriod, at(returnPeriod));
  }

  boolean isShort(Member station) {
    return station.n() < SHORT_RECORD && settings.includes(RegionalRevisions.SHORT_RECORDS);
  }

  /** The stations whose floods the region is pooled for, the shortest record first. */
  List<Member> shortRecords() {
    return shortRecords;
  }

  /**
   * The band of a station's flood, which only the calibrated kind gives. A short record gets one
   * even if the curve's is of the other kind.
   */
  Band band(Member station, double returnPeriod) {
    return (isCalibrated() || isShort(station) ? ofStations : band)
        .ofFlood(station, returnPeriod, at(returnPeriod));
  }

  double relativeRmse(double returnPeriod) {
    return band.relativeRmse(returnPeriod);
  }

  /** How many regions were simulated for the band. */
  int replicates() {
    return band.replicates();
  }

  /** How many were simulated for the short records alone, when the curve's band is not theirs. */
  int replicatesOfShortRecords() {
    return isCalibrated() || shortRecords.isEmpty() ? 0 : ofStations.replicates();
  }

  boolean hasBand() {
    return replicates() > 0;
  }

  boolean isCalibrated() {
    return band instanceof CalibratedBand;
  }

  /** Whether the band is labelled approximate throughout, as are the floods' that rest on it. */
  boolean isApproximate() {
    return hasBand()
        && (!isCalibrated() || !settings.get(Members.EXTENDED).isEmpty())
        && settings.includes(RegionalRevisions.LABELLED_BAND);
  }

  /** The confidence of the bounds, as the words before "% band". */
  Text level() {
    return DesignValue.level(settings.get(Common.CONFIDENCE), isApproximate());
  }

  /** The same for the growth factor at one return period. */
  Text level(double returnPeriod) {
    return DesignValue.level(
        settings.get(Common.CONFIDENCE), isApproximate() || tooShortToCalibrate(returnPeriod));
  }

  /** Where the curve comes from, as a phrase. */
  Text origin() {
    int stations = basis.stations().size();
    Text years = Text.exact(basis.fit().stationYears());
    return stations < region.stations().size()
        ? Text.of("regional.origin-in-part", stations, years, Member.namesOf(basis.stations()))
        : Text.of(
            "regional.origin." + settings.get(GROWTH_CURVE), ModelNames.of(fit().model()), years);
  }

  List<Warning> warnings(double headline) {
    List<Warning> warnings = new ArrayList<>();
    if (isApproximate()) {
      warnings.add(
          Warning.of(
              isCalibrated()
                  ? "extension.reader.band-not-calibrated"
                  : "regional.warning.band-not-calibrated"));
    } else if (tooShortToCalibrate(headline)) {
      warnings.add(
          Warning.of(
              "regional.short.band-not-calibrated", Text.exact(CalibratedBand.SHORTEST_PERIOD)));
    }
    int stationYears = basis.fit().stationYears();
    if (5 * Collections.max(periods()) > stationYears) {
      warnings.add(
          Warning.of(
              isGiven() ? "regional.given.extrapolation" : "regional.warning.extrapolation",
              Text.exact(BigDecimal.valueOf(stationYears / 5.0).round(ROUGHLY).doubleValue()),
              Text.exact(stationYears)));
    }
    if (basis.independenceAssumed()) {
      warnings.add(
          Warning.of(
              isGiven()
                  ? "regional.given.independence-assumed"
                  : "regional.warning.independence-assumed"));
    }
    List<Text> negative =
        periods().stream().filter(period -> at(period) <= 0).map(Text::exact).toList();
    if (!negative.isEmpty()) {
      warnings.add(Warning.of("regional.warning.negative-growth", Text.join("; ", negative)));
    }
    if (isGiven()) {
      GivenValues.fall(Text.of("regional.given-curve"), settings.get(GROWTH_FACTORS))
          .ifPresent(where -> warnings.add(new Warning(FALLING, where)));
    }
    return warnings;
  }

  private boolean tooShortToCalibrate(double returnPeriod) {
    return isCalibrated() && returnPeriod < CalibratedBand.SHORTEST_PERIOD;
  }

  private GrowthBand simulate(boolean calibrated, Progress progress) {
    double confidence = settings.get(Common.CONFIDENCE);
    Replicates replicates = Homogeneity.replicates(settings).branch("growth curve");
    return calibrated
        ? CalibratedBand.simulate(
            basis, region.stations(), boundedPeriods, confidence, replicates, progress)
        : RatioBand.simulate(basis, boundedPeriods, confidence, replicates, progress);
  }
}
