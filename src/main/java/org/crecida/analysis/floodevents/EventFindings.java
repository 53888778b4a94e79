package org.crecida.analysis.floodevents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.crecida.analysis.floodevents.RainNetwork.Fill;
import org.crecida.analysis.floodevents.WaterYear.Status;
import org.crecida.analysis.output.PeakKind;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.FloodLimits;
import org.crecida.hydrology.rain.Thiessen;
import org.crecida.result.Result;
import org.crecida.stats.Descriptive;
import org.crecida.study.Observation;
import org.crecida.study.Step;
import org.crecida.study.YearConvention;
import org.crecida.text.Text;

/** The words of the result: its answer, warnings and method. */
final class EventFindings {
  private static final double AREA_TOLERANCE = 0.1;

  private final EventCatalogue found;
  private final Basin basin;
  private final Settings settings;
  private final Result.Builder result;

  private EventFindings(EventCatalogue found, Settings settings, Result.Builder result) {
    this.found = found;
    this.basin = found.basin();
    this.settings = settings;
    this.result = result;
  }

  static void write(EventCatalogue found, Settings settings, Result.Builder result) {
    EventFindings findings = new EventFindings(found, settings, result);
    findings.answer();
    findings.warnOfYears();
    found.basin().truePeaks().ifPresent(findings::warnOfPeaks);
    findings.warnOfBasin();
    findings.warnOfStorms();
    findings.method();
  }

  private void answer() {
    Event largest = found.largest();
    result.answer(
        "flood-events.answer.largest",
        basin.outlet().station().name(),
        inWords(
            largest
                .reading()
                .map(Observation::day)
                .orElse(FloodLimits.date(largest.flood().peak()))),
        basin.outlet().unit().amount(largest.peak()),
        basin.units().volume().amount(largest.volume()),
        EventTables.peakKind(largest.peakKind()).inSentence());
    result.answer(
        "flood-events.answer.count",
        found.events().size(),
        found.years().size(),
        found.isolated(),
        found.events().size() - found.isolated());
    double[] ratios =
        found.events().stream()
            .filter(one -> one.reading().isPresent())
            .mapToDouble(one -> one.totalPeak() / one.highestMean())
            .toArray();
    if (ratios.length == 0) {
      result.answer("flood-events.answer.daily-means");
    } else {
      result.answer(
          "flood-events.answer.true-peaks",
          ratios.length,
          found.events().size(),
          Text.fixed(Descriptive.median(ratios), 2));
    }
  }

  private void warnOfPeaks(TruePeaks peaks) {
    result.warnOfYears(
        "flood-events.warning.peaks-missing", found.yearsWhere(one -> one.reading().isEmpty()));
    YearConvention years = FloodEvents.waterYears(settings);
    List<Text> higher = new ArrayList<>();
    for (Event event : found.events()) {
      peaks
          .highest(
              years.firstSlot(event.year(), Step.DAILY), years.lastSlot(event.year(), Step.DAILY))
          .filter(one -> one.value() > event.totalPeak())
          .filter(
              one ->
                  TruePeaks.dayOf(one) <= event.flood().start()
                      || TruePeaks.dayOf(one) >= event.flood().end())
          .ifPresent(
              one ->
                  higher.add(
                      Text.of(
                          "flood-events.higher",
                          inWords(one.day()),
                          basin.outlet().unit().amount(one.value()),
                          event.totalPeak())));
    }
    if (!higher.isEmpty()) {
      result.warn("flood-events.warning.higher-peak", Text.join("; ", higher));
    }
  }

  private void warnOfYears() {
    List<Text> sentences = new ArrayList<>();
    found
        .dropped()
        .forEach(
            (status, years) ->
                sentences.add(Text.of("flood-events.dropped." + status.key(), Text.years(years))));
    if (!sentences.isEmpty()) {
      highestLost().ifPresent(sentences::add);
      result.warn("flood-events.warning.years-dropped", Text.join(" ", sentences));
    }
    Set<Integer> unused = new TreeSet<>(Adjustment.byYear(settings).keySet());
    found.years().stream()
        .filter(year -> year.status() == Status.OK || year.status() == Status.EXCLUDED)
        .forEach(year -> unused.remove(year.year()));
    result.warnOfYears("flood-events.warning.override-unused", unused);
  }

