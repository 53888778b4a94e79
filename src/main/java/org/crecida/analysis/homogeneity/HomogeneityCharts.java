package org.crecida.analysis.homogeneity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crecida.analysis.atsite.RatioDiagram;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.hydrology.region.Langbein;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.stats.regional.SiteRatios;
import org.crecida.text.Text;

/** The charts of the homogeneity tests. */
final class HomogeneityCharts {
  private static final int MOST_IN_LEGEND = 8;
  private static final int MOST_LABELLED = 25;
  private static final int CURVE_STEPS = 40;

  private final Homogeneity tests;
  private final List<Member> used;

  HomogeneityCharts(Homogeneity tests) {
    this.tests = tests;
    used = tests.members().used();
  }

  Chart ratioDiagram() {
    return RatioDiagram.around(ratios(site -> Point.of(site.t3(), site.t4())));
  }

  Chart variability() {
    return Chart.of(
        "homogeneity.chart.variability",
        Axis.linear(Text.of("homogeneity.column.t3")),
        Axis.linear(Text.of("homogeneity.column.t2")),
        ratios(site -> Point.of(site.t3(), site.t2())));
  }

  Chart discordancy() {
    List<Point> bars =
        IntStream.range(0, used.size())
            .mapToObj(i -> Point.of(i, tests.discordancy(used.get(i))).named(used.get(i).name()))
            .toList();
    double critical = tests.criticalDiscordancy();
    return Chart.of(
        "homogeneity.chart.discordancy",
        Axis.categories(Text.of("column.station"), used.stream().map(Member::name).toList()),
        Axis.linear(Text.of("homogeneity.column.discordancy")).from(0),
        List.of(
            Trace.of(
                Text.of("homogeneity.column.discordancy"), Trace.Mark.BARS, Trace.ACCENT, bars),
            Trace.of(
                Text.of("homogeneity.trace.critical", Text.exact(critical)),
                Trace.Mark.DASHED,
                Trace.ALERT,
                List.of(Point.of(-0.5, critical), Point.of(used.size() - 0.5, critical)))));
  }

  Chart langbein(Langbein test) {
    double shortest =
        Math.max(Members.SHORTEST - 1, used.stream().mapToInt(Member::n).min().orElseThrow() - 2);
    double longest = used.stream().mapToInt(Member::n).max().orElseThrow() + 2;
    List<Double> lengths =
        IntStream.rangeClosed(0, CURVE_STEPS)
            .mapToObj(i -> shortest + (longest - shortest) * i / CURVE_STEPS)
            .toList();
    List<Trace> traces = new ArrayList<>();
    traces.add(
        Trace.of(
            Text.of("homogeneity.trace.limits"),
            Trace.Mark.BAND,
            Trace.ACCENT,
            lengths,
            n -> Point.band(n, test.lower(n), test.upper(n))));
    traces.add(
        Trace.of(
            Text.of("homogeneity.trace.ten-years"),
            Trace.Mark.DASHED,
            Trace.MUTED,
            List.of(shortest, longest),
            n -> Point.of(n, 10)));
    traces.addAll(
        stations(
            one -> Point.of(one.n(), Langbein.returnPeriod(test.reducedVariate(one.cv()))),
            one -> test.isOutside(one.n(), one.cv()),
            "column.outside"));
    return Chart.of(
            "homogeneity.chart.langbein_limits",
            Axis.linear(
                Text.of(
                    tests.members().anyExtended()
                        ? "homogeneity.effective-years"
                        : "homogeneity.axis.length")),
            Axis.log(Text.of("column.return_period")),
            traces)
        .note("homogeneity.note.langbein");
  }

  /** Empty when every station is a summary. */
  Optional<Chart> scaledRecords() {
    List<Member> recorded = used.stream().filter(one -> one.gauge().summary().isEmpty()).toList();
    // Of many records, only the discordant are told apart, over the others in grey.
    List<Member> named =
        recorded.size() <= MOST_IN_LEGEND
            ? recorded
            : recorded.stream().filter(tests::isDiscordant).limit(MOST_IN_LEGEND).toList();
    List<Trace> traces = new ArrayList<>();
    for (Member member : recorded) {
      if (named.stream().noneMatch(one -> one.id().equals(member.id()))) {
        traces.add(
            Trace.of(member.name(), Trace.Mark.LINE, Trace.MUTED, member.onGumbelPaper())
                .withoutLegend());
      }
    }
    for (int i = 0; i < named.size(); i++) {
      Member one = named.get(i);
      traces.add(Trace.of(one.name(), Trace.Mark.LINE_AND_POINTS, i, one.observedOnGumbelPaper()));
      traces.add(
          Trace.of(
              Text.of("region.estimated-at", one.name()),
              Trace.Mark.HOLLOW_POINTS,
              i,
              one.estimatesOnGumbelPaper()));
    }
    return traces.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Chart.of(
                    "homogeneity.chart.scaled_records",
                    Axis.gumbelPaper(),
                    Axis.linear(Text.of("homogeneity.axis.scaled")),
                    traces)
                .note("homogeneity.note.scaled"));
  }

  private List<Trace> ratios(Function<SiteRatios, Point> place) {
    List<Trace> traces =
        new ArrayList<>(
            stations(one -> place.apply(one.ratios()), tests::isDiscordant, "column.discordant"));
    traces.add(
        Trace.of(
            Text.of("homogeneity.trace.average"),
            Trace.Mark.DIAMONDS,
            Trace.ACCENT,
            List.of(tests.average()),
            place));
    return traces;
  }

  /** The stations, with those that fail a test apart and always named. */
  private List<Trace> stations(
      Function<Member, Point> place, Predicate<Member> fails, String failure) {
    Function<Member, Point> named = one -> place.apply(one).named(one.name());
    Trace sound =
        Trace.of(
            Text.of("region.column.stations"),
            Trace.Mark.POINTS,
            Trace.INK,
            used.stream().filter(fails.negate()).toList(),
            named);
    return List.of(
        used.size() <= MOST_LABELLED ? sound.withPointLabels() : sound,
        Trace.of(
                Text.of(failure),
                Trace.Mark.DIAMONDS,
                Trace.ALERT,
                used.stream().filter(fails).toList(),
                named)
            .withPointLabels());
  }
}
