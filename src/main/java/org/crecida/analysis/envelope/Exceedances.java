package org.crecida.analysis.envelope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.result.Warning;
import org.crecida.text.Text;

/**
 * The observed floods that lie above envelopes.
 *
 * @param ofExcluded the largest floods observed at the stations that are left out
 */
record Exceedances(
    Envelopes envelopes, Validity validity, List<Envelopes.Flood> ofExcluded, FloodBasis headline) {

  /** An observed flood above one envelope. */
  record Row(Envelopes.Flood flood, Envelopes.Envelope envelope, boolean excluded) {
    double limit() {
      return envelope.at(flood.area());
    }
  }

  /** Those above a design envelope of the longest return period, at any station. */
  List<Row> aboveLongest() {
    return envelopes.bases().stream()
        .filter(FloodBasis::isDesign)
        .max(Comparator.comparingDouble(FloodBasis::returnPeriod))
        .stream()
        .flatMap(
            longest ->
                Stream.concat(
                    above(envelopes.floodsOf(FloodBasis.OBSERVED), longest, false),
                    above(ofExcluded, longest, true)))
        .toList();
  }

  /** Two codes with one message, so that people read of each flood in one place. */
  List<Warning> warnings() {
    List<String> codes = new ArrayList<>();
    List<Text> sentences = new ArrayList<>();
    List<Row> longest = aboveLongest();
    if (!longest.isEmpty()) {
      codes.add("observed-above-envelope");
      sentences.add(
          Text.of(
              "envelope.exceeding.longest",
              Text.exact(longest.get(0).envelope().basis().returnPeriod()),
              Text.some(longest.stream().map(this::named).distinct().toList())));
    }
    List<Text> hidden = ofExcluded.stream().flatMap(flood -> hidden(flood).stream()).toList();
    if (!hidden.isEmpty()) {
      codes.add("excluded-above-envelope");
      sentences.addAll(hidden);
    }
    sentences.add(Text.of("envelope.exceeding.advice"));
    return codes.stream().map(code -> new Warning(code, Text.join(" ", sentences))).toList();
  }

  /** Says how far an excluded station's flood lies above the headline and observed envelopes. */
  private Optional<Text> hidden(Envelopes.Flood flood) {
    List<Text> exceeded = new ArrayList<>();
    for (FloodBasis basis : Stream.of(headline, FloodBasis.OBSERVED).distinct().toList()) {
      envelopes.exceededBy(flood, basis).stream()
          .mapToDouble(one -> one.at(flood.area()))
          .min()
          .ifPresent(
              lowest -> {
                Text excess = Text.fixed(Math.max(1, 100 * (flood.value() - lowest) / lowest), 0);
                exceeded.add(
                    basis.isDesign()
                        ? Text.of(
                            "envelope.exceeding.design", excess, Text.exact(basis.returnPeriod()))
                        : Text.of("envelope.exceeding.observed", excess));
              });
    }
    return exceeded.stream()
        .reduce((first, second) -> Text.of("envelope.exceeding.both", first, second))
        .map(
            curves ->
                Text.of(
                    flood.area() < validity.least() || flood.area() > validity.most()
                        ? "envelope.exceeding.left-out-beyond"
                        : "envelope.exceeding.left-out",
                    flood.name(),
                    envelopes.unit().amount(flood.value()),
                    curves,
                    Text.exact(flood.area())));
  }

  private Stream<Row> above(List<Envelopes.Flood> floods, FloodBasis basis, boolean excluded) {
    return floods.stream()
        .flatMap(
            flood ->
                envelopes.exceededBy(flood, basis).stream()
                    .map(one -> new Row(flood, one, excluded)));
  }

  /** An excluded station's flood is told in a sentence of its own. */
  private Text named(Row row) {
    return row.excluded()
        ? row.flood().name()
        : Text.of("engine.case", row.flood().name(), envelopes.unit().amount(row.flood().value()));
  }
}
