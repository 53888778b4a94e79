package org.crecida.report;

import com.lowagie.text.Document;
import com.lowagie.text.PageSize;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Supplier;
import org.crecida.report.plot.Palette;
import org.crecida.text.Languages;
import org.crecida.text.Text;

/** Binds a manuscript behind its cover and contents, as a PDF that no clock or chance enters. */
final class Booklet {
  private static final float LEFT = 60;
  private static final float TOP = 66;
  private static final float PAGE_WIDTH = PageSize.LETTER.getWidth();
  private static final float PAGE_HEIGHT = PageSize.LETTER.getHeight();
  private static final int SHORT_FINGERPRINT = 16;

  private final Cover cover;
  private final Locale locale;
  private final byte[] identity;
  private final Styles styles;
  private final Manuscript body;

  Booklet(Cover cover, Locale wanted) {
    this.cover = cover;
    locale = Languages.nearest(wanted);
    String name =
        String.join(
            "\n",
            cover.fingerprint(),
            cover.title(),
            cover.project(),
            locale.toLanguageTag(),
            String.valueOf(cover.draft()));
    identity =
        UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8))
            .toString()
            .getBytes(StandardCharsets.UTF_8);
    styles = Styles.load(identity);
    body = new Manuscript(styles, locale);
    body.flow().startPart(cover.title());
  }

  Manuscript body() {
    return body;
  }

  /** The whole document, with headings down to {@code listedLevel} in its contents. */
  byte[] bind(int listedLevel) {
    Manuscript front = new Manuscript(styles, locale);
    cover.print(front);
    List<Flow.Mark> marks = body.flow().marks();
    new Contents(front, marks).print(listedLevel);
    List<Flow.Page> pages = new ArrayList<>(front.flow().pages());
    int first = pages.size();
    pages.addAll(body.flow().pages());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Document document = new Document(PageSize.LETTER)) {
      PdfWriter writer = PdfWriter.getInstance(document, bytes);
      writer.setViewerPreferences(PdfWriter.PageModeUseOutlines | PdfWriter.DisplayDocTitle);
      document.open();
      describe(writer);
      PdfOutline[] parents = new PdfOutline[Manuscript.SECTION + 2];
      Arrays.fill(parents, writer.getRootOutline());
      for (int i = 0; i < pages.size(); i++) {
        Surface page = new Surface(writer.getDirectContent(), 0, PAGE_HEIGHT);
        draw(page, pages.get(i), i + 1, pages.size());
        for (Flow.Mark mark : marks) {
          if (mark.page() + first == i && mark.level() < Manuscript.ASIDE) {
            bookmark(page, mark, parents);
          }
        }
        document.newPage();
      }
    }
    return bytes.toByteArray();
  }

  private void draw(Surface surface, Flow.Page page, int number, int count) {
    Typeface small = styles.note().sized(7.5f);
    Surface text = surface.at(LEFT, 0);
    if (number == 1) {
      cover.banner(surface, PAGE_WIDTH, LEFT, styles, locale);
    } else {
      text.write(small.shortened(cover.project(), 200), small, 0, 40, Surface.FLUSH_LEFT);
      if (!page.running().equals(cover.project())) {
        text.write(
            small.shortened(page.running(), 280), small, Flow.WIDTH, 40, Surface.FLUSH_RIGHT);
      }
      text.line(0, 49, Flow.WIDTH, 49, 0.5f, Palette.RULE);
    }
    Strip.stack(page.strips()).drawing().accept(text.at(0, TOP));
    float foot = PAGE_HEIGHT - 38;
    String fingerprint =
        cover.fingerprint().substring(0, Math.min(SHORT_FINGERPRINT, cover.fingerprint().length()));
    text.write(
        Text.of("report.footer", fingerprint).in(locale), small, 0, foot, Surface.FLUSH_LEFT);
    text.write(
        Text.of("report.page", number, count).in(locale),
        small,
        Flow.WIDTH,
        foot,
        Surface.FLUSH_RIGHT);
    if (cover.draft()) {
      String draft = Text.of("report.draft").in(locale);
      Typeface stamp = styles.caption().in(Palette.ALERT);
      text.write(draft, stamp, Flow.WIDTH / 2, foot, Surface.CENTRED);
      surface.translucent(
          0.06f,
          () ->
              surface.slant(
                  draft, stamp.sized(96), PAGE_WIDTH / 2, PAGE_HEIGHT / 2, Surface.CENTRED, 50));
    }
  }

  /** Each heading hangs from the last one of a higher level, which {@code parents} keeps. */
  private static void bookmark(Surface page, Flow.Mark mark, PdfOutline[] parents) {
    Supplier<PdfDestination> place =
        () -> new PdfDestination(PdfDestination.XYZ, -1, PAGE_HEIGHT - TOP - mark.y() + 10, 0);
    page.pdf().localDestination(Contents.anchorOf(mark), place.get());
    String title = (mark.number() + " " + mark.title()).strip();
    PdfOutline outline =
        new PdfOutline(parents[mark.level()], place.get(), title, mark.level() == Manuscript.PART);
    Arrays.fill(parents, mark.level() + 1, parents.length, outline);
  }

  private void describe(PdfWriter writer) {
    PdfDictionary info = writer.getInfo();
    info.put(PdfName.TITLE, new PdfString(cover.title(), PdfObject.TEXT_UNICODE));
    info.put(PdfName.SUBJECT, new PdfString(cover.project(), PdfObject.TEXT_UNICODE));
    info.put(PdfName.CREATOR, new PdfString("Crecida"));
    info.remove(PdfName.CREATIONDATE);
    info.remove(PdfName.MODDATE);
    info.put(PdfName.FILEID, PdfEncryption.createInfoId(identity, identity));
    writer.getExtraCatalog().put(PdfName.LANG, new PdfString(locale.toLanguageTag()));
  }
}
