package org.crecida.web.chart;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.BoundingBox;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.crecida.browser.Chromium;
import org.crecida.report.Gallery;
import org.crecida.report.plot.Palette;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.webjars.WebJarVersionLocator;

/** The chart element alone in Chromium, with its files served from the class path. */
class ChartElementIT {
  private static final List<String> ERRORS = new ArrayList<>();

  private static Page page;

  @BeforeAll
  static void open() {
    page = Chromium.get().newPage();
    page.onPageError(ERRORS::add);
    page.route("**/*", ChartElementIT::serve);
  }

  @AfterAll
  static void close() {
    if (page != null) {
      page.close();
    }
  }

  @AfterEach
  void nothingWentWrong() {
    assertThat(ERRORS).isEmpty();
  }

  @Test
  void everyKindOfChartIsDrawnAndAccessible() {
    show(Languages.SPANISH, Gallery.charts());
    page.screenshot(
        new Page.ScreenshotOptions()
            .setFullPage(true)
            .setPath(Path.of("target/screenshots/charts.png")));

    assertThat(new AxeBuilder(page).analyze().getViolations())
        .extracting(rule -> rule.getId())
        .isEmpty();
    double shape = number("c => c.chartArea.width / c.chartArea.height", "calendar");
    assertThat(shape).isCloseTo(1, within(0.01));
  }

  @Test
  void aLabelIsOnItsOwnPointsSideOrLeftOutAndAWarnedOneGoesFirst() {
    show(Languages.ENGLISH, List.of());

    // A close pair by a line; then two points with room for one label between them.
    Object written =
        page.evaluate(
            """
            async () => {
              const { writeLabels } = await import('/elements/point-labels.js');
              const context = document.createElement('canvas').getContext('2d');
              context.measureText = (words) => ({ width: 5.5 * words.length }); // whatever fonts the machine has
              const at = (label, x, y, colour) => ({ label, x, y, pen: { radius: 3.2, marker: 'CIRCLE', colour } });
              const pair = writeLabels(context, [at('Naranjo', 100, 50), at('Tamazula', 115, 55)],
                { frame: new DOMRect(0, 0, 220, 110), lines: [[{ x: 0, y: 75 }, { x: 200, y: 25 }]] });
              const tight = writeLabels(context, [at('Sound', 4, 7), at('Warned', 66, 7, '%s')], { frame: new DOMRect(0, 0, 70, 14) });
              const own = ({ anchor, left, right }) => ((left + right) / 2 - 107) * (anchor.x - 107) > 0;
              return [...pair.filter(own), ...tight].map(({ anchor }) => anchor.label).sort();
            }
            """
                .formatted(Palette.ALERT));

    assertThat(written).isEqualTo(List.of("Naranjo", "Tamazula", "Warned"));
  }

  @Test
  void longNamesLeaveRoomForTheirAxisTitle() {
    Text name = Text.literal("El Sabino · máximo anual de gasto medio en 10 días");
    Trace years = Trace.of(name, Trace.Mark.POINTS, 0, List.of(Point.of(1985, 0)));
    Axis rows = Axis.categories(Text.literal("Estación"), List.of(name));
    show(
        Languages.SPANISH,
        List.of(Chart.of("chart.empty", Axis.linear(name), rows, List.of(years))));

    // In one step, before the chart can take its frame's size again.
    String left =
        "c => { c.stop().resize(480, 130); const [{ label, font, options }] = c.scales.y.getLabelItems(); c.ctx.font = font.string; return options.translation[0] - c.ctx.measureText(label).width; }";
    assertThat(number(left, "empty")).isBetween(22.0, 45.0);
  }

  @Test
  void aCurveIsReadAtTheNearestTickWithItsBand() {
    show(Languages.ENGLISH, List.of(Gallery.paper()));

    pointAt("paper", 4.58, 2370);

    // Closed form: 1000 − 300 ln(−ln 0.99) = 2,380.0, and the band is 0.9 and 1.12 times that.
    assertThat(page.locator(".tip")).containsText("Return period (years) 100");
    assertThat(page.locator(".tip")).containsText("≈ 2,380");
    assertThat(page.locator(".tip")).containsText("2,142 – 2,666");
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/chart-tooltip.png")));
  }

  @Test
  void theKeyboardReadsPointsWhoseNamesStayText() {
    show(Languages.nearest("es-CL"), List.of(Gallery.paper()));

    canvas().press("ArrowRight");
    assertThat(page.locator(".tip")).containsText("<b>1950");
    assertThat(page.locator(".tip")).containsText("2.110");
    canvas().press("ArrowDown");
    assertThat(page.locator(".tip")).containsText("Adopted");
  }

  @Test
  void theLegendIsOneStopForTabAndArrowsMoveWithinIt() {
    show(Languages.ENGLISH, List.of(Gallery.paper()));

    canvas().press("Tab");
    page.keyboard().press("ArrowLeft");
    page.keyboard().press("Space");

    assertThat(page.locator(".legend button").last()).hasAttribute("aria-pressed", "false");
    assertThat(page.locator("crecida-chart button[tabindex='0']")).hasCount(2);
  }

