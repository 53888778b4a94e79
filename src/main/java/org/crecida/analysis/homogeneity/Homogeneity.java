package org.crecida.analysis.homogeneity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.analysis.Progress;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Whole;
import org.crecida.hydrology.region.Langbein;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.RatioCurve;
import org.crecida.stats.regional.Discordancy;
import org.crecida.stats.regional.Heterogeneity;
import org.crecida.stats.regional.SiteRatios;
import org.crecida.study.Summary;
import org.crecida.text.Text;

/** The tests of a region's homogeneity. Each runs only if every station has what it needs. */
public final class Homogeneity {
  public static final Setting<Integer> SIMULATIONS =
      Setting.of("homogeneity.setting.simulations", new Whole(100, Common.MOST_REPLICATES), 5000);

  /** The settings of the tests, which the analyses that include them take too. */
  public static final List<Setting<?>> SETTINGS =
      List.of(Members.REGION, Members.SERIES, Members.EXCLUDE, SIMULATIONS, Common.SEED);

  private static final String[] L_MOMENTS = {"n", "l1", "l2", "l3", "l4"};

  private final Members members;
  private final Map<String, Double> discordancies = new HashMap<>();
  private final Optional<Heterogeneity> heterogeneity;
  private final Optional<Langbein> langbein;
  private final List<Candidate> candidates;

  /**
   * A distribution fitted to the region's average ratios: its L-kurtosis, and its measure of fit.
   */
  public record Candidate(Family family, double t4, double z) {
    /** Whether it passes at the 10 % level (Hosking and Wallis 1997, section 5.2.3). */
    public boolean accepted() {
      return Math.abs(z) <= 1.64;
    }
  }

  public Homogeneity(Members members, Settings settings, Progress progress) {
    this.members = members;
    List<Member> used = members.used();
    List<SiteRatios> sites = Member.ratiosOf(used);
    if (withoutLMoments().isEmpty()) {
      Discordancy.of(sites)
          .ifPresent(
              d ->
                  IntStream.range(0, d.length)
                      .forEach(i -> discordancies.put(used.get(i).id(), d[i])));
      heterogeneity =
          Optional.of(
              Heterogeneity.simulate(sites, replicates(settings), progress)
                  .orElseThrow(
                      () ->
                          Members.REGION.refuse("homogeneity.refusal.degenerate", average().t3())));
    } else {
      heterogeneity = Optional.empty();
    }
    candidates = heterogeneity.map(this::judge).orElse(List.of());
    langbein =
        withoutCv().isEmpty()
            ? Optional.of(
                Langbein.of(
                    used.stream().map(one -> new Langbein.Site(one.n(), one.cv())).toList()))
            : Optional.empty();
  }

  /** {@link #SETTINGS} for an analysis that simulates nothing but the region's heterogeneity. */
  public static List<Setting<?>> settingsOfTestsAlone() {
    return List.of(
        Members.REGION,
        Members.SERIES,
        Members.EXCLUDE,
        SIMULATIONS.when(Homogeneity::hasLMoments),
        Common.SEED.when(Homogeneity::hasLMoments));
  }

  /** Whether every station in use has the L-moments that discordancy and heterogeneity need. */
  public static boolean hasLMoments(Setup setup) {
    List<String> excluded = setup.value(Members.EXCLUDE).orElse(List.of());
    return setup.value(Members.REGION).flatMap(setup.study()::region).stream()
        .flatMap(region -> setup.study().stationsOf(region).stream())
        .filter(station -> !excluded.contains(station.id()))
        .flatMap(station -> Members.seriesOf(station, setup.value(Members.SERIES)).stream())
        .noneMatch(
            series ->
                series.content() instanceof Summary summary
                    && !summary.lacking(L_MOMENTS).isEmpty());
  }

  /** The simulated regions that the settings ask for. */
  public static Replicates replicates(Settings settings) {
    return new Replicates(settings.get(SIMULATIONS), settings.get(Common.SEED));
  }

  /** Adds the stations, the tests, their warnings and their method to a result. */
  public void describe(Result.Builder result, Section.Part part) {
    new HomogeneityReport(this).write(result, part);
  }

  /** The verdict, if it is a doubt too slight to be a weighty warning. */
  public Optional<Text> doubt() {
    return verdict()
        .filter(Verdict.POSSIBLY_HETEROGENEOUS::equals)
        .map(any -> new HomogeneityReport(this).finding());
  }

  /** The five distributions; none when the L-moment tests cannot run. */
  public List<Candidate> candidates() {
    return candidates;
  }

  /** The distribution of least |Z|. */
  public Optional<Candidate> best() {
    return candidates.stream()
        .filter(one -> Double.isFinite(one.z()))
        .min(Comparator.comparingDouble(one -> Math.abs(one.z())));
  }

  /** H1's verdict, or Langbein's when H1 cannot be computed. */
  Optional<Verdict> verdict() {
    return heterogeneity.map(h -> Verdict.ofH(h.h1())).or(() -> langbein.map(Verdict::of));
  }

  Members members() {
    return members;
  }

  SiteRatios average() {
    return SiteRatios.average(Member.ratiosOf(members.used()));
  }

  Optional<Heterogeneity> heterogeneity() {
    return heterogeneity;
  }

  Optional<Langbein> langbein() {
    return langbein;
  }

  boolean hasDiscordancy() {
    return !discordancies.isEmpty();
  }

  double discordancy(Member member) {
    return discordancies.getOrDefault(member.id(), Double.NaN);
  }

  double criticalDiscordancy() {
    return Discordancy.critical(members.used().size());
  }

  boolean isDiscordant(Member member) {
    return discordancy(member) > criticalDiscordancy();
  }

  List<Member> discordant() {
    return members.used().stream().filter(this::isDiscordant).toList();
  }

  List<Member> withoutLMoments() {
    return lacking(L_MOMENTS);
  }

  List<Member> withoutCv() {
    return lacking("n", "cv");
  }

  private List<Member> lacking(String... statistics) {
    return members.used().stream().filter(one -> !one.lacking(statistics).isEmpty()).toList();
  }

  private List<Candidate> judge(Heterogeneity simulated) {
    List<Candidate> judged = new ArrayList<>();
    for (RatioCurve curve : RatioCurve.values()) {
      double t4 = curve.t4(average().t3());
      judged.add(new Candidate(curve.model().family(), t4, simulated.z(t4)));
    }
    return List.copyOf(judged);
  }
}
