package org.crecida.analysis.extension;

import java.util.List;
import org.crecida.analysis.Extension;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Step;
import org.crecida.study.Summary;

/** The settings of {@code extension}. */
public final class ExtensionSettings {
  /** The fewest years that a neighbour must share with the record. */
  public static final int FEWEST_COMMON = 10;

  /** Under this correlation the estimates add little. */
  public static final double GOOD_CORRELATION = 0.8;

  static final String MOVE1 = "move1";
  static final String REGRESSION = "regression";
  static final String LOG = "log";

  private static final Reference OBSERVED =
      Reference.series(
          series ->
              series.step() == Step.ANNUAL
                  && !(series.content() instanceof Summary)
                  && !series.id().equals(Extension.SERIES));

  public static final Setting<String> SERIES =
      Setting.required("extension.setting.series", OBSERVED);
  public static final Setting<List<String>> NEIGHBOURS =
      Setting.required("extension.setting.neighbours", ListOf.of(OBSERVED).atLeast(1))
          .about(Scope.record(SERIES));
  public static final Setting<String> METHOD =
      Setting.of("extension.setting.method", OneOf.of("extension.line.", MOVE1, REGRESSION), MOVE1);
  public static final Setting<String> TRANSFORM =
      Setting.of("extension.setting.transform", OneOf.of("extension.transform.", LOG, "none"), LOG);

  static final List<Setting<?>> ALL = List.of(SERIES, NEIGHBOURS, METHOD, TRANSFORM);

  private ExtensionSettings() {}
}
