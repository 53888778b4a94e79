package org.crecida.report.pdf;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfAction;
import com.lowagie.text.pdf.PdfAnnotation;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.report.plot.Palette;
import org.crecida.report.prose.Passage;
import org.crecida.report.prose.Picture;
import org.crecida.report.prose.Span;
import org.crecida.text.Text;

/** Sets an author's paragraphs, lists and pictures. */
final class PdfProse {
  private static final float HANGING = 16;

  /** The shares of a page that a picture may take, and to which it shrinks to fill one. */
  private static final float TALLEST = 0.62f;

  private static final float SHRUNK = 0.36f;

  private final PdfDocument document;

  /** Few reports have italics, so these are loaded when they are first needed. */
  private final Map<String, Typeface> italics = new HashMap<>();

  PdfProse(PdfDocument document) {
    this.document = document;
  }

  void print(Passage.Running text) {
    document.layout().beginBlock(6);
    print(text, 0, 0);
    document.layout().space(6);
  }

  void picture(String number, Text caption, Picture picture) {
    Strip above =
        Strip.stack(
            Strip.text(caption.in(document.locale()), document.styles().caption()), Strip.blank(4));
    document
        .layout()
        .figure(
            room -> {
              float height =
                  Math.max(
                      SHRUNK * document.layout().height(),
                      Math.min(TALLEST * document.layout().height(), room - above.height()));
              return drawn(picture, picture.scale(PageLayout.WIDTH, height))
                  .between(above, Strip.blank(0));
            },
            document.pointerTo(number));
  }

  private void print(Passage.Running text, float indent, int depth) {
    if (text instanceof Passage.Lines lines) {
      document.layout().add(lines(lines, indent), 2);
      return;
    }
    Typeface face = document.styles().body();
    List<Passage.Item> items = ((Passage.Listing) text).items();
    float hanging = HANGING;
    for (Passage.Item item : items) {
      hanging = Math.max(hanging, face.width(marker(item, depth)) + 7);
    }
    float inner = indent + hanging;
    for (Passage.Item item : items) {
      List<Strip> first = lines((Passage.Lines) item.content().get(0), inner);
      first.set(
          0,
          first
              .get(0)
              .over(
                  surface ->
                      surface.write(
                          marker(item, depth),
                          face,
                          inner - 5,
                          face.leading() / 2,
                          Surface.FLUSH_RIGHT)));
      document.layout().space(2);
      document.layout().add(first, 2);
      for (Passage.Running more : item.content().subList(1, item.content().size())) {
        document.layout().space(2);
        print(more, inner, depth + 1);
      }
    }
  }

  private static String marker(Passage.Item item, int depth) {
    return item.number() != null ? item.number() + "." : depth % 2 == 0 ? "•" : "–";
  }

  /** At least one line. A word goes whole to the next, whatever styles it is in. */
  private List<Strip> lines(Passage.Lines paragraph, float indent) {
    float room = PageLayout.WIDTH - indent;
    List<Strip> lines = new ArrayList<>();
    List<Span> line = new ArrayList<>();
    float used = 0;
    for (List<Span> word : words(paragraph.spans(), room)) {
      Span last = word.get(word.size() - 1);
      float width = (float) word.stream().mapToDouble(this::width).sum();
      float blank = width(last) - width(last.saying(last.words().stripTrailing()));
      if (!line.isEmpty() && used + width - blank > room) {
        lines.add(line(line, indent));
        line.clear();
        used = 0;
      }
      line.addAll(word);
      used += width;
      if (last.words().endsWith("\n")) {
        used = Float.POSITIVE_INFINITY;
      }
    }
    lines.add(line(line, indent));
    return lines;
  }

  /** Each word with the blank that follows it. One that is longer than a line is cut. */
  private List<List<Span>> words(List<Span> spans, float room) {
    List<List<Span>> words = new ArrayList<>();
    List<Span> word = new ArrayList<>();
    float width = 0;
    for (Span span : spans) {
      for (String typed : span.words().split("(?<=\\n)|(?<= )(?![ %])", -1)) {
        List<String> pieces =
            width(span.saying(typed)) > room ? face(span).wrap(typed, room) : List.of(typed);
        for (int i = 0; i < pieces.size(); i++) {
          boolean cut = i < pieces.size() - 1;
          String end = typed.substring(typed.stripTrailing().length());
          Span piece = span.saying(pieces.get(i).stripTrailing() + (cut ? "\n" : end));
          if (!word.isEmpty() && width + width(piece) > room) {
            words.add(word);
            word = new ArrayList<>();
            width = 0;
          }
          word.add(piece);
          width += width(piece);
          if (cut || !end.isEmpty()) {
            words.add(word);
            word = new ArrayList<>();
            width = 0;
          }
        }
      }
    }
    words.add(word);
    return words.stream().filter(one -> !Span.words(one).isEmpty()).toList();
  }

  private Strip line(List<Span> pieces, float indent) {
    List<Span> runs = new ArrayList<>();
    for (Span piece : pieces) {
      int last = runs.size() - 1;
      if (last >= 0 && runs.get(last).saying(piece.words()).equals(piece)) {
        runs.set(last, piece.saying(runs.get(last).words() + piece.words()));
      } else {
        runs.add(piece);
      }
    }
    float leading = document.styles().body().leading();
    return new Strip(
        leading,
        surface -> {
          float x = indent;
          for (Span run : runs) {
            surface.write(run.words(), face(run), x, leading / 2, Surface.FLUSH_LEFT);
            if (run.link() != null) {
              link(surface.at(x, 0), run, leading);
            }
            x += width(run);
          }
        });
  }

  private void link(Surface surface, Span run, float leading) {
    float width = face(run).width(run.words().stripTrailing());
    surface.line(0, leading - 2, width, leading - 2, 0.4f, document.styles().accent());
    PdfWriter writer = surface.pdf().getPdfWriter();
    PdfAnnotation link =
        new PdfAnnotation(
            writer,
            surface.left(),
            surface.top() - leading,
            surface.left() + width,
            surface.top(),
            new PdfAction(run.link()));
    link.setFlags(PdfAnnotation.FLAGS_PRINT); // PDF/A asks for it
    writer.addAnnotation(link);
  }

  private float width(Span span) {
    return face(span).width(span.words());
  }

  private Typeface face(Span span) {
    Styles styles = document.styles();
    Typeface face =
        span.italic() ? italic(span.bold()) : span.bold() ? styles.bold() : styles.regular();
    return face.sized(styles.body().size())
        .in(
            span.missing()
                ? Palette.ALERT
                : span.link() != null ? document.styles().accent() : Palette.INK);
  }

  private Typeface italic(boolean bold) {
    return italics.computeIfAbsent(
        bold ? "DejaVuSansCondensed-BoldOblique.ttf" : "DejaVuSansCondensed-Oblique.ttf",
        file -> Typeface.load(file, file.getBytes(StandardCharsets.UTF_8)));
  }

  /** The picture is decoded only while its page is drawn, so one at a time is in memory. */
  private static Strip drawn(Picture picture, float scale) {
    float width = scale * picture.width();
    float height = scale * picture.height();
    return new Strip(
        height,
        surface -> {
          try {
            surface
                .pdf()
                .addImage(
                    Image.getInstance(picture.bytes()),
                    width,
                    0,
                    0,
                    height,
                    surface.left() + (PageLayout.WIDTH - width) / 2,
                    surface.top() - height);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
