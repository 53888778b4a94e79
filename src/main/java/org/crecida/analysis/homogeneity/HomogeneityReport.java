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
            test -> result.section(part, "homogeneity.section.langbein", langbein(test, part)));
    bestFit()
        .ifPresent(
            best -> result.section(part, "homogeneity.section.fit", best, tables.goodnessOfFit()));
    warnOfVerdicts(result);
    warnOfData(result);
    explain(result);
  }

  /** Where this test decides, the checks have already opened with its verdict. */
  private List<Block> langbein(Langbein test, Section.Part part) {
    List<Block> blocks = new ArrayList<>();
    if (part == Section.Part.RESULTS || tests.heterogeneity().isPresent()) {
      blocks.add(
          Paragraph.verdict(
              "langbein_verdict",
              Verdict.of(test) == Verdict.HOMOGENEOUS,
              Text.of(
                  "homogeneity.langbein-verdict",
                  Verdict.label(Verdict.of(test).key()),
                  evidence(test))));
    }
    blocks.addAll(
        List.of(charts.langbein(test), tables.langbein(test), tables.langbeinSummary(test)));
    return blocks;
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
                        one.name(),
                        one.gauge().byYear().keySet(),
                        List.of(),
                        one.gauge().estimatedYears()))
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

  Text finding() {
    return tests
        .verdict()
        .map(found -> Text.of("homogeneity.answer." + found.key(), used.size(), evidence()))
        .orElseGet(() -> Text.of("homogeneity.answer.untested", used.size()));
  }

  private Paragraph verdict() {
    boolean good = tests.verdict().equals(Optional.of(Verdict.HOMOGENEOUS));
    if (tests.verdict().isEmpty()
        || (good && (tests.heterogeneity().isPresent() || outside().isEmpty()))) {
      return Paragraph.verdict("verdict", good, finding());
    }
    return Paragraph.verdict(
        "verdict",
        good,
        good
            ? Text.of("homogeneity.by-chance", finding(), Member.namesOf(outside()))
            : Text.of("homogeneity.review", finding(), farthest()));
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
            verdict -> result.warn("homogeneity.warning." + verdict.key(), evidence(), farthest()));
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

  /**
   * The stations that weigh most against homogeneity, in the test that gave the verdict. To name
   * more than a third of the region would single none out.
   */
  private Text farthest() {
    boolean byH = tests.heterogeneity().isPresent();
    double average = byH ? tests.average().t2() : tests.langbein().orElseThrow().regionalCv();
    return Text.and(
        (byH ? used : outside())
            .stream()
                .sorted(
                    Comparator.comparingDouble(
                        one ->
                            -one.n() * Math.pow((byH ? one.ratios().t2() : one.cv()) - average, 2)))
                .limit(Math.max(1, Math.min(3, used.size() / 3)))
                .map(Member::name)
                .toList());
  }

  private List<Member> outside() {
    Langbein test = tests.langbein().orElseThrow();
    return used.stream().filter(one -> test.isOutside(one.n(), one.cv())).toList();
  }

  private void warnOfData(Result.Builder result) {
    List<Member> brief =
        used.stream().filter(one -> one.n() > 0 && one.n() < SHORT_RECORD).toList();
    if (!brief.isEmpty()) {
      result.warn("homogeneity.warning.short-record", Member.namesOf(brief));
    }
    if (!tests.withoutLMoments().isEmpty()) {
      result.warn("homogeneity.warning.no-lmoments", namesOrAll(tests.withoutLMoments()));
    }
    if (!tests.withoutCv().isEmpty()) {
      result.warn(
          tests.heterogeneity().isPresent()
              ? "homogeneity.spare.no-cv"
              : "homogeneity.warning.no-cv",
          namesOrAll(tests.withoutCv()));
    }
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

  private Text namesOrAll(List<Member> some) {
    return some.size() == used.size()
        ? Text.of("homogeneity.every-station", used.size())
        : Member.namesOf(some);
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
    if (tests.members().anyExtended()) {
      result.method("homogeneity.method.extended");
    }
    if (tests.verdict().isEmpty()) {
      result.method("homogeneity.method.untested");
    }
  }
}
