package org.crecida.analysis.variants;

import java.util.List;
import org.crecida.analysis.setting.Borrowed;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Words;

/** The settings of a comparison of variants. */
public final class VariantsSettings {
  public static final int MOST_VARIANTS = 100;

  public static final Setting<String> ANALYSIS =
      Setting.required("variants.setting.analysis", Reference.ANALYSIS);
  public static final Setting<List<String>> VARY =
      Setting.required("variants.setting.vary", distinctKeys().atLeast(1));
  public static final Setting<List<Object>> VALUES =
      Setting.required("variants.setting.values", ListOf.of(new Borrowed()).atLeast(1));
  public static final Setting<List<String>> TABLES =
      Setting.of("variants.setting.tables", distinctKeys(), List.of());

  private VariantsSettings() {}

  private static ListOf<String> distinctKeys() {
    return new ListOf<>(new Words(), 0, keys -> keys.stream().distinct().toList());
  }
}
