package org.crecida.web.chart;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasStyle;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import org.crecida.report.plot.Plot;
import org.crecida.result.Chart;
import org.crecida.text.Languages;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/**
 * A chart with its legend and toolbar, without its title or note. The element has the attribute
 * {@code drawn} once the browser has drawn it; the CSS property {@code --chart-height} sizes it.
 */
@Tag("crecida-chart")
public final class ChartView extends Component implements HasStyle, LocaleChangeObserver {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .build();

  private final Chart chart;

  public ChartView(Chart chart) {
    this.chart = chart;
    getElement().setAttribute("data-chart", chart.key());
  }

  @Override
  protected void onAttach(AttachEvent event) {
    event.getUI().getPage().addJsModule("context://elements/crecida-chart.js");
  }

  /** Vaadin also calls this on attaching. */
  @Override
  public void localeChange(LocaleChangeEvent event) {
    getElement().setProperty("figure", figure(chart, getLocale()));
  }

  /** What the element draws: the type {@code Figure} of {@code figure.js}, as JSON. */
  static String figure(Chart chart, Locale wanted) {
    Locale locale = Languages.nearest(wanted);
    Plot plot = Plot.of(chart, locale);
    Map<String, String> words =
        Map.of(
            "zoomIn", Text.of("chart.zoom-in").in(locale),
            "zoomOut", Text.of("chart.zoom-out").in(locale),
            "reset", Text.of("chart.reset").in(locale),
            "save", Text.of("chart.save").in(locale),
            "hint", Text.of("chart.hint").in(locale),
            "keys", Text.of("chart.keys").in(locale),
            "legend", Text.of("chart.legend").in(locale),
            "empty", Text.of("chart.empty").in(locale));
    String digits = Numbers.fixed(1000.5, 1, locale);
    try {
      return JSON.writeValueAsString(
          Map.of(
              "plot", plot,
              "words", words,
              "locale", locale.toLanguageTag(),
              "group", digits.substring(1, 2),
              "decimal", String.valueOf(Numbers.decimalMark(locale))));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
