package org.crecida.report.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.crecida.report.DeliverableReport.Adopted;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Estimates;
import org.crecida.result.Sheet;
import org.crecida.study.Series;
import org.crecida.study.Variable;
import org.crecida.text.Languages;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** The values adopted of one quantity of one run, with all that they are to be judged against. */
public final class Flood {
  /** More models than this are shown by the highest and the lowest. */
  private static final int MOST_NAMED = 3;

  private static final Set<String> LIST_THEIR_FIT =
      Set.of("at-site", "bayesian", "bulletin-17c", "threshold-peaks", "trend");

  private final List<Adopted> adopted;
  final List<DesignValue> computed;
  final Text source;
  final Place place;
  final List<HeldRun> runs;

  /**
   * What the other runs give for the same flood, and the run's own other methods if they are few.
   */
  final List<Curve> estimates = new ArrayList<>();

  final List<Curve> models = new ArrayList<>();

  /** The floods of the gauges that stand for a site. They are of other basins, as they stand. */
  final List<Curve> gauges = new ArrayList<>();

  Flood(List<Adopted> values, List<HeldRun> runs) {
    adopted =
        values.stream()
            .sorted(Comparator.comparingDouble(one -> one.value().returnPeriod()))
            .toList();
    this.runs = runs;
    HeldRun run = runs.get(run());
    source = run.name();
    computed =
        run.values().stream()
            .filter(one -> one.quantity().equals(first().quantity()))
            .sorted(Comparator.comparingDouble(DesignValue::returnPeriod))
            .toList();
    place = Place.of(first(), run, runs);
    List<Estimates.Offer> offers =
        runs.stream().map(one -> new Estimates.Offer(one.name(), one.values())).toList();
    List<DesignValue> unrounded = unrounded();
    Estimates.of(first(), offers).columns().stream()
        .filter(column -> column.run() != run() && !first().isBy(column.name()))
        .map(column -> Curve.of(column.name(), column.values()))
        .filter(one -> !one.gives(unrounded))
        .forEach(estimates::add);
    List<Curve> own =
        Curve.alternativesOf(computed).stream()
            .filter(one -> !one.gives(unrounded) && !estimates.contains(one))
            .toList();
    (own.size() <= MOST_NAMED || first().ungauged() ? estimates : models).addAll(own);
    if (first().ungauged()) {
      place.records().forEach(gauge -> floodsAt(gauge, offers).ifPresent(gauges::add));
    }
  }

  /** Its values, by rising return period. */
  public List<Adopted> adopted() {
    return adopted;
  }

  /** The position of its run. */
  public int run() {
    return adopted.get(0).run();
  }

  /** What is the same in every revision, and tells it from the others of its run. */
  public String quantity() {
    return first().quantity();
  }

  public Text title() {
    return adopted.size() == 1 ? first().title() : first().label();
  }

  /** Whether it has models that {@link #sheet} leaves out, unless asked for each. */
  public boolean hasManyModels() {
    return outerModels().size() < models.size();
  }

  /** A column for each adopted value, and a row for each thing to compare it with. */
  public Sheet sheet(boolean eachModel, Locale locale) {
    return new FloodSheet(this, locale).sheet(eachModel);
  }

  /** Its frequency plot, unless there is a single point to plot. */
  public Optional<Chart> chart() {
    return new FloodChart(this).chart();
  }

  /** The caption of its {@link #sheet}. */
  public Text caption() {
    return gauges.isEmpty() && values().stream().allMatch(value -> others(value).isEmpty())
        ? title()
        : Text.of("brief.table.compared", title());
  }

  /** Its fit, a site's area, and the largest flood observed. */
  public List<Text> findings() {
    List<Text> findings = new ArrayList<>();
    fit().ifPresent(name -> findings.add(Text.of("brief.fit", name)));
    if (type().equals("joint") && !(estimates.isEmpty() && models.isEmpty())) {
      findings.add(Text.of("brief.models.some"));
    } else if (hasManyModels()) {
      findings.add(Text.of("brief.models.outer"));
    }
    if (first().ungauged() && place.area() != null) {
      findings.add(Text.of("brief.area", AreaUnit.beside(first().unit()).amount(place.area())));
    }
    if (adopted.size() == 1) {
      specific(first())
          .ifPresent(
              one -> findings.add(Text.of("brief.specific.is", perArea(one, first().unit()))));
    }
    place
        .record()
        .ifPresent(
            gauge ->
                gauge.largest(runs).ifPresent(largest -> findings.add(observed(gauge, largest))));
    if (!gauges.isEmpty()) {
      findings.add(Text.of("brief.gauges." + Text.keyOf(place.kinship())));
    }
    return findings;
  }

  /** The notes of its values, each with its return period if there are several. */
  public List<Text> notes() {
    return adopted.stream()
        .filter(one -> !one.notes().isEmpty())
        .map(one -> at(List.of(one), Text.join(" ", one.notes())))
        .toList();
  }

  /** Each reason once, with the return periods that it is for unless it is for all. */
  public List<Text> reasons() {
    Map<String, List<Adopted>> byReason = new LinkedHashMap<>();
    adopted.forEach(
        one -> byReason.computeIfAbsent(one.reason(), same -> new ArrayList<>()).add(one));
    return byReason.entrySet().stream()
        .map(
            one ->
                at(
                    one.getValue(),
                    one.getKey().isBlank()
                        ? Text.of("engine.exclusion.no-reason")
                        : Text.of("deliverable.reason", one.getKey())))
        .toList();
  }

