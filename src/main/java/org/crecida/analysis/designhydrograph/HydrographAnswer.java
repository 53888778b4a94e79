package org.crecida.analysis.designhydrograph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.text.Text;

/** The answer and the design values, which say what kind of flow they are. */
record HydrographAnswer(Design design, Settings settings) {

  void write(Result.Builder result) {
    for (Response event : design.events()) {
      if (event.isFlood()) {
        result.offer(value(event, FloodRole.PEAK));
        result.offer(value(event, FloodRole.VOLUME));
      }
    }
    Response headline = design.headline().orElse(null);
    if (headline == null) {
      result.answer("design-hydrograph.answer.none");
    } else if (!headline.isFlood()) {
      result.answer("design-hydrograph.answer.not-this", Text.exact(headline.name()));
    } else {
      answer(headline, result);
    }
  }

  private void answer(Response event, Result.Builder result) {
    PastFloods floods = design.floods();
    Unit driver = floods.unit(FloodRole.DRIVER);
    Unit peak = floods.unit(FloodRole.PEAK);
    Unit volume = floods.unit(FloodRole.VOLUME);
    Text period = Text.exact(event.name());
    double cause = event.value(FloodRole.DRIVER);
    result.answer(
        floods.isSediment()
            ? "design-hydrograph.answer.sediment"
            : "design-hydrograph.answer.water",
        driver.variable() == Variable.RAINFALL
            ? Text.of(
                floods.gauge(FloodRole.DRIVER).isBasinRain()
                    ? "design-hydrograph.of-basin-storm"
                    : "design-hydrograph.of-storm",
                period,
                driver.roughAmount(cause))
            : Text.of("design-hydrograph.of-event", period, driver.amount(cause)),
        qualified(peak.amount(event.value(FloodRole.PEAK)), FloodRole.PEAK),
        volume.amount(event.value(FloodRole.VOLUME)));
    if (design.crestAbovePeak() && event.hydrograph().isPresent()) {
      result.answer(floods.worded("crest", peak.amount(event.crest())));
    }
    result.answer(
        floods.worded(
            "on-their-own",
            period,
            peak.amount(design.marginal(event, FloodRole.PEAK)),
            volume.amount(design.marginal(event, FloodRole.VOLUME))));
    if (floods.isSediment()) {
      result.answer("design-hydrograph.answer.wash-load");
    } else {
      beforeRouting().ifPresent(result::answer);
    }
  }

  private Optional<String> beforeRouting() {
    Optional<String> peak = baseFlow(FloodRole.PEAK);
    Optional<String> volume = baseFlow(FloodRole.VOLUME);
    if (peak.isEmpty() || volume.isEmpty()) {
      return Optional.of("design-hydrograph.answer.imported");
    }
    if (!peak.equals(volume)) {
      return Optional.of("design-hydrograph.answer.mixed");
    }
    return peak.filter(HydrographSettings.EXCLUDED::equals)
        .map(direct -> "design-hydrograph.answer.direct");
  }

  private DesignValue value(Response event, FloodRole response) {
    PastFloods floods = design.floods();
    Text label =
        Text.of(
            "design-hydrograph.design-value",
            floods.label(response),
            floods.gauge(response).station().name());
    DesignValue.Alternative marginal =
        new DesignValue.Alternative(
            Text.of("design-hydrograph.trace.marginal"), design.marginal(event, response));
    return DesignValue.of(
            response.key(),
            qualified(label, response),
            event.name(),
            event.value(response),
            floods.unit(response).symbol())
        .asHeadline(design.leads(event))
        .beside(List.of(marginal));
  }

  /** Ordinates get copied out for routing, so their title says whether base flow is in them. */
  Text withBaseFlow(Text title) {
    return baseFlow(FloodRole.PEAK).equals(baseFlow(FloodRole.VOLUME))
        ? qualified(title, FloodRole.VOLUME)
        : title;
  }

  /** The words, followed by what is known of the kind of peak and of the base flow. */
  private Text qualified(Text words, FloodRole response) {
    List<Text> facts = new ArrayList<>();
    if (response == FloodRole.PEAK) {
      design.floods().peakInWords().ifPresent(facts::add);
    }
    if (!design.floods().isSediment()) {
      baseFlow(response)
          .ifPresent(
              state -> facts.add(Text.of("design-hydrograph.base-flow." + state).inSentence()));
    }
    return facts.isEmpty() ? words : Text.of("engine.case", words, Text.join("; ", facts));
  }

  /** Whether base flow is in a response: known of measured events, and stated for others. */
  private Optional<String> baseFlow(FloodRole response) {
    Gauge gauge = design.floods().gauge(response);
    if (gauge.producer() == null) {
      return settings.find(HydrographSettings.BASE_FLOW);
    }
    return Optional.of(
        gauge.series().id().equals("total_peak")
            ? HydrographSettings.INCLUDED
            : HydrographSettings.EXCLUDED);
  }
}
