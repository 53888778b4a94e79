package org.crecida.analysis.regional;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.homogeneity.Homogeneity;
import org.crecida.analysis.region.GivenValues;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Whole;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Model;

/** The settings of the regional analysis, beyond those of homogeneity. */
public final class RegionalSettings {
  public static final String WHOLE_REGION = "whole-region";
  public static final String SEASONALITY = "seasonality";
  public static final String GIVEN = "given";
  public static final String WEIGHTED_LMOMENTS = "weighted-lmom";
  public static final String STATION_YEAR = "station-year";
  public static final String POOLED = "pooled";
  public static final String CALIBRATED = "calibrated";
  static final String HOSKING_WALLIS = "hosking-wallis";
  static final String MEDIAN = "median";
  static final String MOMENTS = "moments";
  static final double MOST_CORRELATION = 0.95;

  /** The distributions that a growth curve can have. */
  public static final List<Family> FAMILIES =
      List.of(Family.GEV, Family.GLO, Family.LN3, Family.PE3, Family.GPA, Family.GUMBEL);

  public static final Setting<List<Double>> RETURN_PERIODS =
      Common.returnPeriods(2, 5, 10, 25, 50, 100, 500);
  public static final Setting<String> POOLING =
      Setting.of(
          "regional.setting.pooling",
          OneOf.of("regional.pooling.", WHOLE_REGION, SEASONALITY, GIVEN),
          WHOLE_REGION);
  public static final Setting<Integer> NEIGHBOURS =
      Setting.of("regional.setting.neighbours", new Whole(1, 10_000), 5);
  public static final Setting<Double> AREA_WEIGHT =
      Setting.of("regional.setting.area_weight", Decimal.between(0, 1), 0.0);
  public static final Setting<Map<String, List<String>>> POOLS =
      Setting.optional(
              "regional.setting.pools",
              new MapOf<>(
                  "column.station",
                  Reference.STATION,
                  "regional.column.members",
                  ListOf.of(Reference.STATION)))
          .about(Scope.members(Members.REGION));
  public static final Setting<String> METHOD =
      Setting.of(
          "regional.setting.method",
          OneOf.of("regional.pooled-by.", WEIGHTED_LMOMENTS, STATION_YEAR),
          WEIGHTED_LMOMENTS);
  public static final Setting<List<String>> MODELS =
      Setting.of(
          "regional.setting.models",
          ListOf.of(new OneOf(modelIds(), ModelNames::ofId)).atLeast(1),
          List.of("gev-lmom"));
  public static final Setting<String> WEIGHTING =
      Setting.of(
          "regional.setting.weighting",
          OneOf.of("regional.weighting.", "ratios", MOMENTS),
          "ratios");
  public static final Setting<List<String>> LOCAL_MODELS =
      Setting.of(
          "regional.setting.local_models",
          ModelChoice.MODEL_LIST,
          List.of("lp3-logmom", "gev-lmom", "glo-lmom"));
  public static final Setting<String> LOCAL_ADOPT =
      Setting.of("regional.setting.local_adopt", ModelChoice.ADOPTION, MEDIAN);
  public static final Setting<Map<String, Map<Double, Double>>> LOCAL_FLOODS =
      Setting.optional("regional.setting.local_floods", GivenValues.byStation())
          .about(Scope.members(Members.REGION));
  public static final Setting<String> GROWTH_CURVE =
      Setting.of(
          "regional.setting.growth_curve",
          OneOf.of("regional.curve.", POOLED, MEDIAN, GIVEN),
          POOLED);
  public static final Setting<Map<Double, Double>> GROWTH_FACTORS =
      Setting.optional(
              "regional.setting.growth_factors",
              GivenValues.byReturnPeriod("regional.column.growth"))
          .about(Scope.record(Members.REGION));
  public static final Setting<String> BAND =
      Setting.of(
          "regional.setting.band",
          OneOf.of("regional.band.", CALIBRATED, HOSKING_WALLIS),
          HOSKING_WALLIS);
  public static final Setting<Double> CORRELATION =
      Setting.optional("regional.setting.correlation", Decimal.between(0, MOST_CORRELATION))
          .about(Scope.record(Members.REGION));
  public static final Setting<List<String>> REGRESSION_EXCLUDE =
      Setting.of("regional.setting.regression_exclude", ListOf.sorted(Reference.STATION), List.of())
          .about(Scope.members(Members.REGION));

  static final List<Setting<?>> ALL =
      Stream.concat(
              Homogeneity.SETTINGS.stream(),
              Stream.<Setting<?>>of(
                  Members.EXTENDED,
                  RETURN_PERIODS,
                  Common.DESIGN_RETURN_PERIOD,
                  POOLING,
                  NEIGHBOURS.when(setup -> setup.is(POOLING, SEASONALITY)),
                  AREA_WEIGHT.when(setup -> setup.is(POOLING, SEASONALITY)),
                  POOLS.when(setup -> setup.is(POOLING, GIVEN)),
                  METHOD,
                  MODELS,
                  WEIGHTING.when(setup -> setup.is(METHOD, WEIGHTED_LMOMENTS)),
                  LOCAL_MODELS.unless(setup -> GivenValues.coverRegion(setup, LOCAL_FLOODS)),
                  LOCAL_ADOPT.unless(setup -> GivenValues.coverRegion(setup, LOCAL_FLOODS)),
                  LOCAL_FLOODS,
                  GROWTH_CURVE,
                  GROWTH_FACTORS.when(setup -> setup.is(GROWTH_CURVE, GIVEN)),
                  BAND.unless(setup -> setup.is(GROWTH_CURVE, GIVEN)),
                  Common.CONFIDENCE,
                  CORRELATION,
                  REGRESSION_EXCLUDE,
                  UngaugedSite.SITES))
          .toList();

  private RegionalSettings() {}

  private static List<String> modelIds() {
    return FAMILIES.stream()
        .flatMap(family -> Arrays.stream(Model.values()).filter(model -> model.family() == family))
        .map(Model::id)
        .toList();
  }
}
