package org.crecida.analysis.sites;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Weights;
import org.crecida.analysis.output.AdoptedCurve.Quantile;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.sites.SiteFloods.Design;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.text.Text;

/** One table of design floods for many structures. */
@AutoService(AnalysisType.class)
public final class SitesAnalysis implements AnalysisType {

  public static final String KEY = "sites";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return SitesSettings.ALL;
  }

  @Override
  public Weights weights() {
    return Weights.NONE
        .decisive(change(SitesSettings.ADOPT), "below-record", "estimates-disagree")
        .decisive(change(SitesSettings.SITES), "gauge-not-near", "daily-means")
        .decisive(change(SitesSettings.SITES), "area-out-of-range", "area-differs");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    SiteFloods floods = SiteFloods.of(inputs, settings, progress);
    Result.Builder result = new Result.Builder();
    for (Site site : floods.sites()) {
      floods.designs(site).forEach(design -> result.offer(designValue(design, floods)));
      if (!site.rule().equals(settings.get(SitesSettings.ADOPT))) {
        inputs.leaveOut(site.id(), Text.of("sites.exception", site.name(), site.ruleName()));
      }
    }
    answer(floods, result);
    Arrays.stream(Doubt.values()).forEach(one -> one.warning(floods).ifPresent(result::warn));

    SitesTables tables = new SitesTables(floods);
    SitesCharts charts = new SitesCharts(floods);
    result.section(
        Section.Part.RESULTS,
        "sites.section.design",
        Block.join(
            charts.map().stream().toList(),
            List.of(tables.table(), charts.specific(), tables.design())));
    result.section(
        Section.Part.RESULTS,
        "sites.section.estimates",
        Block.join(List.of(tables.sideBySide()), charts.bySite(), List.of(tables.estimates())));
    result.section(
        Section.Part.CHECKS,
        "sites.section.area",
        Block.join(exponent(floods, settings), List.of(charts.floodByArea())));
    describeMethod(floods, result);
    return result.build();
  }

  private static DesignValue designValue(Design design, SiteFloods floods) {
    Site site = design.site();
    Estimate adopted = design.estimate();
    List<DesignValue.Alternative> others = new ArrayList<>();
    for (Estimate one : site.estimates()) {
      if (!one.equals(adopted) || design.stated() != design.value()) {
        others.add(new DesignValue.Alternative(one.name(), one.at(design.period()).value()));
      }
    }
    Quantile flood = adopted.at(design.period());
    DesignValue value =
        DesignValue.of(
                "site-" + site.id(),
                Text.of("sites.design-value", site.name()),
                design.period(),
                design.stated(),
                floods.unit())
            .qualified(floods.throughout(site).map(Estimate::name).orElseGet(site::ruleName))
            .between(flood.lower(), flood.upper())
            .beside(others)
            .about(site.subject());
    if (value.lower() == null && value.upper() == null) {
      return value;
    }
    DesignValue banded = value.atConfidence(adopted.confidence());
    return adopted.approximate() ? banded.approximate() : banded;
  }

  private static void answer(SiteFloods floods, Result.Builder result) {
    double period = floods.headline();
    List<Design> rising =
        floods.sites().stream()
            .map(site -> floods.design(site, period))
            .sorted(Comparator.comparingDouble(Design::stated))
            .toList();
    Design least = rising.get(0);
    Design most = rising.get(rising.size() - 1);
    if (rising.size() == 1) {
      result.answer(designValue(least, floods).statement());
      return;
    }
    result.answer(
        "sites.answer.range",
        Text.exact(period),
        rising.size(),
        floods.sources().unit().amount(least.stated()),
        least.site().name(),
        floods.sources().unit().amount(most.stated()),
        most.site().name());
    Map<Text, Integer> counts = new LinkedHashMap<>();
    for (Site site : floods.sites()) {
      Estimate adopted = site.adopted(period);
      counts.merge(
          adopted.isOther() ? Text.of("sites.column.other") : adopted.name(), 1, Integer::sum);
    }
    result.answer(
        "sites.answer.methods",
        Text.join(
            "; ",
            counts.entrySet().stream()
                .map(
                    one -> Text.of("sites.answer.count", one.getKey().inSentence(), one.getValue()))
                .toList()));
  }

  private static List<Paragraph> exponent(SiteFloods floods, Settings settings) {
    String origin =
        settings.find(SitesSettings.EXPONENT).isPresent()
            ? "sites.given.exponent_used"
            : "sites.fitted.exponent_used";
    return floods.sources().exponent().filter(b -> has(floods, SitesSettings.TRANSFER)).stream()
        .map(b -> Paragraph.of(origin, Text.fixed(b, 3)))
        .toList();
  }

  private static void describeMethod(SiteFloods floods, Result.Builder result) {
    for (String method :
        List.of(SitesSettings.BY_REGION, SitesSettings.TRANSFER, SitesSettings.WEIGHTED)) {
      if (has(floods, method)) {
        result.method("sites.method." + method);
      }
    }
    for (String rule : List.of(SitesSettings.RECOMMENDED, SitesSettings.LARGEST)) {
      if (floods.sites().stream().anyMatch(site -> site.rule().equals(rule))) {
        result.method("sites.method." + rule);
      }
    }
    result.method("sites.method.limits");
    if (has(floods, SitesSettings.WEIGHTED)) {
      result.cite("bulletin-17c.reference.england-2018", "sites.reference.sauer-1974");
    }
  }

  private static boolean has(SiteFloods floods, String method) {
    return floods.sites().stream().anyMatch(site -> site.by(method).isPresent());
  }
}
