package org.crecida.analysis.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.reservoir.Dam;
import org.crecida.analysis.reservoir.ReservoirUnits;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.text.Text;

/** The answer in words, and the figures that a deliverable can adopt. */
final class RoutingAnswer {
  private RoutingAnswer() {}

  static void addTo(Result.Builder result, RoutedFloods floods) {
    RoutedFlood lead = floods.headline();
    ReservoirUnits units = floods.units();
    Text inflow = units.flow().amount(lead.flood().peak());
    Text outflow = units.flow().amount(lead.passage().maxOutflow());
    Dam dam = floods.dam().orElse(null);
    if (dam == null) {
      result.answer(
          "routing.answer.reach",
          lead.flood().name(),
          inflow,
          outflow,
          Text.twoDecimals(lead.passage().hourOfMax()));
    } else {
      Text level = units.level(lead.maxElevation());
      boolean extrapolated = lead.maxElevation() > dam.reservoir().top();
      result.answer(
          "routing.answer.level",
          lead.flood().name(),
          extrapolated ? Text.of("routing.extrapolated", level) : level,
          inflow,
          outflow);
      verdict(lead, dam).ifPresent(result::answer);
      result.answer("routing.answer.no-period", units.level(dam.reservoir().initialElevation()));
    }
    result.answer("routing.answer.origin", floods.inflows().origin());
    floods.all().forEach(one -> offer(result, floods, one));
  }

  /** How the highest level stands to each level of the dam that is given. */
  static Optional<Text> verdict(RoutedFlood flood, Dam dam) {
    List<Text> sentences = new ArrayList<>();
    double margin = flood.below(dam.designLevel());
    double freeboard = flood.below(dam.crest());
    if (dam.crest().isPresent()) {
      sentences.add(
          Text.of(
              freeboard < 0 ? "routing.answer.over-crest" : "routing.answer.freeboard",
              dam.units().level(Math.abs(freeboard))));
    }
    if (dam.designLevel().isPresent()) {
      sentences.add(
          Text.of(
              margin < 0 ? "routing.answer.over-design" : "routing.answer.under-design",
              dam.units().level(Math.abs(margin))));
    }
    return sentences.isEmpty() ? Optional.empty() : Optional.of(Text.join(" ", sentences));
  }

  private static void offer(Result.Builder result, RoutedFloods floods, RoutedFlood flood) {
    Text origin = floods.inflows().origin();
    boolean leads = floods.leads(flood);
    if (floods.dam().isPresent()) {
      result.offer(
          DesignValue.of(
                  "level",
                  Text.of("routing.value.level", origin),
                  flood.period(),
                  flood.maxElevation(),
                  floods.units().length())
              .withDecimals(2)
              .asHeadline(leads));
    }
    result.offer(
        DesignValue.of(
                "outflow",
                Text.of("routing.value.outflow", origin),
                flood.period(),
                flood.passage().maxOutflow(),
                floods.units().flow().symbol())
            .asHeadline(leads));
    result.offer(
        DesignValue.of(
            "inflow",
            Text.of("routing.value.inflow", origin),
            flood.period(),
            flood.flood().peak(),
            floods.units().flow().symbol()));
    result.offer(
        DesignValue.of(
            "volume",
            Text.of("routing.value.volume", origin),
            flood.period(),
            flood.ownVolume(),
            floods.units().volume().symbol()));
  }
}
