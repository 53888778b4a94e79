package org.crecida.analysis.variants;

import static org.crecida.analysis.variants.VariantsSettings.ANALYSIS;
import static org.crecida.analysis.variants.VariantsSettings.MOST_VARIANTS;
import static org.crecida.analysis.variants.VariantsSettings.TABLES;
import static org.crecida.analysis.variants.VariantsSettings.VALUES;
import static org.crecida.analysis.variants.VariantsSettings.VARY;

import com.google.auto.service.AutoService;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Varied;
import org.crecida.analysis.Weights;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Table;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * Another analysis with several values of its settings, side by side. It offers no design value, so
 * that a trial is never adopted, nor counted as one more estimate of the flood.
 */
@AutoService(AnalysisType.class)
public final class VariantsAnalysis implements AnalysisType {
  public static final String KEY = "variants";

  /** The key of the table that lists the base's own, any of which can be compared. */
  public static final String TABLES_OFFERED = "base_tables";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ANALYSIS, VARY, VALUES, TABLES);
  }

  @Override
  public Weights weights() {
    return Weights.NONE
        .decisive(
            Remedy.change(VALUES), "variant-refused", "variant-warns", "no-effect", "left-behind")
        .decisive(Remedy.change(ANALYSIS), "base-warns");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Varied varied = inputs.varied(ANALYSIS, settings.get(ANALYSIS), VARY, settings.get(VARY));
    Compared base = Compared.of(varied.base(), true);
    List<Table> chosen = settings.get(TABLES).stream().map(key -> tableOf(base, key)).toList();
    List<Compared> inFull = runEach(varied, base, settings, progress);
    List<Compared> all = Compared.briefly(inFull, varied.settings());
    Text labels = Text.join(" · ", varied.settings().stream().map(Setting::label).toList());

    inputs.word(VARY, labels);
    inputs.word(VALUES, Text.join("\n", inFull.stream().map(Compared::name).toList()));
    if (!chosen.isEmpty()) {
      inputs.word(TABLES, Text.join("; ", chosen.stream().map(Table::title).toList()));
    }

    Result.Builder result = new Result.Builder();
    new VariantsFindings(
            all,
            varied.label(),
            varied.settings().size() == 1
                ? Text.of("variants.answer.as-varies", labels)
                : Text.of("variants.answer.among", all.size()))
        .addTo(result);
    VariantsTables tables = new VariantsTables(all, varied.settings());
    result.section(
        Section.Part.RESULTS,
        "variants.section.answers",
        Block.join(VariantsCharts.of(all), tables.answers(), tables.values(), tables.offered()));
    result.section(
        Section.Part.RESULTS,
        "variants.section.tables",
        chosen.stream().map(table -> new StackedTable(table, all).build()).toList());
    result.section(Section.Part.CHECKS, "variants.section.warnings", tables.warnings());
    result.method("variants.method.runs", varied.label());
    if (!Compared.apart(all)) {
      if (base.designValues().stream().anyMatch(own -> !Double.isNaN(base.percentTo(own)))) {
        result.method("variants.method.change");
      }
      result.method("variants.method.limits");
    }
    return result.build();
  }

  /** The base, and then each variant that differs from those before it. */
  private static List<Compared> runEach(
      Varied varied, Compared base, Settings settings, Progress progress) {
    List<Object> items = settings.get(VALUES);
    if (items.size() > MOST_VARIANTS) {
      throw VALUES.refuse("setting.refusal.too-many", items.size(), MOST_VARIANTS);
    }
    Map<String, Compared> all = new LinkedHashMap<>(Map.of(base.id(), base));
    for (int i = 0; i < items.size(); i++) {
      Progress share = progress.part((double) i / items.size(), (i + 1.0) / items.size());
      try {
        Compared one =
            Compared.of(varied.with(valuesOf(settings.get(VARY), items.get(i)), share), false);
        all.putIfAbsent(one.id(), one);
      } catch (Refusal invalid) {
        throw VALUES.refuse("variants.refusal.in-variant", i + 1, invalid.text());
      }
      share.accept(1);
    }
    if (all.size() == 1) {
      throw VALUES.refuse("variants.refusal.all-alike", varied.label());
    }
    return List.copyOf(all.values());
  }

  private static Map<String, Object> valuesOf(List<String> keys, Object item) {
    Map<String, Object> values = Variation.byKey(keys, item);
    if (keys.size() > 1 && !(item instanceof Map && keys.containsAll(values.keySet()))) {
      throw Refusal.of("variants.refusal.not-by-key", item.toString(), keys);
    }
    return values;
  }

  private static Table tableOf(Compared base, String key) {
    Result result = base.result().orElseThrow();
    return result
        .table(key)
        .orElseThrow(
            () ->
                TABLES.refuse(
                    "variants.refusal.table",
                    key,
                    result.tables().stream().map(Table::key).toList()));
  }
}
