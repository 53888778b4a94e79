package org.crecida.workspace;

import static org.crecida.study.Stations.withArea;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.crecida.study.Analysis;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.crecida.text.Text;
import org.crecida.workspace.review.Adoption;
import org.crecida.workspace.review.Composition;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.run.RunWarnings;

/**
 * A made-up study with every kind of content. The compatibility fixtures hold it: add, never alter.
 */
public final class Samples {
  /** A quick analysis of {@code upper/peak}. */
  public static final String FLOODS = "floods";

  /** An analysis that reads the analysis {@link #EVENTS}. */
  public static final String EVENT_PEAKS = "event-peaks";

  public static final String EVENTS = "events";

  private Samples() {}

  /** One station with twenty peaks, and one analysis. */
  public static Study small(String name) {
    return Study.of(
            name, List.of(withArea(Station.of("upper", "Upper gauge", List.of(peaks())), 850)))
        .with(atSite(FLOODS, "upper/peak"));
  }

  public static Study whole() {
    List<Observation> dated =
        List.of(
            new Observation(1890, null, null, 52000, Set.of("historic")),
            new Observation(1922, null, YearMonth.of(1921, 11), 31000, Set.of()),
            new Observation(
                1950,
                LocalDate.of(1949, 12, 3),
                null,
                0.1 + 0.2,
                Set.of("estimated", "regulated")));
    Station lower =
        new Station(
            "lower",
            "Río Bajo <b>\"=1+1\"</b>",
            "09067",
            "Bajo",
            2400.5,
            27.25,
            -109.125,
            12.0,
            List.of(
                Series.of("peak", Unit.CUBIC_FEET_PER_SECOND, Step.ANNUAL, Observations.of(dated))
                    .withYears(new YearConvention(10, false))
                    .withRejected(Map.of("1922", "The gauge was washed out.")),
                Series.of("daily", Unit.CUBIC_METRES_PER_SECOND, Step.DAILY, days()),
                Series.of(
                    "maxima",
                    Unit.CUBIC_METRES_PER_SECOND,
                    Step.ANNUAL,
                    new MaximaOf("daily", 0.8)),
                Series.of(
                        "rain",
                        Unit.MILLIMETRES,
                        Step.ANNUAL,
                        new Summary(Map.of("n", 30.0, "l1", 61.5, "l2", 11.25)))
                    .withDuration(1440)));
    return small("Cuenca del río Bajo")
        .with(lower)
        .with(new Region("basin", "The basin", List.of("upper", "lower")))
        .with(Analysis.of(EVENTS, "flood-events", Map.of("discharge", "lower/daily")))
        .with(atSite(EVENT_PEAKS, EVENTS + "/peak"));
  }

  /** An analysis that takes as long as its bootstrap does; a million samples outlast any test. */
  public static Analysis slow(String id, int samples) {
    return Analysis.of(
        id,
        "at-site",
        Map.of(
            "series",
            "upper/peak",
            "models",
            List.of("gev-mle", "gumbel2-mle"),
            "bootstrap_samples",
            samples));
  }

  /** The study with one year's peak at the upper gauge replaced. */
  public static Study withPeak(Study study, int year, double value) {
    Station upper = study.station("upper").orElseThrow();
    Series peak = upper.series("peak").orElseThrow();
    List<Observation> values =
        upper.valuesOf(peak).stream()
            .map(one -> one.year() == year ? one.withValue(value) : one)
            .toList();
    return study.with(upper.with(peak.withContent(Observations.of(values))));
  }

  /** The study without the station or analysis that has this id. */
  public static Study without(Study study, String id) {
    return new Study(
        study.name(),
        study.description(),
        study.stations().stream().filter(station -> !station.id().equals(id)).toList(),
        study.regions().stream()
            .map(
                r ->
                    new Region(
                        r.id(),
                        r.name(),
                        r.stations().stream().filter(s -> !s.equals(id)).toList()))
            .toList(),
        study.analyses().stream().filter(analysis -> !analysis.id().equals(id)).toList(),
        study.files());
  }

  /**
   * A deliverable's content that can be submitted: the run, with its first design value adopted.
   */
  public static Composition composition(Run run) {
    return Composition.of("Spillway flood", Locale.US, List.of(run.id()))
        .worded("Spillway flood", "A Gumbel fit to twenty peaks.", "")
        .adopting(new Adoption(run.id(), run.designValues().get(0).key(), "It fits best."));
  }

  private static Analysis atSite(String id, String series) {
    return Analysis.of(
        id,
        "at-site",
        new TreeMap<>(
            Map.of("series", series, "models", List.of("gumbel-mom"), "bootstrap_samples", 0)));
  }

  private static Series peaks() {
    return Series.of(
        "peak",
        Unit.CUBIC_METRES_PER_SECOND,
        Step.ANNUAL,
        Observations.annual(
            1981, 410, 655, 380, 1210, 520, 730, 295, 880, 460, 1540, 610, 345, 790, 505, 970, 430,
            685, 560, 1090, 475));
  }

  /** Twelve years of base flow, each with one triangular flood in July. */
  private static Observations days() {
    return Observations.of(
        LocalDate.of(2001, 1, 1)
            .datesUntil(LocalDate.of(2013, 1, 1))
            .map(
                day ->
                    Observation.on(
                        day,
                        10
                            + Math.max(0, 4 - Math.abs(day.getDayOfYear() - 200))
                                * (20 + day.getYear() * 37 % 61)))
            .toList());
  }

  /** Answers the first warning of a run. */
  public static void answerAWarning(RunWarnings warnings, Person person, UUID run) {
    Text first = warnings.answered(person, run, null).result().warnings().get(0).message();
    warnings.answer(person, run, List.of(first), "Checked against the gauge's book.");
  }
}
