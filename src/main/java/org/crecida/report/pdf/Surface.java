package org.crecida.report.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGState;
import java.awt.Color;

/** A page to draw on, in points from an origin, with y running down. */
record Surface(PdfContentByte pdf, float left, float top) {
  static final float FLUSH_LEFT = 0;
  static final float CENTRED = 0.5f;
  static final float FLUSH_RIGHT = 1;
  static final String WHITE = "#FFFFFF";

  /** The height of a capital letter, as a share of the font's size. */
  private static final float CAPITAL = 0.72f;

  /** Old viewers take no larger coordinates. */
  private static final double FAR = 30_000;

  /** The same page with its origin moved. */
  Surface at(float x, float y) {
    return new Surface(pdf, left + x, top - y);
  }

  /** Writes a line whose capitals are centred on {@code middle}. */
  void write(String text, Typeface face, float x, float middle, float alignment) {
    slant(text, face, x, middle, alignment, 0);
  }

  /** Writes a line turned anticlockwise about (x, y). */
  void slant(String text, Typeface face, float x, float y, float alignment, double degrees) {
    if (text.isEmpty()) {
      return;
    }
    float cos = (float) Math.cos(Math.toRadians(degrees));
    float sin = (float) Math.sin(Math.toRadians(degrees));
    float back = face.width(text) * alignment;
    float drop = face.size() * CAPITAL / 2;
    pdf.beginText();
    pdf.setFontAndSize(face.font(), face.size());
    pdf.setColorFill(Color.decode(face.colour()));
    pdf.setTextMatrix(
        cos, sin, -sin, cos, left + x - back * cos + drop * sin, top - y - back * sin - drop * cos);
    pdf.showText(face.printable(text));
    pdf.endText();
  }

  void box(float x, float y, float width, float height, String colour) {
    pdf.setColorFill(Color.decode(colour));
    pdf.rectangle(left + x, top - y - height, width, height);
    pdf.fill();
  }

  void line(float x0, float y0, float x1, float y1, float width, String colour) {
    pdf.setLineWidth(width);
    pdf.setColorStroke(Color.decode(colour));
    moveTo(x0, y0);
    lineTo(x1, y1);
    pdf.stroke();
  }

  void moveTo(double x, double y) {
    pdf.moveTo(near(left + x), near(top - y));
  }

  void lineTo(double x, double y) {
    pdf.lineTo(near(left + x), near(top - y));
  }

  void circle(float x, float y, float radius) {
    pdf.circle(left + x, top - y, radius);
  }

  /** Sets the colours and the line's width; a path may not be interrupted to do so. */
  void pen(float width, String line, String fill) {
    pdf.setLineWidth(width);
    pdf.setColorStroke(Color.decode(line));
    pdf.setColorFill(Color.decode(fill));
  }

  void clipped(float x, float y, float width, float height, Runnable drawing) {
    pdf.saveState();
    pdf.rectangle(left + x, top - y - height, width, height);
    pdf.clip();
    pdf.newPath();
    drawing.run();
    pdf.restoreState();
  }

  void translucent(float opacity, Runnable drawing) {
    PdfGState state = new PdfGState();
    state.setFillOpacity(opacity);
    pdf.saveState();
    pdf.setGState(state);
    drawing.run();
    pdf.restoreState();
  }

  /** The outline of a flood wave, as in the product's icon, left open for a fill or a stroke. */
  void wave(float width, float height) {
    float base = top - height;
    pdf.moveTo(left, base);
    pdf.curveTo(left + width * 0.21f, base, left + width * 0.21f, top, left + width * 0.375f, top);
    pdf.curveTo(left + width * 0.58f, top, left + width * 0.54f, base, left + width, base);
  }

  private static float near(double coordinate) {
    return (float) Math.max(-FAR, Math.min(FAR, coordinate));
  }
}
