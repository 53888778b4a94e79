package org.crecida.analysis.homogeneity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.StationCharts;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.MemberMap;
import org.crecida.hydrology.region.Langbein;
import org.crecida.result.Block;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.stats.regional.Discordancy;
import org.crecida.text.Text;

/** Puts the tests into words: the verdicts, the warnings and the order of the evidence. */
final class HomogeneityReport {
  private static final int SHORT_RECORD = 15;
  private static final double SUSPICIOUSLY_LOW_H = -2;

  private final Homogeneity tests;
  private final List<Member> used;
  private final HomogeneityTables tables;
  private final HomogeneityCharts charts;

  HomogeneityReport(Homogeneity tests) {
    this.tests = tests;
    used = tests.members().used();
    tables = new HomogeneityTables(tests);
    charts = new HomogeneityCharts(tests);
  }

  void answer(Result.Builder result) {
    result.answer(finding());
    discordancy().ifPresent(one -> result.answer(one.text()));
    bestFit().ifPresent(one -> result.answer(one.text()));
  }

  /** Among the results, the tests are the whole analysis, and its answer has given the verdict. */
  void write(Result.Builder result, Section.Part part) {
    result.section(Section.Part.DATA, "homogeneity.section.stations", stations());
    List<Block> verdict =
        new ArrayList<>(part == Section.Part.RESULTS ? List.of() : List.of(verdict()));
    tests
        .heterogeneity()
        .ifPresent(
            found ->
                verdict.addAll(
                    List.of(
                        charts.ratioDiagram(), tables.heterogeneity(found), tables.kappa(found))));
    verdict.add(tables.region());
    result.section(part, "homogeneity.section.heterogeneity", verdict);
    result.section(part, "homogeneity.section.ratios", ratios());
    tests
        .langbein()
        .ifPresent(
            test ->
                result.section(
                    part,
                    "homogeneity.section.langbein",
                    Paragraph.verdict(
                        "langbein_verdict",
                        Verdict.of(test) == Verdict.HOMOGENEOUS,
                        Text.of(
                            "homogeneity.langbein-verdict",
                            Verdict.label(Verdict.of(test).key()),
                            evidence(test))),
                    charts.langbein(test),
                    tables.langbein(test),
                    tables.langbeinSummary(test)));
    bestFit()
        .ifPresent(
            best -> result.section(part, "homogeneity.section.fit", best, tables.goodnessOfFit()));
    warnOfVerdicts(result);
    warnOfData(result);
    explain(result);
  }

  private List<Block> stations() {
    List<Block> blocks = new ArrayList<>(List.of(tables.stations()));
    List<StationCharts.Coverage> records =
        used.stream()
            .filter(one -> one.gauge().summary().isEmpty())
            .sorted(Comparator.comparingDouble(Member::area))
            .map(
                one ->
                    new StationCharts.Coverage(
                        one.name(), one.gauge().byYear().keySet(), List.of()))
            .toList();
    blocks.addAll(StationCharts.yearsCoveredInPages(records));
    MemberMap.of(tests.members()).ifPresent(blocks::add);
    return blocks;
  }

  private List<Block> ratios() {
    List<Block> blocks = new ArrayList<>();
    discordancy().ifPresent(verdict -> blocks.addAll(List.of(verdict, charts.discordancy())));
    blocks.add(tables.ratios());
    if (tests.heterogeneity().isPresent()) {
      blocks.add(charts.variability());
    }
    charts.scaledRecords().ifPresent(blocks::add);
    return blocks;
  }

  private Text finding() {
    return tests
        .verdict()
        .map(found -> Text.of("homogeneity.answer." + found.key(), used.size(), evidence()))
        .orElseGet(() -> Text.of("homogeneity.answer.untested", used.size()));
  }

  private Paragraph verdict() {
    boolean good = tests.verdict().equals(Optional.of(Verdict.HOMOGENEOUS));
    if (tests.verdict().isEmpty()
        || (good && (tests.heterogeneity().isPresent() || farthest().isEmpty()))) {
      return Paragraph.verdict("verdict", good, finding());
    }
    return Paragraph.verdict(
        "verdict",
        good,
        Text.of(
            good ? "homogeneity.by-chance" : "homogeneity.review",
            finding(),
            Member.namesOf(farthest())));
  }

  /** The figure that the region's verdict rests on. */
  private Text evidence() {
    return tests
        .heterogeneity()
        .map(found -> Text.of("homogeneity.evidence.h1", Text.twoDecimals(found.h1())))
        .orElseGet(() -> evidence(tests.langbein().orElseThrow()));
  }

