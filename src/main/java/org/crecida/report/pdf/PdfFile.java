package org.crecida.report.pdf;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crecida.report.Logo;
import org.crecida.report.Paper;
import org.crecida.report.document.Cover;
import org.crecida.report.document.Document;
import org.crecida.report.document.Level;
import org.crecida.report.plot.Palette;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** A document behind its cover and contents, as a PDF/A that no clock or chance enters. */
public final class PdfFile {
  private static final int SHORT_FINGERPRINT = 16;

  private final Cover cover;
  private final Locale locale;
  private final byte[] identity;
  private final Paper paper;
  private final @Nullable PdfLogo logo;
  private final Styles styles;
  private final PdfDocument body;

  private PdfFile(Cover cover, Locale wanted) {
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
    styles = Styles.load(identity, cover.letterhead());
    paper = cover.letterhead().paper();
    Logo given = cover.letterhead().logo();
    logo = given == null ? null : PdfLogo.of(given);
    body = new PdfDocument(styles, locale);
    body.layout().startPart(cover.title());
  }

  /** The PDF of the body that {@code chapters} writes. */
  public static byte[] write(Cover cover, Locale locale, Consumer<Document> chapters) {
    PdfFile file = new PdfFile(cover, locale);
    chapters.accept(file.body);
    return file.bytes();
  }

  private byte[] bytes() {
    PdfDocument front = new PdfDocument(styles, locale);
    new CoverPage(cover).print(front);
    List<PageLayout.Mark> marks = body.layout().marks();
    new PdfContents(front, marks).print(cover.listed());
    List<PageLayout.Page> pages = new ArrayList<>(front.layout().pages());
    int first = pages.size();
    pages.addAll(body.layout().pages());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var document =
        new com.lowagie.text.Document(new Rectangle(paper.width(), paper.height()))) {
      PdfWriter writer = PdfWriter.getInstance(document, bytes);
      writer.setViewerPreferences(PdfWriter.PageModeUseOutlines | PdfWriter.DisplayDocTitle);
      document.open();
      describe(writer);
      PdfOutline[] parents = new PdfOutline[Level.SECTION.depth() + 2];
      Arrays.fill(parents, writer.getRootOutline());
      for (int i = 0; i < pages.size(); i++) {
        Surface page = new Surface(writer.getDirectContent(), 0, paper.height());
        draw(page, pages.get(i), i + 1, pages.size());
        for (PageLayout.Mark mark : marks) {
          if (mark.page() + first == i && mark.level() != Level.MINOR) {
            bookmark(page, mark, parents);
          }
        }
        document.newPage();
      }
    }
    return bytes.toByteArray();
  }

  private void draw(Surface surface, PageLayout.Page page, int number, int count) {
    Typeface small = styles.note().sized(7.5f);
    float left = (paper.width() - PageLayout.WIDTH) / 2;
    Surface text = surface.at(left, 0);
    if (number == 1) {
      new CoverPage(cover).banner(surface, left, logo, styles, locale);
    } else {
      head(text, page.running(), small);
    }
    Strip.stack(page.strips()).drawing().accept(text.at(0, PageLayout.MARGIN));
    float foot = paper.height() - 38;
    String fingerprint =
        cover.fingerprint().substring(0, Math.min(SHORT_FINGERPRINT, cover.fingerprint().length()));
    text.write(
        Text.of("report.footer", fingerprint).in(locale), small, 0, foot, Surface.FLUSH_LEFT);
    text.write(
        Text.of("report.page", number, count).in(locale),
        small,
        PageLayout.WIDTH,
        foot,
        Surface.FLUSH_RIGHT);
    if (cover.draft()) {
      String draft = Text.of("report.draft").in(locale);
      Typeface stamp = styles.caption().in(Palette.ALERT);
      text.write(draft, stamp, PageLayout.WIDTH / 2, foot, Surface.CENTRED);
      surface.translucent(
          0.06f,
          () ->
              surface.slant(
                  draft,
                  stamp.sized(96),
                  paper.width() / 2,
                  paper.height() / 2,
                  Surface.CENTRED,
                  50));
    }
  }

  /** The office and the document's numbers, if there are any, over the project and the part. */
  private void head(Surface text, String running, Typeface small) {
    float indent = logo == null ? 0 : logo.draw(text.at(0, 24), 64, 21) + 8;
    String office = cover.letterhead().office();
    String numbers = cover.numbers();
    Typeface strong = styles.caption().sized(small.size()).in(styles.accent());
    text.write(strong.shortened(office, 280 - indent), strong, indent, 29, Surface.FLUSH_LEFT);
    text.write(small.shortened(numbers, 200), small, PageLayout.WIDTH, 29, Surface.FLUSH_RIGHT);
    String part = running.equals(cover.project()) ? "" : running;
    float room = PageLayout.WIDTH - indent - 12;
    String project = small.shortened(cover.project(), Math.max(200, room - small.width(part)));
    text.write(project, small, indent, 40, Surface.FLUSH_LEFT);
    text.write(
        small.shortened(part, room - small.width(project) + 1),
        small,
        PageLayout.WIDTH,
        40,
        Surface.FLUSH_RIGHT);
    text.line(0, 49, PageLayout.WIDTH, 49, 0.5f, Palette.RULE);
  }

  /** Each heading hangs from the last one of a higher level, which {@code parents} keeps. */
  private void bookmark(Surface page, PageLayout.Mark mark, PdfOutline[] parents) {
    Supplier<PdfDestination> place =
        () ->
            new PdfDestination(
                PdfDestination.XYZ, -1, paper.height() - PageLayout.MARGIN - mark.y() + 10, 0);
    page.pdf().localDestination(PdfContents.anchorOf(mark), place.get());
    String title = (mark.number() + " " + mark.title()).strip();
    PdfOutline outline =
        new PdfOutline(
            parents[mark.level().depth()], place.get(), title, mark.level() == Level.PART);
    Arrays.fill(parents, mark.level().depth() + 1, parents.length, outline);
  }

  private void describe(PdfWriter writer) {
    PdfDictionary info = writer.getInfo();

    info.remove(PdfName.CREATIONDATE);
    info.remove(PdfName.MODDATE);
    info.put(PdfName.FILEID, PdfEncryption.createInfoId(identity, identity));
    ArchivalMarks.add(writer, cover.title(), cover.project(), locale);
  }
}
