package org.crecida.analysis.routing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crecida.analysis.reservoir.Dam;
import org.crecida.analysis.reservoir.ReservoirUnits;
import org.crecida.hydrology.routing.Rating;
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
    ReservoirUnits units = floods.units();
    Text name = floods.inflows().name();
    double period = flood.period();
    boolean leads = floods.leads(flood);
    Dam dam = floods.dam().orElse(null);
    if (dam != null) {
      Text label = Text.of("routing.value.level", name);
      DesignValue level =
          DesignValue.of("level", label, period, flood.maxElevation(), units.length());
      result.offer(at(dam, level).withDecimals(2).asHeadline(leads));
    }
    if (dam != null && dam.crest().isPresent()) {
      Text label = Text.of("routing.value.freeboard", name);
      DesignValue freeboard =
          DesignValue.of("freeboard", label, period, flood.below(dam.crest()), units.length());
      result.offer(at(dam, freeboard).withDecimals(2));
    }
    DesignValue outflow =
        DesignValue.of(
            "outflow",
            Text.of("routing.value.outflow", name),
            period,
            flood.passage().maxOutflow(),
            units.flow().symbol());
    result.offer((dam == null ? outflow : at(dam, outflow)).asHeadline(leads));
    DesignValue inflow =
        DesignValue.of(
            "inflow",
            Text.of("routing.value.inflow", name),
            period,
            flood.flood().peak(),
            units.flow().symbol());
    DesignValue volume =
        DesignValue.of(
            "volume",
            Text.of("routing.value.volume", name),
            period,
            flood.ownVolume(),
            units.volume().symbol());
    result.offer(dam == null ? inflow : at(dam, inflow, "inflow " + floods.inflows().peaks()));
    result.offer(dam == null ? volume : at(dam, volume));
  }

  /** Floods of one return period through the same storage and outlets estimate the same thing. */
  private static DesignValue at(Dam dam, DesignValue value) {
    return at(dam, value, value.quantity());
  }

  /** {@code what} tells a daily mean from an instantaneous peak. */
  private static DesignValue at(Dam dam, DesignValue value, String what) {
    String works = List.of(dam.table(), dam.rating().map(Rating::rows), dam.spillway()).toString();
    return value.hasPeriod()
        ? value.about(what + " at dam " + UUID.nameUUIDFromBytes(works.getBytes(UTF_8)))
        : value;
  }
}
