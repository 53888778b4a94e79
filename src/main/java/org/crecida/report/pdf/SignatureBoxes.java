package org.crecida.report.pdf;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.crecida.report.document.Moment;
import org.crecida.report.document.Signer;
import org.crecida.report.plot.Palette;
import org.crecida.text.Text;

/** Where the author and the reviewer sign, with the fingerprint of what they sign for. */
record SignatureBoxes(PdfDocument document) {
  private static final float GAP = 16;
  private static final float HEIGHT = 124;
  private static final float PADDING = 9;
  private static final float LABELS = 46;

  void print(Signer author, Signer reviewer, String fingerprint, Text meaning) {
    float width = (PageLayout.WIDTH - GAP) / 2;
    Strip boxes =
        new Strip(
            HEIGHT + 10,
            surface -> {
              draw(surface, author, width);
              draw(surface.at(width + GAP, 0), reviewer, width);
            });
    document.block(
        Strip.stack(
            boxes,
            document.facts(Map.of(Text.of("report.fact.fingerprint"), Text.literal(fingerprint))),
            Strip.text(meaning.in(document.locale()), document.styles().note())));
  }

  private void draw(Surface surface, Signer signer, float width) {
    Locale locale = document.locale();
    surface.box(0, 0, width, HEIGHT, Palette.TINT);
    surface.write(
        signer.role().in(locale), document.styles().caption(), PADDING, 13, Surface.FLUSH_LEFT);
    line(surface.at(0, 35), "report.sign.name", Objects.toString(signer.name(), ""), width);
    line(surface.at(0, 55), "report.sign.licence", "", width);
    line(
        surface.at(0, 75),
        "report.fact.time",
        signer.date() == null ? "" : Moment.of(signer.date(), locale).in(locale),
        width);
    line(surface.at(0, 108), "report.sign.signature", "", width);
  }

  private void line(Surface surface, String label, String value, float width) {
    Typeface face = document.styles().body().sized(9);
    float room = width - 2 * PADDING - LABELS;
    Typeface fitted =
        face.sized(Math.max(6, Math.min(face.size(), face.size() * room / face.width(value))));
    surface.write(
        Text.of(label).in(document.locale()),
        document.styles().note(),
        PADDING,
        0,
        Surface.FLUSH_LEFT);
    surface.write(fitted.shortened(value, room), fitted, PADDING + LABELS, 0, Surface.FLUSH_LEFT);
    surface.line(PADDING + LABELS, 7, width - PADDING, 7, 0.4f, Palette.MUTED);
  }
}
