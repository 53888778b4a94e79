package org.crecida.web.map;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.HasStyle;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import com.vaadin.flow.server.VaadinService;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crecida.analysis.StationMap;
import org.crecida.report.plot.BaseMap;
import org.crecida.report.plot.MapFrame;
import org.crecida.report.plot.Palette;
import org.crecida.report.plot.Plot;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.study.Station;
import org.crecida.text.Languages;
import org.crecida.text.Text;

/**
 * A map with its legend, without its title or note. The element has the attribute {@code drawn}
 * once the browser has drawn it; the CSS property {@code --map-height} sizes it.
 */
@Tag("crecida-map")
public final class MapView extends Component implements HasStyle, LocaleChangeObserver {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .build();

  private Chart map;
  private boolean pressable;
  private boolean drawable;

  public MapView(Chart map) {
    this.map = map;
    getElement().setAttribute("data-chart", map.key());
  }

  /** Shows other traces, and stays where the user has moved to. */
  public void show(Chart other) {
    map = other;
    send();
  }

  /** Tells which of these stations the user presses. */
  public MapView onPress(List<Station> stations, Consumer<Station> pressed) {
    pressable = true;
    addListener(
        Pressed.class,
        event -> among(stations, event.places).stream().findFirst().ifPresent(pressed));
    return this;
  }

  /** Lets the user draw a line around some of these stations, and tells which. */
  public MapView onEnclose(List<Station> stations, Consumer<List<Station>> enclosed) {
    drawable = true;
    addListener(Enclosed.class, event -> enclosed.accept(among(stations, event.places)));
    return this;
  }

  @Override
  protected void onAttach(AttachEvent event) {
    event.getUI().getPage().addJsModule("context://elements/crecida-map.js");
  }

  /** Vaadin also calls this on attaching. */
  @Override
  public void localeChange(LocaleChangeEvent event) {
    send();
  }

  /** The user has pressed a place. */
  @DomEvent("place-pressed")
  public static final class Pressed extends ComponentEvent<MapView> {
    private final String places;

    public Pressed(MapView map, boolean fromClient, @EventData("event.detail") String places) {
      super(map, fromClient);
      this.places = places;
    }
  }

  /** The user has drawn a line around some places. */
  @DomEvent("places-enclosed")
  public static final class Enclosed extends ComponentEvent<MapView> {
    private final String places;

    public Enclosed(MapView map, boolean fromClient, @EventData("event.detail") String places) {
      super(map, fromClient);
      this.places = places;
    }
  }

  /** A spot as the element was sent it. */
  private record Place(double x, double y, String label) {
    Point point() {
      return Point.of(x, y).named(Text.literal(label));
    }
  }

  private static List<Station> among(List<Station> stations, String places) {
    try {
      Set<Point> points =
          Arrays.stream(JSON.readValue(places, Place[].class))
              .map(Place::point)
              .collect(Collectors.toSet());
      return stations.stream()
          .filter(one -> StationMap.pointOf(one).filter(points::contains).isPresent())
          .toList();
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What the element draws: the type {@code MapFigure} of {@code map/figure.js}, as JSON. */
  private void send() {
    Locale locale = Languages.nearest(getLocale());
    Plot plot = Plot.of(map, locale);
    Map<String, String> words =
        Map.of(
            "zoomIn", Text.of("chart.zoom-in").in(locale),
            "zoomOut", Text.of("chart.zoom-out").in(locale),
            "reset", Text.of("chart.reset").in(locale),
            "keys", Text.of("map.keys").in(locale),
            "draw", Text.of("map.draw").in(locale),
            "drawing", Text.of("map.drawing").in(locale),
            "credit", Text.of("map.credit").in(locale));
    List<Map<String, Object>> base =
        Arrays.stream(BaseMap.Kind.values())
            .map(
                kind ->
                    Map.<String, Object>of(
                        "kind", Text.keyOf(kind),
                        "line", kind.line,
                        "fill", kind.fill,
                        "width", kind.width))
            .toList();
    try {
      getElement()
          .setProperty(
              "figure",
              JSON.writeValueAsString(
                  Map.of(
                      "title",
                      plot.title(),
                      "layers",
                      plot.layers(),
                      "frame",
                      MapFrame.of(map),
                      "sea",
                      Palette.SEA,
                      "base",
                      base,
                      "tiles",
                      VaadinService.getCurrent().getInstantiator().getOrCreate(TileServer.class),
                      "pressable",
                      pressable,
                      "drawable",
                      drawable,
                      "words",
                      words)));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
