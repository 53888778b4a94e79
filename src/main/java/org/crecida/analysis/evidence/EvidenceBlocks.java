package org.crecida.analysis.evidence;

import static org.crecida.analysis.Remedy.change;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.evidence.Chronology.Perception;
import org.crecida.analysis.evidence.Chronology.Plotted;
import org.crecida.analysis.evidence.Years.Kind;
import org.crecida.analysis.screening.Screening;
import org.crecida.analysis.screening.ScreeningAnalysis;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.result.Warning;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.text.Text;

/** What an analysis says and shows of its chronology. */
public final class EvidenceBlocks {
  /** The weights of what {@link #addTo} warns of. */
  public static final Weights WEIGHTS =
      ScreeningAnalysis.WEIGHTS
          .decisive(Remedy.start("at-site"), "estimates-as-observed")
          .decisive(
              change(Threshold.SETTING),
              "information-unused",
              "outside-threshold",
              "threshold-contradicted");

  /** What the gauged values alone cannot tell, once other years are known. */
  private static final Set<String> NOT_SCREENED = Set.of("gaps", "short-record", "zero-values");

  private EvidenceBlocks() {}

  /**
   * Adds the paragraph {@code count} and the chart {@code chronology} before {@code tables}; the
   * screening of the gauged values ({@code verdict}, {@code record}, {@code tests}); and the
   * warnings {@code information-unused}, {@code outside-threshold}, {@code threshold-contradicted}
   * and {@code gaps}.
   *
   * @param censoredBelow the flow under which the fit censors floods; 0 if it censors none
   */
  public static void addTo(
      Result.Builder result, Chronology chronology, double censoredBelow, Table... tables) {
    warn(result, chronology);
    result.section(
        Part.DATA,
        "evidence.section.chronology",
        Block.join(
            List.of(count(chronology)), EvidenceCharts.chronology(chronology), List.of(tables)));
    Screening.ifUsable(gauged(chronology))
        .ifPresent(
            screening -> {
              screening.warnings().stream()
                  .filter(warning -> !NOT_SCREENED.contains(warning.code()))
                  .map(warning -> besideCensoring(warning, chronology, censoredBelow))
                  .forEach(result::warn);
              Chart record = screening.chart();
              result.section(
                  Part.CHECKS,
                  "at-site.section.screening",
                  screening.verdict(),
                  // Of a random record it adds nothing to the chronology.
                  screening.random() ? record.variant(record.title(), false) : record,
                  screening.testsInDetail());
            });
  }

  /** The screening's low outliers must not be taken for those that the fit censors. */
  private static Warning besideCensoring(Warning warning, Chronology chronology, double level) {
    return level > 0
            && warning.message() instanceof Text.Message words
            && words.key().equals("screening.low.outliers")
        ? Warning.of(
            "evidence.censored.outliers", words.arguments().get(0), amount(chronology, level))
        : warning;
  }

  /** The table {@code observations}, with the analysis's own columns before the positions. */
  public static Table observations(
      Chronology chronology, UnaryOperator<TableBuilder<Plotted>> more) {
    Text unit = chronology.gauge().unit().symbol();
    return more.apply(
            Table.of("evidence.table.observations", chronology.plotted())
                .year("column.year", one -> one.year().from())
                .term(
                    "evidence.column.kind",
                    one -> one.year().kind().key(),
                    key -> Text.of("evidence.kind." + key))
                .exact("evidence.interval.lower", one -> one.year().flow().lower())
                .in(unit)
                .exact("evidence.interval.upper", one -> one.year().flow().upper())
                .in(unit))
        .number("evidence.column.exceedance", Plotted::exceedance)
        .decimals(4)
        .number("column.return_period", Plotted::returnPeriod)
        .decimals(2)
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  /**
   * The table {@code perception}, for a fit that, if {@code raised}, lifts the thresholds over its
   * low outliers.
   */
  public static Table perception(Chronology chronology, boolean raised) {
    Text note = Text.of("evidence.note.perception");
    Text unit = chronology.gauge().unit().symbol();
    return Table.of("evidence.table.perception", chronology.perception())
        .year("evidence.threshold.from", Perception::from)
        .year("evidence.threshold.to", Perception::to)
        .exact("evidence.threshold.lower", one -> one.perceived().lower())
        .in(unit)
        .exact("evidence.threshold.upper", one -> one.perceived().upper())
        .in(unit)
        .number("evidence.column.exceedance", Perception::exceedance)
        .decimals(4)
        .note(raised ? Text.of("evidence.note.before-censoring", note) : note)
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  /** The table {@code proposals}. */
  public static Table proposals(Chronology chronology) {
    List<Proposal> proposals = chronology.proposals();
    return Table.of("evidence.table.proposals", proposals)
        .year("evidence.threshold.from", Proposal::from)
        .year("evidence.threshold.to", Proposal::to)
        .named("evidence.column.setting", one -> one.setting().key(), one -> one.setting().label())
        .exact("evidence.threshold.lower", Proposal::lower)
        .in(chronology.gauge().unit().symbol())
        .named("evidence.column.reason", Proposal::reason, Proposal::why)
        .prominence(proposals.isEmpty() ? Table.Prominence.NONE : Table.Prominence.MAIN)
        .build();
  }

  /** "168 years: 84 exact, 4 ranges, 77 below a threshold, 3 unknown". */
  public static Paragraph count(Chronology chronology) {
    int exact = chronology.count(one -> one.kind() == Kind.EXACT);
    int below = chronology.count(one -> !one.observed());
    return Paragraph.of(
        "evidence.count",
        Text.exact(exact),
        Text.exact(chronology.size() - exact - below),
        Text.exact(below),
        Text.exact(chronology.gaps().size()));
  }

  /** A flow with all its digits and the series' unit. */
  public static Text amount(Chronology chronology, double flow) {
    return Text.of("result.amount", Text.exact(flow), chronology.gauge().unit().symbol());
  }

  private static void warn(Result.Builder result, Chronology chronology) {
    if (chronology.gauge().isExtended()) {
      result.warn("extension.reader.estimates-as-observed", chronology.gauge().effectiveYears());
    }
    List<Integer> proposed =
        chronology.proposals().stream()
            .filter(Proposal::isThreshold)
            .flatMap(one -> one.years().stream())
            .toList();
    result.warnOfYears("evidence.warning.information-unused", proposed);
    result.warnOfYears(
        "evidence.warning.outside-threshold",
        chronology.used().stream().filter(Years::outsideThreshold).map(Years::from).toList());
    ThresholdCheck.mostDoubtful(chronology)
        .ifPresent(
            one ->
                result.warn(
                    "evidence.warning.threshold-contradicted",
                    amount(chronology, one.level()),
                    Text.exact(one.passed()),
                    Text.exact(one.years()),
                    Text.exact(one.othersPassed()),
                    Text.exact(one.otherYears())));
    result.warnOfYears("evidence.warning.gaps", chronology.gaps());
  }

  /** The record as the gauge has it, with the values that an interval replaces. */
  private static Gauge gauged(Chronology chronology) {
    Gauge gauge = chronology.gauge();
    Evidence evidence = chronology.evidence();
    Predicate<Observation> screened =
        one ->
            !evidence.remembered(one)
                && !evidence.excluded().contains(one.year())
                && evidence.setAside(gauge.series(), one).isEmpty();
    return new Gauge(
        gauge.reference(),
        gauge.station(),
        gauge.series(),
        Observations.of(List.copyOf(chronology.values().values())).filter(screened),
        gauge.leftOut().filter(one -> !evidence.replaces(one.year())),
        gauge.producer());
  }
}
