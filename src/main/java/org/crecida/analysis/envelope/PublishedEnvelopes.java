package org.crecida.analysis.envelope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Words;
import org.crecida.result.Block;
import org.crecida.result.Paragraph;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.study.Ids;
import org.crecida.study.Variable;
import org.crecida.text.Text;

/** Coefficients from other studies, beside the subregion's own (Campos-Aranda 2011, table 12). */
record PublishedEnvelopes(List<Curve> curves, Envelopes envelopes) {
  private static final Setting<String> SOURCE =
      Setting.required("envelope.published.source", new Words());

  // The limits are far above the world's envelopes, and catch a coefficient in another's column.
  private static final Setting<Double> CREAGER =
      Setting.optional("envelope.published.creager", Decimal.POSITIVE.upTo(1000));
  private static final Setting<Double> LOWRY =
      Setting.optional("envelope.published.lowry", Decimal.POSITIVE.upTo(100_000));
  private static final Setting<Double> FRANCOU_RODIER =
      Setting.optional("envelope.published.francou_rodier", Decimal.POSITIVE.upTo(8));

  static final Setting<List<Settings>> SETTING =
      Setting.optional(
              "envelope.setting.published",
              ListOf.of(Group.of(SOURCE, CREAGER, LOWRY, FRANCOU_RODIER)))
          .about(Scope.record(Members.REGION));

  static final MethodChange ADDED =
      MethodChange.addition("envelope.change.published").adding(SETTING);

  /** One published curve. */
  record Curve(String source, EnvelopeCurve family, double coefficient) {}

  private record Comparison(Curve published, Envelopes.Envelope own) {
    /** Francou and Rodier's curves are not parallel, so it is taken at the governing station. */
    double ratio() {
      double area = own.governing().area();
      return own.curve().flood(own.coefficient(), area)
          / own.curve().flood(published.coefficient, area);
    }
  }

  private record SiteFlood(UngaugedSite site, Curve published) {}

  static List<Curve> listed(Settings settings) {
    Set<String> sources = new HashSet<>();
    List<Curve> curves = new ArrayList<>();
    for (Settings row : settings.find(SETTING).orElse(List.of())) {
      String source = row.get(SOURCE);
      if (!sources.add(Ids.comparable(source))) {
        throw SETTING.refuse("envelope.refusal.repeated-source", source);
      }
      int before = curves.size();
      for (EnvelopeCurve family : EnvelopeCurve.values()) {
        row.find(fieldOf(family)).ifPresent(value -> curves.add(new Curve(source, family, value)));
      }
      if (curves.size() == before) {
        throw SETTING.refuse("envelope.refusal.no-coefficient", source);
      }
    }
    return curves;
  }

  private static Setting<Double> fieldOf(EnvelopeCurve family) {
    return switch (family) {
      case CREAGER -> CREAGER;
      case LOWRY -> LOWRY;
      case FRANCOU_RODIER -> FRANCOU_RODIER;
    };
  }

  /** A published curve's flood, in the unit of the series. */
  double at(Curve curve, double area) {
    return curve.family.flood(curve.coefficient, area) / envelopes.unit().metric();
  }

  /** For each source, the leading envelopes as shares of its curves. */
  List<Text> sentences(FloodBasis headline) {
    List<Text> sentences = new ArrayList<>();
    for (String source : sources()) {
      List<Text> shares =
          comparisons(source, headline).stream()
              .map(
                  one ->
                      Text.of(
                          one.own.curve() == EnvelopeCurve.FRANCOU_RODIER
                              ? "envelope.published.share-at"
                              : "envelope.published.share",
                          Text.fixed(100 * one.ratio(), 0),
                          one.own.curve().label(),
                          Text.exact(one.own.governing().area())))
              .toList();
      if (!shares.isEmpty()) {
        sentences.add(Text.of("envelope.answer.published", source, shares));
      }
    }
    return sentences;
  }

  /** For each source, whether its curves still envelop the floods that the stations have seen. */
  List<Block> verdicts() {
    List<Block> verdicts = new ArrayList<>();
    for (String source : sources()) {
      List<Comparison> observed = comparisons(source, FloodBasis.OBSERVED);
      List<Text> above =
          observed.stream()
              .filter(one -> one.ratio() > 1)
              .map(
                  one ->
                      Text.of("engine.case", one.own.curve().label(), one.own.governing().name()))
              .toList();
      if (!observed.isEmpty()) {
        verdicts.add(
            Paragraph.verdict(
                "published_verdict",
                above.isEmpty(),
                above.isEmpty()
                    ? Text.of("envelope.published.holds", source)
                    : Text.of("envelope.published.exceeded", source, above)));
      }
    }
    return verdicts;
  }

  Table table() {
    List<Comparison> rows =
        curves.stream()
            .flatMap(
                curve ->
                    envelopes.all().stream()
                        .filter(own -> own.curve() == curve.family)
                        .map(own -> new Comparison(curve, own)))
            .toList();
    TableBuilder<Comparison> table =
        Table.of("envelope.table.published_envelopes", rows)
            .text("envelope.published.source", row -> row.published.source)
            .term("column.curve", row -> row.own.curve().key(), EnvelopeCurve::label)
            .mixed("envelope.column.published", row -> row.published.coefficient);
    return EnvelopeTables.withBasis(table, row -> row.own.basis())
        .mixed("column.value", row -> row.own.coefficient())
        .headed(Text.of("envelope.published.own"))
        .number("envelope.column.ratio", Comparison::ratio)
        .pivot(EnvelopeTables.ACROSS, "value", "source", "curve", "published")
        .note("envelope.note.published")
        .build();
  }

  Table siteFloods(List<UngaugedSite> sites) {
    List<SiteFlood> rows =
        sites.stream()
            .flatMap(site -> curves.stream().map(curve -> new SiteFlood(site, curve)))
            .toList();
    return Table.of("envelope.table.published_floods", rows)
        .term("region.column.site", row -> row.site.id(), UngaugedSite.names(sites))
        .text("envelope.published.source", row -> row.published.source)
        .term("column.curve", row -> row.published.family.key(), EnvelopeCurve::label)
        .number("column.value", row -> at(row.published, row.site.area()))
        .headed(Variable.DISCHARGE.label())
        .in(envelopes.unit().symbol())
        .optional()
        .build();
  }

  private List<String> sources() {
    return curves.stream().map(Curve::source).distinct().toList();
  }

  private List<Comparison> comparisons(String source, FloodBasis basis) {
    return curves.stream()
        .filter(curve -> curve.source.equals(source))
        .flatMap(
            curve ->
                envelopes.of(basis).stream()
                    .filter(own -> own.curve() == curve.family)
                    .map(own -> new Comparison(curve, own)))
        .toList();
  }
}
