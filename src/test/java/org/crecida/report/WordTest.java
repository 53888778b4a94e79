package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.xmlbeans.XmlException;
import org.crecida.result.Chain;
import org.crecida.result.Table;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class WordTest {
  private static final String TYPED =
      "<w:p/> & ]]> \u0013INCLUDETEXT a\u0015 \uFFFF\uD800\u202E {0}";

  private static WordFile run;
  private static WordFile deliverable;

  static RunReport report() {
    return Runs.with(
            Gallery.paper(),
            Runs.table("quantiles", 4, 3, Table.Prominence.MAIN),
            Runs.table("wide", 20, 12, Table.Prominence.DETAIL),
            Runs.table("narrow", 41, 1, Table.Prominence.DETAIL),
            Runs.table("unfolded", 300, 1, Table.Prominence.DETAIL))
        .withChain(
            new Chain(
                List.of(
                    new Chain.Link("rain", "Rain", Optional.of(Text.literal("80 mm")), 1, Set.of()),
                    new Chain.Link("peaks", "Peaks", Optional.empty(), 0, Set.of("rain")))));
  }

  private static DeliverableReport joined() {
    RunReport part = Runs.named(TYPED, TYPED, Runs.table("long", 7, 1, Table.Prominence.MAIN));
    return new DeliverableReport(
        TYPED,
        "Río Mayo",
        1,
        TYPED,
        null,
        TYPED,
        List.of(new DeliverableReport.Adopted(0, Runs.FLOOD, TYPED)),
        List.of(
            part, Runs.named("The second", TYPED, Runs.table("long", 7, 1, Table.Prominence.MAIN))),
        null,
        Runs.FINGERPRINT);
  }

  private static Letterhead letterhead() throws IOException {
    ByteArrayOutputStream logo = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(90, 30, BufferedImage.TYPE_INT_RGB), "png", logo);
    return new Letterhead(
        "The office",
        "Its address",
        Logo.read(logo.toByteArray()),
        "#7A1F3D",
        "#203040",
        Paper.A4,
        new Particulars("The client", "C-12", "D-34", "One", "Two", "Three"));
  }

  @BeforeAll
  static void write() throws IOException {
    run = WordFile.of(report().docx(Languages.ENGLISH));
    deliverable = WordFile.of(joined().docx(Languages.SPANISH, letterhead()));
  }

  @Test
  void everyPartKeepsToTheSchemasAndEveryStyleAndBookmarkIsDefined() throws XmlException {
    for (WordFile file : List.of(run, deliverable)) {
      assertThat(file.violations()).isEmpty();
      assertThat(file.found("styles", "w:styleId=\"(.*?)\""))
          .doesNotHaveDuplicates()
          .containsAll(file.found("document", "<w:(?:p|r|tbl)Style w:val=\"(.*?)\""));
      assertThat(file.found("numbering", "<w:num w:numId=\"(.*?)\""))
          .containsAll(file.found("document", "<w:numId w:val=\"(.*?)\""));
      assertThat(file.found("document", "<w:bookmarkStart[^>]* w:name=\"(.*?)\""))
          .doesNotHaveDuplicates()
          .containsAll(file.found("document", "w:anchor=\"(.*?)\""));
      // The schema allows a cell without a paragraph, but Word calls the file damaged.
      assertThat(file.parts().values()).noneMatch(xml -> xml.contains("</w:tcPr></w:tc>"));
      assertThat(file.found("document", "fldCharType=\"(begin)\""))
          .hasSameSizeAs(file.found("document", "fldCharType=\"(end)\""));
    }
  }

  @Test
  void itSaysOnTheCoverAndEveryFootThatItIsAWorkingCopy() {
    assertThat(run.styled("Caution").get(0)).startsWith("Working copy. The approved PDF governs.");
    assertThat(run.document().getFooterList())
        .hasSize(2)
        .allMatch(foot -> foot.getText().contains("Working copy. The approved PDF governs."))
        .noneMatch(foot -> foot.getText().contains("DRAFT"));
    assertThat(deliverable.document().getFooterList())
        .allMatch(foot -> foot.getText().contains("Rige el PDF aprobado.\tBORRADOR"));
    assertThat(run.fields("footer2")).containsExactly("PAGE", "NUMPAGES");
    assertThat(deliverable.found("styles", "<w:lang w:val=\"(.*?)\"")).containsExactly("es-MX");
  }

  @Test
  void wordNumbersTheHeadingsAndTheContentsListThem() {
    assertThat(run.styled("Heading1")).startsWith("Summary", "Data");
    assertThat(run.styled("Heading2")).contains("Quantiles");
    assertThat(run.found("numbering", "(upperLetter)")).hasSize(1);
    assertThat(run.fields("document").get(0)).isEqualTo("TOC \\o \"1-2\" \\h \\z");
    assertThat(
            run.found("document", "(?s)<w:sdtContent>(.*)</w:sdtContent>")
                .get(0)
                .replace("<w:tab/>", "|")
                .replaceAll("<w:instrText.*?</w:instrText>|<.*?>", ""))
        .startsWith("Contents1|Summary|–")
        .contains("5.1|Quantiles|");
    assertThat(deliverable.styled("Heading1")).startsWith("Resumen");
    assertThat(deliverable.found("numbering", "w:lvlText w:val=\"(2\\..*?)\""))
        .contains("2.%1", "2.%1.%2");
  }

  @Test
  void theContentsFieldIsForAProgramThatKnowsWord2013() {
    assertThat(
            run.found("document", "<mc:Choice Requires=\"w15\"><w:fldChar w:fldCharType=\"(\\w+)"))
        .containsExactly("begin", "separate", "end");
    assertThat(run.found("document", "(<mc:AlternateContent[^>]*>)"))
        .hasSize(4)
        .allMatch(tag -> tag.contains("xmlns:w15="));
  }

  @Test
  void theChainIsOfParagraphsUnderAHeadingThatSkipsNoLevel() {
    assertThat(run.styled("ChainLink"))
        .singleElement()
        .asString()
        .containsSubsequence("Rain", "1", "80 mm");
    assertThat(run.styled("ChainEnd")).singleElement().asString().startsWith("Peaks");
    assertThat(run.styled("Heading3")).isEmpty();
    assertThat(run.found("document", "\"Subheading\"/>.*?<w:outlineLvl w:val=\"(\\d)"))
        .containsOnly("1");
  }

  @Test
  void eachJoinedReportHasItsOwnRunningHead() {
    assertThat(deliverable.found("document", "<w:headerReference w:type=\"default\" r:id=\"(\\w+)"))
        .hasSize(3)
        .doesNotHaveDuplicates();
    assertThat(deliverable.parts().get("header4"))
        .contains("The office", "The second", "<w:drawing");
  }

  @Test
  void aLongNarrowTableIsFoldedWithAllItsRows() {
    XWPFTable table =
        run.document().getTables().stream()
            .filter(one -> one.getText().contains("Row40"))
            .findFirst()
            .orElseThrow();

    assertThat(table.getRow(1).getTableCells())
        .extracting(XWPFTableCell::getText)
        .containsSubsequence("Row0", "Row11", "Row22", "Row33");
    assertThat(table.getText().split("Row", -1)).hasSize(42);
    assertThat(table.getRows().subList(0, 11))
        .allMatch(row -> row.getCtRow().xmlText().contains("keepNext"));
  }

  @Test
  void aTableTooLongForOnePageIsNotFolded() {
    String text =
        run.document().getTables().stream()
            .map(XWPFTable::getText)
            .filter(one -> one.contains("Row299"))
            .collect(Collectors.joining());

    assertThat(Pattern.compile("Row(\\d+)").matcher(text).results())
        .extracting(one -> Integer.valueOf(one.group(1)))
        .isEqualTo(IntStream.range(0, 300).boxed().toList());
  }

  @Test
  void aTableThatAPageMayCutRepeatsItsCaption() {
    assertThat(run.document().getTables())
        .filteredOn(table -> table.getText().startsWith("Table A.1. The wide"))
        .hasSize(2)
        .allMatch(table -> table.getRow(0).isRepeatHeader() && table.getRow(1).isRepeatHeader());
  }

  @Test
  void updatingTheCaptionsFieldsLeavesThePdfsNumbers() {
    for (WordFile file : List.of(run, deliverable)) {
      Map<String, Integer> counts = new HashMap<>();
      List<String> updated =
          file.fields("document").stream()
              .filter(code -> code.startsWith("SEQ "))
              .map(code -> code.split(" ", -1))
              .map(
                  code ->
                      code.length == 6
                          ? counts.compute(code[1], (kind, old) -> Integer.valueOf(code[5]))
                          : counts.merge(code[1], code.length == 5 ? 0 : 1, Integer::sum))
              .map(String::valueOf)
              .toList();
      assertThat(updated)
          .hasSameSizeAs(file.styled("Caption"))
          .isEqualTo(file.found("document", "> SEQ .*?<w:t>(.*?)</w:t>"));
    }
    assertThat(run.styled("Caption"))
        .contains("Table A.1. The wide (part 1 of 2)", "Table A.1. The wide (part 2 of 2)");
  }

  @Test
  void aTableHasItsCellsUnderHeadingsThatRepeatWithNumbersFlushRight() {
    XWPFTable table =
        run.document().getTables().stream()
            .filter(one -> one.getText().startsWith("Name\tHeading0"))
            .findFirst()
            .orElseThrow();

    assertThat(table.getStyleID()).isEqualTo("CrecidaTable");
    assertThat(table.getRows().stream().map(row -> row.isRepeatHeader()))
        .containsExactly(true, false, false, false, false);
    List<XWPFTableCell> cells = table.getRow(3).getTableCells();
    assertThat(cells)
        .extracting(XWPFTableCell::getText)
        .containsExactly("Row2", "1,002,000", "1,002,001", "1,002,002");
    assertThat(cells)
        .extracting(cell -> cell.getParagraphs().get(0).getStyle())
        .containsExactly("TableText", "TableNumber", "TableNumber", "TableNumber");
  }

  @Test
  void aChartIsAPictureOf300DotsAnInchWithItsDescription() throws IOException {
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(run.document().getAllPictures().get(0).getData()));
    double inches =
        Long.parseLong(run.found("document", "<wp:extent cx=\"(\\d+)").get(0)) / 914_400.0;

    assertThat(image.getWidth() / inches).isBetween(299.0, 303.0);
    // The left edge holds only the letters of the axis's name.
    assertThat(IntStream.of(image.getRGB(0, 0, 35, image.getHeight(), null, 0, 35)))
        .contains(0xFF1C2B33, 0xFFFFFFFF);
    assertThat(run.found("document", "<wp:docPr[^>]* descr=\"(.*?)\"").get(0))
        .containsSubsequence("Chart: ", "Vertical axis: ", "m³/s", "It shows: ");
  }

  @Test
  void usersTextStaysText() {
    String shown = "<w:p/> & ]]>  INCLUDETEXT a  \uFFFD\uFFFD {0}";

    assertThat(deliverable.styled("Title")).containsExactly(shown);
    assertThat(deliverable.styled("Normal")).contains(shown);
    assertThat(deliverable.fields("document"))
        .allMatch(code -> code.matches("(TOC|PAGEREF|SEQ) .*"));
  }

  @Test
  void itObeysTheLetterhead() {
    assertThat(deliverable.document().getDocument().getBody().getSectPr().getPgSz().getW())
        .isEqualTo(BigInteger.valueOf(11_906));
    assertThat(deliverable.parts().get("styles"))
        .contains("7A1F3D", "203040")
        .doesNotContain("0B6E8A");
    assertThat(deliverable.parts().get("header2"))
        .contains("The office", "C-12 · D-34", "<w:drawing");
    assertThat(deliverable.parts().get("document"))
        .containsSubsequence("<w:drawing", "Its address", "The client", "Three", "Firma");
  }

  @Test
  void theSameReportGivesTheSameBytesAtAnyTimeAndPlace() throws IOException {
    byte[] docx = joined().docx(Languages.SPANISH, letterhead());

    assertThat(joined().docx(Languages.SPANISH, letterhead())).isEqualTo(docx);
    try (var zip = new ZipInputStream(new ByteArrayInputStream(docx))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        assertThat(entry.getTimeLocal()).hasToString("2000-01-01T12:00");
        assertThat(entry.getExtra()).isNullOrEmpty();
      }
    }
    assertThat(deliverable.document().getProperties().getCoreProperties().getCreated()).isNull();
  }
}
