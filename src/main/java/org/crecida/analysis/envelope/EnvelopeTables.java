package org.crecida.analysis.envelope;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.study.Variable;
import org.crecida.text.Text;

/** The tables of the envelope analysis, laid out for reading with a column for each basis. */
final class EnvelopeTables {
  static final String ACROSS = "floods";

  private final Members members;
  private final Envelopes envelopes;
  private final Text unit;

  private record Coefficient(EnvelopeCurve curve, Envelopes.Flood flood) {}

  private record SiteFlood(UngaugedSite site, Envelopes.Envelope envelope) {}

  EnvelopeTables(Members members, Envelopes envelopes) {
    this.members = members;
    this.envelopes = envelopes;
    unit = members.unit().symbol();
  }

  Table stationFloods() {
    TableBuilder<Envelopes.Flood> table =
        Table.of("envelope.table.station_floods", envelopes.floods())
            .term("column.station", flood -> flood.station().id(), members::name);
    return withBasis(table, Envelopes.Flood::basis)
        .number("column.value", Envelopes.Flood::value)
        .headed(Variable.DISCHARGE.label())
        .in(unit)
        .number("column.specific", flood -> flood.value() / flood.area())
        .in(Text.of("envelope.per-area", unit))
        .exact("region.column.area_km2", Envelopes.Flood::area)
        .pivot(ACROSS, "value", "station", "area_km2")
        .prominence(members.prominence())
        .build();
  }

  Table coefficients() {
    List<Coefficient> rows =
        Arrays.stream(EnvelopeCurve.values())
            .flatMap(
                curve -> envelopes.floods().stream().map(flood -> new Coefficient(curve, flood)))
            .toList();
    TableBuilder<Coefficient> table =
        Table.of("envelope.table.coefficients", rows)
            .term("column.station", row -> row.flood().station().id(), members::name)
            .term("column.curve", row -> row.curve().key(), EnvelopeCurve::label);
    return withBasis(table, row -> row.flood().basis())
        .mixed("column.value", row -> envelopes.coefficient(row.curve(), row.flood()))
        .headed(Text.of("envelope.coefficient"))
        .pivot(ACROSS, "value", "curve", "station")
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  Table envelopes() {
    return byEnvelope("envelope.table.envelopes")
        .pivot(ACROSS, "value", "curve")
        .note("envelope.note.metric")
        .build();
  }

  /** The same rows, shown by the station that sets each curve. */
  Table governing() {
    return byEnvelope("envelope.table.governing").pivot(ACROSS, "station", "curve").build();
  }

  /** People read the range in the answer. */
  Table validity(Validity validity) {
    return Table.of("envelope.table.validity", List.of(validity))
        .exact("region.column.min_area_km2", Validity::least)
        .exact("region.column.max_area_km2", Validity::most)
        .prominence(Table.Prominence.NONE)
        .build();
  }

  Table siteFloods(List<UngaugedSite> sites, Validity validity) {
    List<SiteFlood> rows =
        sites.stream()
            .flatMap(site -> envelopes.all().stream().map(one -> new SiteFlood(site, one)))
            .toList();
    Predicate<SiteFlood> inRange = row -> row.site().within(validity.least(), validity.most());
    TableBuilder<SiteFlood> table =
        Table.of("envelope.table.site_floods", rows)
            .term("region.column.site", row -> row.site().id(), UngaugedSite.names(sites))
            .term("column.curve", row -> row.envelope().curve().key(), EnvelopeCurve::label);
    return withBasis(table, row -> row.envelope().basis())
        .number("column.value", row -> row.envelope().at(row.site().area()))
        .headed(Variable.DISCHARGE.label())
        .in(unit)
        .flag("region.column.in_range", inRange::test)
        .doubt(inRange.negate())
        .pivot(ACROSS, "value", "site", "curve")
        .note(
            rows.stream().allMatch(inRange) ? "envelope.note.sites" : "envelope.note.sites-outside",
            Text.of("envelope.note.sites"))
        .build();
  }

  Table exceedances(List<Exceedances.Row> rows) {
    return Table.of("envelope.table.exceedances", rows)
        .term("column.station", row -> row.flood().station().id(), members::name)
        .term("column.curve", row -> row.envelope().curve().key(), EnvelopeCurve::label)
        .number("envelope.column.observed", row -> row.flood().value())
        .in(unit)
        .number("envelope.column.envelope", Exceedances.Row::limit)
        .in(unit)
        .flag("envelope.column.excluded", Exceedances.Row::excluded)
        .prominence(rows.isEmpty() ? Table.Prominence.DETAIL : Table.Prominence.MAIN)
        .build();
  }

  private TableBuilder<Envelopes.Envelope> byEnvelope(String title) {
    TableBuilder<Envelopes.Envelope> table =
        Table.of(title, envelopes.all())
            .term("column.curve", one -> one.curve().key(), EnvelopeCurve::label);
    return withBasis(table, Envelopes.Envelope::basis)
        .mixed("column.value", Envelopes.Envelope::coefficient)
        .headed(Text.of("envelope.coefficient"))
        .term("column.station", one -> one.governing().station().id(), members::name);
  }

  static <R> TableBuilder<R> withBasis(TableBuilder<R> table, Function<R, FloodBasis> of) {
    return table
        .term(
            "envelope.column.basis",
            of.andThen(FloodBasis::key),
            key -> Text.of("envelope.basis." + key))
        .exact("column.return_period", of.andThen(FloodBasis::returnPeriod))
        .term(
            "envelope.column.floods",
            of.andThen(FloodBasis::heading),
            key ->
                key.equals(FloodBasis.OBSERVED.heading())
                    ? FloodBasis.OBSERVED.label()
                    : Text.exact(Double.parseDouble(key)));
  }
}