  /** The highest day of the years without an event, if it is above the typical flood. */
  private Optional<Text> highestLost() {
    double[] kept = found.events().stream().mapToDouble(Event::highestMean).sorted().toArray();
    return found.years().stream()
        .filter(year -> year.status() == Status.LOW_COVERAGE || year.status() == Status.INCOMPLETE)
        .flatMap(year -> year.highest().stream().boxed())
        .max(Comparator.comparingDouble(basin.discharge()::at))
        .filter(day -> basin.discharge().at(day) > Descriptive.median(kept))
        .map(
            day ->
                Text.of(
                    basin.discharge().at(day) > kept[kept.length - 1]
                        ? "flood-events.largest-lost"
                        : "flood-events.highest-lost",
                    basin.outlet().unit().amount(basin.discharge().at(day)),
                    inWords(FloodLimits.date(day)),
                    basin.outlet().unit().amount(kept[kept.length - 1])));
  }

  private void warnOfBasin() {
    basin
        .channel()
        .hours()
        .filter(hours -> hours < 24)
        .ifPresent(
            hours ->
                result.warn(
                    found.peakKind() == PeakKind.DAILY_MEAN
                        ? "flood-events.warning.fast-basin"
                        : "flood-events.with-peaks.fast-basin",
                    Text.fixed(hours, 1)));
    RainNetwork rain = basin.rain();
    if (rain.members().size() > 1
        && rain.polygons().isEmpty()
        && settings.get(EventSettings.WEIGHTS).isEmpty()) {
      result.warn("flood-events.warning.equal-weights", rain.members().size());
    }
    rain.polygons()
        .map(Thiessen::basinArea)
        .filter(area -> Math.abs(area / basin.areaKm2() - 1) > AREA_TOLERANCE)
        .ifPresent(
            area ->
                result.warn(
                    "flood-events.warning.outline-area", area, Text.exact(basin.areaKm2())));
  }

  private void warnOfStorms() {
    result.warnOfYears(
        "flood-events.warning.rain-filled",
        found.yearsWhere(one -> !one.storm().fills().isEmpty()));
    result.warnOfYears(
        "flood-events.warning.one-neighbour",
        found.yearsWhere(
            one -> one.storm().fills().stream().map(Fill::neighbours).anyMatch(n -> n == 1)));
    if (!basin.rain().isEmpty()) {
      result.warnOfYears(
          "flood-events.warning.rain-missing",
          found.yearsWhere(one -> Double.isNaN(one.storm().depth())));
    }
    if (basin.sediment().isPresent()) {
      result.warnOfYears(
          "flood-events.warning.sediment-missing",
          found.yearsWhere(one -> Double.isNaN(one.sedimentYield())));
    }
    result.warnOfYears(
        "flood-events.warning.runoff-exceeds-rain",
        found.yearsWhere(one -> one.runoffCoefficient() > 1 || one.storm().depth() == 0));
  }

  private void method() {
    result.method(
        "flood-events.method.limits",
        FloodEvents.waterYears(settings).label(),
        basin.recessionDays(),
        100 * settings.get(EventSettings.MIN_DIP));
    result.method(
        "flood-events.method.base-flow",
        basin.outlet().unit().amount(found.baseFlow().rise()),
        found.baseFlow().recession());
    basin
        .truePeaks()
        .ifPresent(peaks -> result.method("flood-events.method.true-peaks", peaks.gauge().name()));
    if (!basin.rain().isEmpty()) {
      result.method("flood-events.method.storm", basin.concentrationDays());
    }
    if (!found.fills().isEmpty()) {
      result.method("flood-events.method.filling", Text.exact(basin.rain().maxDistanceKm()));
    }
    if (basin.sediment().isPresent()) {
      result.method("flood-events.method.sediment");
    }
    result.method("flood-events.method.caveats");
    result.cite("reference.dominguez-2000");
  }

  private static Text inWords(LocalDate day) {
    return Text.of(
        "flood-events.in-words",
        day.getDayOfMonth(),
        Text.of("study.month." + day.getMonthValue()),
        day.getYear());
  }
}
