package org.crecida.report.pdf;

import java.awt.image.BufferedImage;
import java.util.Locale;
import org.crecida.report.plot.Plot;
import org.crecida.result.Chart;

/** The PDF's charts and maps as pictures, for a format that cannot take its vectors. */
public final class Pictures {
  private static final double FINE = 300 / 72.0;

  /** Pixels to a point after so many fine pictures, which spares a long report's time and size. */
  private static final double COARSE = 200 / 72.0;

  private static final int MOST_FINE = 30;

  /** A drawing taller than this is reduced, letters and all, as far as they can be read. */
  private static final float PLACED_HEIGHT = 180;

  private static final float LEAST_SCALE = 0.85f;

  /** A PNG, and its size on paper in points. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Picture(byte[] png, float width, float height) {}

  private final Styles styles = Styles.load(new byte[1]);
  private final Glyphs glyphs = new Glyphs();
  private final Locale locale;
  private int drawn;

  public Pictures(Locale locale) {
    this.locale = locale;
  }

  /**
   * A chart or a map with its legend, no wider than a page's text and no taller than it must be.
   */
  public Picture of(Chart chart, float tallest) {
    return of(
        chart.isMap()
            ? new PdfMap(chart, styles, locale).fitted(tallest)
            : new PdfChart(Plot.of(chart, locale), styles, locale).fitted(tallest));
  }

  private Picture of(Strip strip) {
    // A frame's line on the very edge needs a margin.
    float width = PageLayout.WIDTH + 2;
    float height = strip.height() + 2;
    float share = Math.max(LEAST_SCALE, Math.min(1, PLACED_HEIGHT / height));
    double scale = share * (drawn++ < MOST_FINE ? FINE : COARSE);
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(scale * width),
            (int) Math.round(scale * height),
            BufferedImage.TYPE_INT_RGB);
    strip.drawing().accept(new Surface(new PictureCanvas(image, scale, glyphs), 1, -1));
    return new Picture(Png.of(image), share * width, share * height);
  }
}
