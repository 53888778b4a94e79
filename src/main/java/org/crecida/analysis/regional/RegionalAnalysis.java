package org.crecida.analysis.regional;

import static org.crecida.analysis.Remedy.change;
import static org.crecida.analysis.regional.RegionalSettings.REGRESSION_EXCLUDE;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Weights;
import org.crecida.analysis.atsite.AtSiteAnalysis;
import org.crecida.analysis.homogeneity.Homogeneity;
import org.crecida.analysis.homogeneity.HomogeneityAnalysis;
import org.crecida.analysis.output.RegionalFloods;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.MemberMap;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.study.Summary;
import org.crecida.study.Variable;
import org.crecida.text.Text;

/** Regional flood frequency, for gauged and ungauged basins. */
@AutoService(AnalysisType.class)
public final class RegionalAnalysis implements AnalysisType {
  @Override
  public String key() {
    return "regional";
  }

  @Override
  public List<Setting<?>> settings() {
    return RegionalSettings.ALL;
  }

  @Override
  public List<List<MethodChange>> revisions() {
    return RegionalRevisions.ALL;
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return MeanFloodLine.isExpected(plan) ? Set.of(RegionalFloods.class) : Set.of();
  }

  @Override
  public Weights weights() {
    return HomogeneityAnalysis.WEIGHTS
        .and(AtSiteAnalysis.FIT_WEIGHTS)
        .extrapolation(change(RegionalSettings.MODELS))
        .decisive(change(RegionalSettings.MODELS), "poor-fit")
        .decisive(change(RegionalSettings.POOLING), "heterogeneous-pool")
        .decisive(change(RegionalSettings.CORRELATION), "independence-assumed")
        .decisive(change(RegionalSettings.BAND), "band-not-calibrated")
        .decisive(change(RegionalSettings.GROWTH_FACTORS), "given-values-fall")
        .decisive(change(RegionalSettings.REGRESSION_EXCLUDE), "no-regression", "no-area")
        .decisive(change(UngaugedSite.SITES), "area-out-of-range")
        .notes("negative-growth", "pool-not-fitted", "no-local-prediction", "undated-floods")
        .notes("zero-values")
        .decisive(change(Homogeneity.SIMULATIONS), "few-samples");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Result.Builder result = new Result.Builder();
    if (!settings.get(RegionalSettings.GROWTH_CURVE).equals(RegionalSettings.GIVEN)) {
      Plausibility.ofBand(settings, Homogeneity.SIMULATIONS).ifPresent(result::warn);
    }
    Members members = Members.read(inputs, settings, 3, RegionalAnalysis::obstacle);
    List<Member> used = members.used();
    List<Season> seasons = used.stream().flatMap(one -> Season.of(one).stream()).toList();
    List<Pool> pools = Pooling.choose(members, seasons, settings);
    PoolingMethod method = PoolingMethod.of(settings, used);
    List<UngaugedSite> sites = UngaugedSite.listed(settings);
    double headline = Common.headline(settings, settings.get(RegionalSettings.RETURN_PERIODS));
    Optional<MeanFloodLine> line = line(inputs, members, settings, result);
    if (settings.find(RegionalSettings.CORRELATION).isEmpty()) {
      inputs.paired(
          used.stream()
              .map(Member::gauge)
              .filter(gauge -> gauge.summary().isEmpty())
              .toArray(Gauge[]::new));
    }

    Homogeneity homogeneity = new Homogeneity(members, settings, progress.part(0, 0.15));
    Contrast contrast = new Contrast(members, pools, method, settings, progress.part(0.15, 0.55));
    GrowthCurve curve = new GrowthCurve(used, method, contrast, settings, progress.part(0.55, 1));

    line.filter(fitted -> members.unit().variable() == Variable.DISCHARGE)
        .ifPresent(fitted -> inputs.give(fitted.times(curve)));

    homogeneity.describe(result, Section.Part.CHECKS);
    RegionalReport report =
        new RegionalReport(members, contrast, curve, settings, headline, result);
    line.ifPresent(fitted -> report.sites(sites, fitted));
    report.pools(seasons);
    report.growth(homogeneity);
    line.ifPresent(fitted -> report.meanFlood(sites, fitted));
    report.gauged();
    MemberMap.describeSites(members, settings, result);
    return result.build();
  }

  private static Optional<Text> obstacle(Member member) {
    List<String> lacking = member.lacking("n", "l1", "l2", "l3");
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(Text.of("regional.refusal.statistics", Summary.names(lacking)));
  }

  private static Optional<MeanFloodLine> line(
      Inputs inputs, Members members, Settings settings, Result.Builder result) {
    members.requireKnown(
        REGRESSION_EXCLUDE, Members.notInProject(inputs, settings.get(REGRESSION_EXCLUDE)));
    members.used().stream()
        .filter(one -> settings.get(REGRESSION_EXCLUDE).contains(one.id()))
        .forEach(
            one -> inputs.leaveOut(one.id(), Text.of("regional.left-out-of-line", one.name())));
    Optional<Text> obstacle = MeanFloodLine.obstacle(members, settings);
    if (obstacle.isEmpty()) {
      List<Member> unmeasured = MeanFloodLine.withoutArea(members, settings);
      if (!unmeasured.isEmpty() && settings.includes(RegionalRevisions.NO_AREA)) {
        unmeasured.forEach(
            one ->
                inputs.drop(
                    Text.of("regional.left-out-of-line", one.name()),
                    Text.of("regional.lacks-area")));
        result.warn("regional.warning.no-area", Member.namesOf(unmeasured));
      }
      return Optional.of(MeanFloodLine.fit(members, settings));
    }
    if (!settings.get(UngaugedSite.SITES).isEmpty()) {
      throw UngaugedSite.SITES.refuse("regional.refusal.sites", obstacle.get());
    }
    result.warn("regional.warning.no-regression", obstacle.get());
    return Optional.empty();
  }
}
