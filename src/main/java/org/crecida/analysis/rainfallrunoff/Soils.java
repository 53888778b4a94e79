package org.crecida.analysis.rainfallrunoff;

import static org.crecida.analysis.rainfallrunoff.RunoffSettings.ABSTRACTION_RATIO;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.COEFFICIENT;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.COVERS;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.COVER_COEFFICIENT;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.COVER_NAME;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.COVER_NUMBER;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.COVER_SHARE;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.CURVE_NUMBER;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.LOSSES;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.MOISTURE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.rain.Losses;
import org.crecida.hydrology.rain.Losses.CurveNumber;
import org.crecida.hydrology.rain.Losses.Moisture;

/**
 * The basin's soils and cover, with their composite curve number and runoff coefficient.
 *
 * @param covers empty if the values are given for the whole basin
 * @param curveNumber for average moisture
 * @param byCurveNumber whether the curve number gives the losses, and not the coefficient
 */
record Soils(
    List<Cover> covers,
    Optional<Double> curveNumber,
    Optional<Double> coefficient,
    boolean byCurveNumber,
    Moisture moisture,
    double abstractionRatio) {

  /** A part of the basin, whose share is from 0 to 1. */
  record Cover(
      String name, double share, Optional<Double> curveNumber, Optional<Double> coefficient) {}

  static Soils read(Settings settings) {
    List<Cover> covers = covers(settings);
    Optional<Double> number =
        settings.find(CURVE_NUMBER).or(() -> composite(covers, Cover::curveNumber, COVER_NUMBER));
    Optional<Double> coefficient =
        settings
            .find(COEFFICIENT)
            .or(() -> composite(covers, Cover::coefficient, COVER_COEFFICIENT));
    if (number.isEmpty() && coefficient.isEmpty()) {
      throw (covers.isEmpty() ? CURVE_NUMBER : COVERS).refuse("rainfall-runoff.refusal.no-losses");
    }
    boolean byNumber =
        settings
            .find(LOSSES)
            .map(RunoffSettings.BY_CURVE_NUMBER::equals)
            .orElse(number.isPresent());
    if ((byNumber ? number : coefficient).isEmpty()) {
      throw RunoffSettings.lacking(LOSSES, List.of(byNumber ? CURVE_NUMBER : COEFFICIENT));
    }
    return new Soils(
        covers,
        number,
        coefficient,
        byNumber,
        Moisture.valueOf(settings.get(MOISTURE).toUpperCase(Locale.ROOT)),
        settings.get(ABSTRACTION_RATIO));
  }

  /** The curve number for a moisture, if the basin has one. */
  Optional<CurveNumber> adjusted(Moisture to) {
    return curveNumber.map(number -> new CurveNumber(to.adjust(number), abstractionRatio));
  }

  Losses losses() {
    return byCurveNumber
        ? adjusted(moisture).orElseThrow()
        : new Losses.Coefficient(coefficient.orElseThrow());
  }

  private static List<Cover> covers(Settings settings) {
    List<Settings> rows = settings.get(COVERS);
    if (rows.isEmpty()) {
      return List.of();
    }
    for (Setting<Double> whole : List.of(CURVE_NUMBER, COEFFICIENT)) {
      if (settings.find(whole).isPresent()) {
        throw RunoffSettings.both(COVERS, whole);
      }
    }
    double sum = rows.stream().mapToDouble(row -> row.get(COVER_SHARE)).sum();
    if (!(sum > 0)) {
      throw COVERS.refuse("rainfall-runoff.refusal.all-zero");
    }
    return rows.stream()
        .map(
            row ->
                new Cover(
                    row.find(COVER_NAME).orElse(""),
                    row.get(COVER_SHARE) / sum,
                    row.find(COVER_NUMBER),
                    row.find(COVER_COEFFICIENT)))
        .toList();
  }

  private static Optional<Double> composite(
      List<Cover> covers, Function<Cover, Optional<Double>> value, Setting<Double> column) {
    if (covers.stream().map(value).allMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    double mean = 0;
    for (int i = 0; i < covers.size(); i++) {
      Optional<Double> own = value.apply(covers.get(i));
      if (own.isEmpty()) {
        throw COVERS.refuse("rainfall-runoff.refusal.some-rows", i + 1, column.label());
      }
      mean += covers.get(i).share() * own.get();
    }
    return Optional.of(mean);
  }
}