  DesignValue first() {
    return adopted.get(0).value();
  }

  List<DesignValue> values() {
    return adopted.stream().map(Adopted::value).toList();
  }

  /** The type of its analysis. */
  String type() {
    return runs.get(run()).calculation().type();
  }

  /** What the other estimates and the other models give for one of its values. */
  List<Double> others(DesignValue value) {
    return Stream.concat(
            replaced(value).stream(),
            Stream.concat(estimates.stream(), models.stream())
                .flatMap(curve -> curve.at(value).stream()))
        .toList();
  }

  /** The run's own figure, where another was typed in its place. */
  Optional<Double> replaced(DesignValue value) {
    boolean typed =
        adopted.stream()
            .filter(one -> one.value().equals(value))
            .flatMap(one -> one.notes().stream())
            .anyMatch(
                note ->
                    note instanceof Text.Message words
                        && words.key().equals("adoption.note.typed"));
    return typed ? Curve.of(source, computed).at(value) : Optional.empty();
  }

  /** The models that give the highest or the lowest figure for one of its values. */
  List<Curve> outerModels() {
    List<Curve> outer = new ArrayList<>();
    for (DesignValue value : values()) {
      List<Curve> rising =
          models.stream()
              .filter(one -> one.at(value).isPresent())
              .sorted(Comparator.comparingDouble(one -> one.at(value).orElseThrow()))
              .toList();
      if (!rising.isEmpty()) {
        outer.addAll(List.of(rising.get(rising.size() - 1), rising.get(0)));
      }
    }
    return outer.stream().distinct().toList();
  }

  /** A discharge over its basin's area. */
  Optional<Double> specific(DesignValue value) {
    boolean discharge =
        Variable.DISCHARGE.units().stream()
            .anyMatch(
                unit ->
                    unit.symbol().in(Languages.ENGLISH).equals(value.unit().in(Languages.ENGLISH)));
    return Optional.ofNullable(place.area())
        .filter(area -> discharge && area > 0)
        .map(area -> value.value() / area);
  }

  static Text perArea(double perKm2, Text unit) {
    AreaUnit area = AreaUnit.beside(unit);
    double specific = area.per(perKm2);
    return Text.of(
        "result.amount",
        Text.number(Precision.round(specific, Math.max(0, Numbers.decimalsFor(specific) - 1))),
        Text.join("/", List.of(unit, area.symbol())));
  }

  private Text at(List<Adopted> some, Text words) {
    return some.size() == adopted.size()
        ? words
        : Text.join(
            ". ",
            List.of(
                Text.of(
                    "brief.period",
                    Text.join(
                        "; ",
                        some.stream().map(one -> Text.exact(one.value().returnPeriod())).toList())),
                words));
  }

  /** Its values as the run gives them. */
  private List<DesignValue> unrounded() {
    return computed.stream()
        .filter(one -> values().stream().anyMatch(value -> value.isAt(one.returnPeriod())))
        .toList();
  }

  /**
   * The one alternative that gives its values, of an analysis that lists its own fit among them.
   */
  private Optional<Text> fit() {
    List<Curve> same =
        Curve.alternativesOf(computed).stream().filter(one -> one.gives(unrounded())).toList();
    return same.size() == 1
            && LIST_THEIR_FIT.contains(type())
            && values().stream().allMatch(value -> replaced(value).isEmpty())
        ? Optional.of(same.get(0).name())
        : Optional.empty();
  }

  /** A gauge's floods by its own record. The regional curve would be no check on itself. */
  private Optional<Curve> floodsAt(GaugeRecord gauge, List<Estimates.Offer> offers) {
    return Estimates.of(first().about(gauge.reference()), offers).columns().stream()
        .sorted(
            Comparator.comparing(column -> !column.values().get(0).quantity().equals("adopted")))
        .flatMap(
            column ->
                runs.get(column.run()).calculation().type().equals("regional")
                    ? Curve.alternativesOf(column.values()).stream()
                        .map(
                            one ->
                                new Curve(Text.of("brief.gauge.local", gauge.name()), one.values()))
                    : Stream.of(
                        Curve.of(
                            Text.of("brief.gauge.by", gauge.name(), column.name()),
                            column.values())))
        .filter(curve -> curve.at(first()).isPresent())
        .findFirst();
  }

  private Text observed(GaugeRecord gauge, GaugeRecord.Largest largest) {
    Series series = gauge.series();
    List<Text> facts = new ArrayList<>();
    Text amount = gauge.amount(largest);
    facts.add(
        largest.year() == null
            ? amount
            : Text.of("brief.in-year", amount, Text.year(largest.year())));
    Double area = gauge.station().areaKm2();
    if (area != null && series.variable() == Variable.DISCHARGE) {
      facts.add(perArea(largest.value() / area, series.unit().symbol()));
    }
    Place.Kinship kinship = place.kinship();
    Text observed =
        Text.of("brief.observed." + Text.keyOf(kinship), gauge.name(), Text.join("; ", facts));
    return runs.stream()
        .filter(run -> kinship == Place.Kinship.SIMILAR && gauge.isLeftOutOf(run))
        .findFirst()
        .map(run -> Text.join(" ", List.of(observed, Text.of("brief.left-out", run.name()))))
        .orElse(observed);
  }
}
