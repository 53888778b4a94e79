package org.crecida.report.pdf;

import java.util.List;
import java.util.function.Consumer;

/** Something as wide as the text that no page break may cut, drawn from its top left corner. */
record Strip(float height, Consumer<Surface> drawing) {
  static final int MOST_UNBROKEN = 12;

  static Strip blank(float height) {
    return new Strip(height, surface -> {});
  }

  /** A strip for each line of a text. */
  static List<Strip> lines(String text, Typeface face, float indent, float width) {
    return lines(face.wrap(text, width), face, indent);
  }

  private static List<Strip> lines(List<String> lines, Typeface face, float indent) {
    float leading = face.leading();
    return lines.stream()
        .map(
            line ->
                new Strip(
                    line.isEmpty() ? leading / 2 : leading,
                    surface -> surface.write(line, face, indent, leading / 2, Surface.FLUSH_LEFT)))
        .toList();
  }

  static Strip text(String text, Typeface face) {
    return unbroken(text, face, 0);
  }

  /** A title or a note in one strip. A name that was stored above its limit is cut short. */
  static Strip unbroken(String text, Typeface face, float indent) {
    return stack(lines(face.wrap(text, PageLayout.WIDTH - indent, MOST_UNBROKEN), face, indent));
  }

  static Strip stack(Strip... strips) {
    return stack(List.of(strips));
  }

  static Strip stack(List<Strip> strips) {
    List<Strip> parts = List.copyOf(strips);
    return new Strip(
        (float) parts.stream().mapToDouble(Strip::height).sum(),
        surface -> {
          float y = 0;
          for (Strip part : parts) {
            part.drawing.accept(surface.at(0, y));
            y += part.height;
          }
        });
  }

  /** A drawing made smaller about the middle of its top. Only a PDF's page can take it. */
  record Reduced(Consumer<Surface> drawing, float scale) implements Consumer<Surface> {
    @Override
    public void accept(Surface surface) {
      float middle = surface.left() + PageLayout.WIDTH / 2;
      surface
          .canvas()
          .isolated(
              () -> {
                surface
                    .pdf()
                    .concatCTM(
                        scale, 0, 0, scale, middle * (1 - scale), surface.top() * (1 - scale));
                drawing.accept(surface);
              });
    }
  }

  /** A figure between its caption and its note, which keep their size when it is reduced. */
  private record Captioned(Strip above, Strip figure, Strip below) implements Consumer<Surface> {
    @Override
    public void accept(Surface surface) {
      stack(above, figure, below).drawing.accept(surface);
    }
  }

  Strip between(Strip above, Strip below) {
    return new Strip(above.height + height + below.height, new Captioned(above, this, below));
  }

  /** The share of its size that a figure keeps when its strip is reduced to this height. */
  float scaleAt(float lower) {
    return 1 - (height - lower) / (drawing instanceof Captioned all ? all.figure.height : height);
  }

  Strip reducedTo(float lower) {
    return drawing instanceof Captioned all
        ? all.figure.reducedTo(all.figure.height * scaleAt(lower)).between(all.above, all.below)
        : new Strip(lower, new Reduced(drawing, lower / height));
  }

  /** This strip over a background. */
  Strip over(Consumer<Surface> background) {
    return new Strip(height, background.andThen(drawing));
  }
}