  @Test
  void aSingleDaysPeakInACenturyIsDrawnAndCanBeZoomedInto() {
    show(Languages.ENGLISH, List.of(Gallery.century()));
    double day = (double) LocalDate.of(1968, 9, 17).toEpochDay();

    String inked =
        "c => Math.max(...c.ctx.getImageData(2 * c.scales.x.getPixelForValue(%s) - 4, 2 * c.scales.y.getPixelForValue(8700), 8, 1).data)";
    assertThat(number(inked.formatted(day), "century")).isGreaterThan(100);
    pointAt("century", day, 9000);
    assertThat(page.locator(".tip")).containsText("Sep 17, 1968");
    for (int i = 0; i < 14; i++) {
      canvas().press("+");
    }
    assertThat(page.locator(".tip")).containsText("9,000");
    assertThat(number("c => c.scales.x.ticks.length", "century")).isBetween(3.0, 12.0);
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/chart-zoomed.png")));
  }

  @Test
  void zoomingIntoARecordBringsItsSmallFloodsUp() {
    show(Languages.ENGLISH, List.of(Gallery.century()));

    canvas().press("Home");
    canvas().press("+");
    canvas().press("+");
    // The first decades never pass 3,060.
    assertThat(number("c => c.scales.y.max", "century")).isBetween(2500.0, 3400.0);
    canvas().press("0");
    assertThat(number("c => c.scales.y.max", "century")).isGreaterThan(9000);
    assertThat(page.getByLabel("Show all")).isDisabled();
  }

  @Test
  void theWheelZoomsOnlyWithControlAndResetShowsAll() {
    show(Languages.ENGLISH, List.of(Gallery.paper()));
    Locator reset = page.getByLabel("Show all");
    pointAt("paper", 3, 2000);

    page.mouse().wheel(0, -100);
    assertThat(reset).isDisabled();
    page.keyboard().down("Control");
    page.mouse().wheel(0, -100);
    page.keyboard().up("Control");
    assertThat(reset).isEnabled();
    reset.click();
    assertThat(reset).isDisabled();
  }

  @Test
  void draggingZoomsToABoxAndWithShiftMovesIt() {
    show(Languages.ENGLISH, List.of(Gallery.paper()));

    drag(2, 4000, 6, 1000);
    assertThat(number("c => c.scales.x.min", "paper")).isCloseTo(2, within(0.05));
    assertThat(number("c => c.scales.y.max", "paper")).isCloseTo(4000, within(50.0));
    page.keyboard().down("Shift");
    drag(5, 2000, 3, 2000);
    page.keyboard().up("Shift");
    assertThat(number("c => c.scales.x.min", "paper")).isBetween(3.0, 4.1);
    assertThat(number("c => c.scales.x.max - c.scales.x.min", "paper")).isCloseTo(4, within(0.1));
  }

  @Test
  void thePictureIsSavedOnWhite() throws IOException {
    show(Languages.ENGLISH, List.of(Gallery.paper()));
    page.getByText("Model 3").click();

    Download download = page.waitForDownload(() -> page.getByLabel("Save as PNG").click());

    download.saveAs(Path.of("target/screenshots/chart-saved.png"));
    BufferedImage picture = ImageIO.read(download.path().toFile());
    assertThat(download.suggestedFilename()).isEqualTo("Chart of paper.png");
    assertThat(picture.getRGB(1, 1)).isEqualTo(0xFFFFFFFF);
    assertThat(number("c => c.getVisibleDatasetCount()", "paper")).isEqualTo(14);
  }

  private static void show(Locale locale, List<Chart> charts) {
    page.navigate("http://localhost/");
    for (Chart chart : charts) {
      page.evaluate(
          "([id, figure]) => document.querySelector('main').append(Object.assign(document.createElement('crecida-chart'), {id, figure}))",
          List.of(chart.key(), ChartView.figure(chart, locale)));
    }
    page.evaluate("import('/elements/crecida-chart.js')");
    assertThat(page.locator("crecida-chart[drawn]")).hasCount(charts.size());
  }

  private static Locator canvas() {
    return page.locator(".frame > canvas");
  }

  private static void pointAt(String key, double x, double y) {
    BoundingBox box = canvas().boundingBox();
    page.mouse()
        .move(
            box.x + number("c => c.scales.x.getPixelForValue(" + x + ")", key),
            box.y + number("c => c.scales.y.getPixelForValue(" + y + ")", key),
            new Mouse.MoveOptions().setSteps(8));
  }

  private static void drag(double fromX, double fromY, double toX, double toY) {
    pointAt("paper", fromX, fromY);
    page.mouse().down();
    pointAt("paper", toX, toY);
    page.mouse().up();
  }

  private static double number(String function, String key) {
    return ((Number)
            page.evaluate("(" + function + ")(document.getElementById('" + key + "').chart)"))
        .doubleValue();
  }

  private static void serve(Route route) {
    String path = URI.create(route.request().url()).getPath();
    if (path.equals("/")) {
      route.fulfill(
          new Route.FulfillOptions()
              .setContentType("text/html")
              .setBody(
                  "<!doctype html><html lang=en><title>Charts</title><main style='display:grid;grid-template-columns:1fr 1fr'><h1 style='grid-column:1/3;font-size:12px'>Charts</h1></main>"));
      return;
    }
    Matcher jar = Pattern.compile("/webjars/([^/]+)/(.*)").matcher(path);
    String resource =
        jar.matches()
            ? "/webjars/" + new WebJarVersionLocator().path(jar.group(1), jar.group(2))
            : path;
    try (InputStream in = ChartView.class.getResourceAsStream("/META-INF/resources" + resource)) {
      route.fulfill(
          in == null
              ? new Route.FulfillOptions().setStatus(404)
              : new Route.FulfillOptions()
                  .setContentType("text/javascript; charset=utf-8")
                  .setBodyBytes(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
