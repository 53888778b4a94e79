package org.crecida.analysis.sites;

import java.util.List;
import org.crecida.analysis.output.AdoptedCurve;
import org.crecida.analysis.output.RegionalFloods;
import org.crecida.analysis.output.SitePeaks;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.OptionOrAnalysis;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Whole;
import org.crecida.text.Text;

/** The settings of {@code sites}. */
public final class SitesSettings {

  static final String RECOMMENDED = "recommended";
  static final String LARGEST = "largest";
  static final String WEIGHTED = "weighted";
  static final String TRANSFER = "transfer";
  static final String BY_REGION = "regional";

  /** The rules and the methods that every project has. Any other method is an analysis's id. */
  static final List<String> BUILT_IN = List.of(RECOMMENDED, LARGEST, WEIGHTED, TRANSFER, BY_REGION);

  public static final Setting<String> STATION =
      Setting.required("sites.row.station", Reference.STATION);
  public static final Setting<String> GAUGE =
      Setting.optional("sites.row.gauge", Reference.giving(AdoptedCurve.class));
  public static final Setting<List<String>> OTHERS =
      Setting.optional("sites.row.others", ListOf.of(Reference.giving(SitePeaks.class)));

  /** A row's own rule, or one of its methods. */
  public static final Setting<String> EXCEPTION =
      Setting.optional(
          "sites.row.adopt", new OptionOrAnalysis(new OneOf(BUILT_IN, SitesSettings::nameOf)));

  public static final Setting<List<Settings>> SITES =
      Setting.required(
              "sites.setting.sites",
              ListOf.of(Group.of(STATION, GAUGE, OTHERS, EXCEPTION)).atLeast(1))
          .about(Scope.members());
  public static final Setting<String> REGIONAL =
      Setting.optional("sites.setting.regional", Reference.giving(RegionalFloods.class))
          .about(Scope.ANY_DATA);
  public static final Setting<Double> EXPONENT =
      Setting.optional("sites.setting.exponent", Decimal.POSITIVE.upTo(1)).about(Scope.ANY_DATA);
  public static final Setting<String> ADOPT =
      Setting.of("sites.setting.adopt", OneOf.of("sites.by.", RECOMMENDED, LARGEST), RECOMMENDED);
  public static final Setting<List<Double>> RETURN_PERIODS = Common.returnPeriods(50, 100, 500);
  public static final Setting<Integer> ROUND_UP_DIGITS =
      Setting.optional("sites.setting.round_up_digits", new Whole(2, 4)).about(Scope.ANY_DATA);

  static final List<Setting<?>> ALL =
      List.of(SITES, REGIONAL, EXPONENT, ADOPT, RETURN_PERIODS, ROUND_UP_DIGITS);

  private SitesSettings() {}

  static Text nameOf(String builtIn) {
    return Text.of("sites.by." + builtIn);
  }
}
