package org.crecida.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.crecida.report.Paper;
import org.crecida.report.document.Level;
import org.crecida.result.Sheet;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class PageLayoutTest {
  private static final int DOCUMENTS = Integer.getInteger("crecida.documents", 60);

  @Test
  void noPageOfARandomDocumentOverflowsOrIsAThirdEmpty() {
    for (int seed = 0; seed < DOCUMENTS; seed++) {
      Random random = new Random(seed);
      PdfDocument document =
          PageFill.blank(seed % 2 == 0 ? Paper.LETTER : Paper.A4, Languages.ENGLISH);
      List<String> headings = new ArrayList<>();
      List<Float> figures = new ArrayList<>();
      for (int section = 0; section < 12; section++) {
        if (random.nextInt(4) == 0) {
          heading(document, Level.CHAPTER, headings);
        }
        heading(document, Level.SECTION, headings);
        for (int blocks = 1 + random.nextInt(4); blocks > 0; blocks--) {
          block(document, random, figures);
        }
      }
      // Only text can fill a page that a figure has left, so there is some until the last is set.
      heading(document, Level.SECTION, headings);
      document.paragraph(Text.literal("line\n".repeat(30 * figures.size() + 60)));

      PageLayout layout = document.layout();
      assertThat(PageFill.faults(layout)).as("seed %d", seed).isEmpty();
      assertThat(layout.marks().stream().map(PageLayout.Mark::title)).isEqualTo(headings);
      assertThat(layout.marks()).allMatch(mark -> mark.y() < layout.height() - 25);
      assertThat(
              layout.pages().stream()
                  .flatMap(page -> page.strips().stream())
                  .map(Strip::drawing)
                  .map(one -> one instanceof Strip.Reduced reduced ? reduced.drawing() : one)
                  .filter(Numbered.class::isInstance)
                  .map(one -> ((Numbered) one).number))
          .as("every figure once and in order, seed %d", seed)
          .isEqualTo(figures);
    }
  }

  @Test
  void aFigureWithoutRoomLetsTheNextSectionFillThePage() {
    PdfDocument document = PageFill.blank(Paper.LETTER, Languages.ENGLISH);
    PageLayout layout = document.layout();
    layout.add(Strip.blank(300));
    layout.figure(room -> Strip.blank(500), Strip.blank(12));
    document.heading(Level.SECTION, "1.2", Text.literal("Next"));
    layout.add(Collections.nCopies(30, Strip.blank(13)), 2);

    assertThat(layout.marks().get(0).page()).isZero();
    assertThat(layout.pages().get(1).strips().stream().map(Strip::height).filter(one -> one > 0))
        .startsWith(500f);
  }

  @Test
  void aFigureThatNearlyFitsIsReducedAndKeepsItsSectionAndItsNote() {
    PdfDocument document = PageFill.blank(Paper.LETTER, Languages.ENGLISH);
    PageLayout layout = document.layout();
    layout.add(Strip.blank(400));
    layout.figure(room -> Strip.blank(270), Strip.blank(12));
    layout.close(Strip.blank(22));
    document.heading(Level.SECTION, "1.2", Text.literal("Next"));
    document.paragraph(Text.literal("Words"));

    assertThat(layout.pages().get(0).strips())
        .extracting(strip -> Math.round(strip.height()))
        .containsSubsequence(400, 220, 22);
    assertThat(layout.marks().get(0).page()).isOne();
  }

  @Test
  void aChapterGoesOverleafWithItsFigureRatherThanOpenWithAPointer() {
    PdfDocument document = PageFill.blank(Paper.LETTER, Languages.ENGLISH);
    PageLayout layout = document.layout();
    layout.add(Strip.blank(380));
    document.heading(Level.CHAPTER, "2", Text.literal("Results"));
    layout.figure(room -> Strip.blank(500), Strip.blank(12));
    layout.close(Strip.blank(12));

    assertThat(layout.marks().get(0).page()).isOne();
  }

  @Test
  void aFigureWithoutRoomStaysInItsChapter() {
    PdfDocument document = PageFill.blank(Paper.LETTER, Languages.ENGLISH);
    PageLayout layout = document.layout();
    layout.add(Strip.blank(300));
    layout.figure(room -> Strip.blank(500), Strip.blank(12));
    document.heading(Level.PART, "", Text.literal("Conclusions"));
    document.paragraph(Text.literal("The spillway is too small."));

    assertThat(layout.marks().get(0).page()).isOne();
    assertThat(layout.marks().get(0).y()).isGreaterThan(500);
  }

  /** With a cost that grew as the square of the length, this would take hours. */
  @Test
  void anEnormousWordIsCutIntoLinesAndLosesNothing() {
    Typeface face = PageFill.blank(Paper.A4, Languages.ENGLISH).styles().body();
    String word = "x".repeat(600_000) + "\u200b".repeat(100_000) + "é🌊".repeat(1000);

    List<String> lines = face.wrap("a " + word, PageLayout.WIDTH);

    assertThat(String.join("", lines).equals("a" + word)).isTrue();
    assertThat(lines).allMatch(line -> face.width(line) <= PageLayout.WIDTH + 0.01f);
  }

  @Test
  void aTitleThatWasStoredAboveItsLimitStaysOnItsPage() {
    Text title = Text.literal("long ".repeat(5000));
    assertThat(
            PageFill.faults(
                Paper.LETTER,
                Languages.ENGLISH,
                document -> {
                  document.heading(Level.CHAPTER, "1", title);
                  document.table("1", title, sheet(3, 1, 5), title);
                }))
        .isEmpty();
  }

  @Test
  void cellsWrapRatherThanSplitATable() {
    List<String> row = Collections.nCopies(9, "12,500\n10,172 to 18,851");
    Sheet wide =
        new Sheet(
            "", Collections.nCopies(9, new Sheet.Heading("Flow", true)), 1, List.of(row), Set.of());

    assertThat(new Measures().parts(wide, 7)).hasSize(1);
  }

  @Test
  void aWideTableIsNeverSplitBetweenAValueAndItsBand() {
    List<Sheet.Heading> headings = new ArrayList<>();
    for (int c = 0; c < 11; c++) {
      headings.add(new Sheet.Heading("Flow", true, c > 0 && c % 2 == 0));
    }
    Sheet wide =
        new Sheet("", headings, 1, List.of(Collections.nCopies(11, "1,000,172,000")), Set.of());

    assertThat(new Measures().parts(wide, 8))
        .hasSizeGreaterThan(1)
        .allMatch(part -> part.columns().get(1) % 2 == 1);
  }

  private record Numbered(float number) implements Consumer<Surface> {
    @Override
    public void accept(Surface surface) {}
  }

  private static void heading(PdfDocument document, Level level, List<String> headings) {
    headings.add("Heading " + headings.size());
    document.heading(level, "1", Text.literal(headings.get(headings.size() - 1)));
  }

  private static void block(PdfDocument document, Random random, List<Float> figures) {
    Text words = Text.literal("flood ".repeat(1 + random.nextInt(random.nextBoolean() ? 40 : 250)));
    switch (random.nextInt(9)) {
      case 0 -> document.finding(words);
      case 1 -> document.verdict(words, true);
      case 2 -> document.caution(List.of(words, words));
      case 3 -> document.closingNote(words);
      case 4 -> document.keepTogether(random.nextInt(40), () -> document.paragraph(words));
      case 5, 6 ->
          document.table(
              "1",
              Text.literal("Table"),
              sheet(
                  random.nextInt(random.nextBoolean() ? 12 : 90),
                  1 + random.nextInt(5),
                  random.nextInt(6) == 0 ? 150 : 5),
              random.nextBoolean() ? words : null);
      default -> {
        float usual = 150 + random.nextInt(400);
        float least = usual * (0.7f + 0.3f * random.nextFloat());
        Numbered drawing = new Numbered(figures.size());
        figures.add(drawing.number);
        document
            .layout()
            .figure(
                room -> new Strip(Math.max(least, Math.min(usual, room)), drawing),
                Strip.blank(12));
      }
    }
  }

  private static Sheet sheet(int rows, int columns, int letters) {
    return new Sheet(
        "",
        Collections.nCopies(columns, new Sheet.Heading("Heading", true)),
        1,
        Collections.nCopies(rows, Collections.nCopies(columns, "1234 ".repeat(letters / 5))),
        Set.of());
  }
}