  private static Text evidence(Langbein test) {
    return Text.of(
        "homogeneity.evidence.langbein",
        test.outside(),
        test.sites().size(),
        Text.pStatement(test.probability()));
  }

  private Optional<Paragraph> discordancy() {
    if (!tests.hasDiscordancy()) {
      return Optional.empty();
    }
    List<Member> discordant = tests.discordant();
    Text limit = Text.exact(tests.criticalDiscordancy());
    return Optional.of(
        Paragraph.verdict(
            "discordancy_verdict",
            discordant.isEmpty(),
            discordant.isEmpty()
                ? Text.of("homogeneity.none-discordant", limit)
                : Text.of("homogeneity.discordant", Member.namesOf(discordant), limit)));
  }

  private Optional<Paragraph> bestFit() {
    return tests
        .best()
        .map(
            best ->
                Paragraph.verdict(
                    "fit_verdict",
                    best.accepted(),
                    Text.of(
                        best.accepted() ? "homogeneity.best-fit" : "homogeneity.no-fit",
                        ModelNames.of(best.family()),
                        Text.twoDecimals(best.z()))));
  }

  private void warnOfVerdicts(Result.Builder result) {
    tests
        .verdict()
        .filter(verdict -> verdict != Verdict.HOMOGENEOUS)
        .ifPresent(
            verdict ->
                result.warn(
                    "homogeneity.warning." + verdict.key(),
                    evidence(),
                    Member.namesOf(farthest())));
    if (!tests.discordant().isEmpty()) {
      result.warn("homogeneity.warning.discordant-station", Member.namesOf(tests.discordant()));
    }
    tests
        .heterogeneity()
        .ifPresent(
            found -> {
              if (used.size() < Discordancy.FEWEST_SITES) {
                result.warn("homogeneity.warning.few-stations", Member.namesOf(used));
              } else if (!tests.hasDiscordancy()) {
                result.warn("homogeneity.warning.no-discordancy");
              }
              if (found.logistic()) {
                result.warn(
                    "homogeneity.warning.kappa-fallback",
                    Text.fixed(tests.average().t3(), 3),
                    Text.fixed(tests.average().t4(), 3));
              }
              if (found.h1() < SUSPICIOUSLY_LOW_H) {
                result.warn("homogeneity.warning.too-alike", Text.twoDecimals(found.h1()));
              }
            });
  }

  /** The stations that weigh most against homogeneity, in the test that gave the verdict. */
  private List<Member> farthest() {
    if (tests.heterogeneity().isEmpty()) {
      Langbein test = tests.langbein().orElseThrow();
      return tests.members().used().stream()
          .filter(one -> test.isOutside(one.n(), one.cv()))
          .toList();
    }
    double average = tests.average().t2();
    return used.stream()
        .sorted(
            Comparator.comparingDouble(one -> -one.n() * Math.pow(one.ratios().t2() - average, 2)))
        .limit(3)
        .toList();
  }

  private void warnOfData(Result.Builder result) {
    warn(
        result,
        "homogeneity.warning.short-record",
        used.stream().filter(one -> one.n() > 0 && one.n() < SHORT_RECORD).toList());
    warnOfLack(result, "homogeneity.warning.no-lmoments", tests.withoutLMoments());
    warnOfLack(
        result,
        tests.heterogeneity().isPresent() ? "homogeneity.spare.no-cv" : "homogeneity.warning.no-cv",
        tests.withoutCv());
    List<Integer> durations =
        used.stream()
            .flatMap(one -> Stream.ofNullable(one.gauge().series().durationMin()))
            .distinct()
            .sorted()
            .toList();
    if (durations.size() > 1) {
      result.warn("homogeneity.warning.mixed-durations", durations);
    }
  }

  private void warn(Result.Builder result, String message, List<Member> concerned) {
    if (!concerned.isEmpty()) {
      result.warn(message, Member.namesOf(concerned));
    }
  }

  private void warnOfLack(Result.Builder result, String message, List<Member> lacking) {
    if (lacking.size() == used.size()) {
      result.warn(message, Text.of("homogeneity.every-station", used.size()));
    } else {
      warn(result, message, lacking);
    }
  }

  private void explain(Result.Builder result) {
    if (tests.heterogeneity().isPresent()) {
      result.method("homogeneity.method.lmoments");
      result.method("homogeneity.method.independence");
      result.cite("reference.hosking-wallis-1997");
    }
    if (tests.langbein().isPresent()) {
      result.method("homogeneity.method.langbein");
      result.cite("homogeneity.reference.dalrymple-1960");
    }
    if (tests.verdict().isEmpty()) {
      result.method("homogeneity.method.untested");
    }
  }
}
