package org.crecida.analysis.designhydrograph;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.ModelWeights;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.Result;
import org.crecida.result.Section;

/** Hydrographs and sedigraphs conditional on the storm (Domínguez Esquivel 2000, chapters 3, 4). */
@AutoService(AnalysisType.class)
public final class DesignHydrograph implements AnalysisType {
  public static final String KEY = "design-hydrograph";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return HydrographSettings.ALL;
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return HydrographSettings.hasTimes(plan)
        ? Set.of(EstimatedPeaks.class, DesignHydrographs.class)
        : Set.of(EstimatedPeaks.class);
  }

  @Override
  public List<List<MethodChange>> revisions() {
    return List.of(
        List.of(Plausibility.CHECKS, Shaping.DAILY_MEANS_KEPT),
        List.of(Shaping.MIXED_PEAKS, WaterAndSediment.ADDED));
  }

  @Override
  public List<Setting<String>> onlyDrawn() {
    return List.of(HydrographSettings.HYDROGRAPHS_FROM);
  }

  @Override
  public Weights weights() {
    return ModelWeights.ALL
        .extrapolation(Remedy.start("at-site"))
        .decisive(change(ModelSettings.ESTIMATOR), "dependence-at-limit", "shape-at-limit")
        .decisive(
            change(HydrographSettings.FIRST_FORM),
            "out-of-range",
            "relation-not-admissible",
            "not-increasing")
        .decisive(change(HydrographSettings.TIME_TO_PEAK), "no-times")
        .decisiveWith(
            "no-shape",
            change(HydrographSettings.TIME_TO_PEAK),
            "design-hydrograph.place.design",
            "design-hydrograph.place.forecasts")
        .decisive(change(HydrographSettings.TIME_STEP), "daily-mean-as-crest")
        .decisive(Remedy.start("joint"), "below-marginal", "back-test", "weak-dependence")
        .notes("not-positive", "years-dropped");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Plausibility.requireDistinct(
        settings,
        List.of(HydrographSettings.DRIVER, HydrographSettings.VOLUME, HydrographSettings.PEAK));
    Result.Builder result = new Result.Builder();
    PairModels models = PairModels.fit(PastFloods.of(inputs, settings), settings, result);
    progress.accept(0.5);
    Design design = Design.of(ResponseChain.of(models, settings), inputs, settings);
    EstimatedPeaks estimates = EstimatedPeaks.of(design);
    inputs.give(estimates);
    design.hydrographs().ifPresent(inputs::give);

    new HydrographAnswer(design, settings).write(result);
    HydrographFindings.write(design, settings, result);
    layOut(design, WaterAndSediment.of(design, estimates, inputs, settings), settings, result);
    return result.build();
  }

  private static void layOut(
      Design design, Optional<WaterAndSediment> both, Settings settings, Result.Builder result) {
    HydrographAnswer answer = new HydrographAnswer(design, settings);
    HydrographTables tables = new HydrographTables(design, answer::withBaseFlow);
    HydrographCharts charts = new HydrographCharts(design);
    ChainEvidence chain = new ChainEvidence(design.chain());
    result.section(
        Section.Part.RESULTS,
        "design-hydrograph.section.design",
        Block.join(
            charts.hydrographs(answer::withBaseFlow),
            tables.design(),
            both.map(WaterAndSediment::designEvents).orElse(List.of()),
            charts.frequencies()));
    result.section(
        Section.Part.RESULTS,
        "design-hydrograph.section.forecasts",
        Block.join(charts.forecasts(), tables.forecasts()));
    result.section(Section.Part.DATA, "design-hydrograph.section.pairs", chain.pairs());
    result.section(Section.Part.CHECKS, "design-hydrograph.section.relations", chain.relations());
    result.section(
        Section.Part.CHECKS,
        "design-hydrograph.section.back-test",
        Block.join(
            HydrographFindings.backTest(design),
            charts.backTest(),
            both.map(WaterAndSediment::pastYears).orElse(List.of()),
            tables.backTest(settings.find(HydrographSettings.DRIVER_FROM).isPresent())));
  }
}
