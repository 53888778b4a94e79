package org.crecida.report.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.crecida.report.Letterhead;
import org.crecida.report.document.Cover;
import org.crecida.report.document.Document;
import org.crecida.report.document.Level;
import org.crecida.report.document.SignatureBlock;
import org.crecida.report.document.Signer;
import org.crecida.report.pdf.Measures;
import org.crecida.report.pdf.Pictures;
import org.crecida.report.plot.Layer;
import org.crecida.report.plot.Plot;
import org.crecida.report.prose.Passage;
import org.crecida.report.prose.Picture;
import org.crecida.result.Chain;
import org.crecida.result.Chart;
import org.crecida.result.Sheet;
import org.crecida.text.Text;
import org.crecida.text.formula.MethodText;
import org.jspecify.annotations.Nullable;

/** Writes a document's headings, prose, tables and figures in Word's styles. */
final class DocxDocument implements Document {
  private static final Pattern BLANK_LINE = Pattern.compile("\\R\\s*\\R");
  private static final float LABELS = 122;

  private static final float TALLEST_PICTURE = 400;

  /** Word cannot shrink a figure to the room left, so a chart takes under a third of a page. */
  private static final float CHART_HEIGHT = 205;

  private static final float MAP_HEIGHT = 235;

  /** A passage of so many rows asks for a page of its own. */
  private static final int OWN_PAGE = 100;

  private final DocxBody body;
  private final Cover cover;
  private final Locale locale;
  private final Headings headings;
  private final Captions captions;
  private final Pictures pictures;
  private final Measures measures = new Measures();

  DocxDocument(DocxBody body, Cover cover, Locale locale) {
    this.body = body;
    this.cover = cover;
    this.locale = locale;
    headings = new Headings(body);
    captions = new Captions(locale);
    pictures = new Pictures(locale);
  }

  DocxBody body() {
    return body;
  }

  Letterhead letterhead() {
    return cover.letterhead();
  }

  Headings headings() {
    return headings;
  }

  Captions captions() {
    return captions;
  }

  Measures measures() {
    return measures;
  }

  @Override
  public Locale locale() {
    return locale;
  }

  @Override
  public void part(int number, String title, Map<Text, Text> facts) {
    body.startSection();
    new DocxCover(cover, this).head(title);
    headings.write(Level.PART, "", Text.of("report.part", number).in(locale) + ". " + title);
    facts(facts);
  }

  @Override
  public void heading(Level level, String number, Text title) {
    headings.write(level, number, title.in(locale));
  }

  @Override
  public void paragraph(Text text) {
    write(DocxStyle.NORMAL, text);
  }

  @Override
  public void method(Text text) {
    Equations.write(MethodText.of(text, locale), body);
  }

  @Override
  public void finding(Text text) {
    paragraph(text);
  }

  @Override
  public void verdict(Text text, boolean good) {
    write(good ? DocxStyle.ANSWER : DocxStyle.CAUTION, text);
  }

  @Override
  public void answer(List<Text> paragraphs) {
    for (Text first : paragraphs.stream().limit(1).toList()) {
      Paragraphs.write(body.paragraph(DocxStyle.ANSWER), first.in(locale), StyleSheet.STRONG);
    }
    paragraphs.stream().skip(1).forEach(text -> write(DocxStyle.ANSWER, text));
  }

  @Override
  public void caution(List<Text> paragraphs) {
    paragraphs.forEach(text -> write(DocxStyle.CAUTION, text));
  }

  @Override
  public void note(Text text) {
    write(DocxStyle.NOTE, text);
  }

  @Override
  public void closingNote(Text text) {
    body.hold();
    note(text);
  }

  @Override
  public void byline(Text text) {
    note(text);
    body.hold();
  }

  @Override
  public void warnings(List<Text> warnings) {
    int list = body.lists().numbered(1);
    warnings.forEach(
        text -> DocxLists.item(body.paragraph(DocxStyle.NUMBERED, text.in(locale)), list, 0));
  }

  @Override
  public void references(List<Text> references) {
    references.forEach(
        text ->
            DocxLists.item(
                body.paragraph(DocxStyle.REFERENCE, text.in(locale)), DocxLists.BULLETS, 0));
  }

  @Override
  public void table(String number, Text title, Sheet sheet, @Nullable Text note) {
    new DocxTable(this, sheet).write(number, title, note);
  }

  @Override
  public void figure(String number, Chart chart) {
    Plot plot = Plot.of(chart, locale);
    captions.write(
        body.paragraph(DocxStyle.CAPTION), "report.figure", number, Text.literal(plot.title()));
    Pictures.Picture picture = pictures.of(chart, chart.isMap() ? MAP_HEIGHT : CHART_HEIGHT);
    body.picture(picture.png(), picture.width(), picture.height(), description(chart, plot));
    Text note = chart.note();
    if (note != null) {
      body.hold();
      note(note);
    }
  }

  @Override
  public void prose(Passage.Running text) {
    new DocxProse(body).write(text);
  }

  @Override
  public void picture(String number, Text caption, Picture picture) {
    captions.write(body.paragraph(DocxStyle.CAPTION), "report.figure", number, caption);
    float scale = picture.scale(Measures.WIDTH, TALLEST_PICTURE);
    body.picture(
        picture.bytes(), scale * picture.width(), scale * picture.height(), caption.in(locale));
  }

  @Override
  public void chain(Chain chain, String last) {
    new DocxChain(body, locale, chain, last).write();
  }

  @Override
  public void signatures(Signer author, Signer reviewer, String fingerprint, Text meaning) {
    new DocxSignatures(
            this,
            SignatureBlock.of(
                letterhead().particulars(), author, reviewer, fingerprint, meaning, locale))
        .write();
  }

  @Override
  public void keepTogether(int tableRows, Runnable passage) {
    if (tableRows >= OWN_PAGE) {
      body.turnPage();
    }
    body.together(passage);
  }

  /** Values beside their labels, on one page with what follows. */
  void facts(Map<Text, Text> facts) {
    if (!facts.isEmpty()) {
      factsTable(facts);
    }
  }

  /** The table of some facts, to which rows may be added. */
  DocxGrid factsTable(Map<Text, Text> facts) {
    DocxGrid grid = body.table(StyleSheet.PLAIN_TABLE, List.of(LABELS, Measures.WIDTH - LABELS));
    facts.forEach(
        (label, value) -> {
          grid.row(true);
          Paragraphs.write(
              grid.paragraph(grid.cell(), DocxStyle.FACT), label.in(locale), StyleSheet.QUIET);
          Paragraphs.write(grid.paragraph(grid.cell(), DocxStyle.FACT), value.in(locale));
        });
    return grid;
  }

  /** A blank line starts another paragraph. */
  private void write(DocxStyle style, Text text) {
    BLANK_LINE.splitAsStream(text.in(locale).strip()).forEach(part -> body.paragraph(style, part));
  }

  /** A figure in words: its title, its axes and its legend. */
  private String description(Chart chart, Plot plot) {
    List<Text> sentences = new ArrayList<>();
    sentences.add(Text.of(chart.isMap() ? "docx.map" : "docx.chart", plot.title()));
    if (!chart.isMap() && !plot.x().label().isEmpty() && !plot.y().label().isEmpty()) {
      sentences.add(Text.of("docx.axes", plot.x().label(), plot.y().label()));
    }
    List<String> legend = plot.layers().stream().filter(Layer::inLegend).map(Layer::label).toList();
    if (!legend.isEmpty()) {
      sentences.add(Text.of("docx.legend", Text.join("; ", legend)));
    }
    return Text.join(" ", sentences).in(locale);
  }
}
