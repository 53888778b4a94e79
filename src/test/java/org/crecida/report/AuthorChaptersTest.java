package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.xmlbeans.XmlException;
import org.crecida.report.prose.Attachment;
import org.crecida.report.prose.PictureReader;
import org.crecida.report.prose.Pictures;
import org.crecida.report.prose.Prose;
import org.crecida.report.prose.Writing;
import org.crecida.result.Table;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An author's own sections, in the PDF and in Word. */
class AuthorChaptersTest {
  private static final String BASIN =
      """
      # Relief
      The river drains **10,719 km²** of *steep, **wooded** slopes*, and reaches the dam within a \
      day of the heaviest rain; see the [atlas](https://example.org/atlas?a=1&b=2). <w:p/> %s

      ## Floods
      1949. Winter rain
            - on wet ground
            - on snow

            It is the largest.
      1960. A cyclone
      1961. Another

      Table: Gauges

      | Gauge | Area (km²) |
      | --- | --- |
      | San Bernardo | 7,510 |
      | **Dam** | **10,719** |

      ![The basin's map](picture:map)
      ![](picture:photo)
      """
          .formatted("x".repeat(130) + "**" + "y".repeat(130));

  private static final DeliverableReport REPORT =
      new DeliverableReport(
          "Spillway",
          "Río Mayo",
          1,
          "The author",
          Runs.TIME,
          "In short.",
          List.of(new DeliverableReport.Adopted(0, Runs.FLOOD, "Best.")),
          List.of(Runs.named("Peaks", "", Runs.table("quantiles", 4, 3, Table.Prominence.MAIN))),
          null,
          Runs.FINGERPRINT,
          List.of(),
          List.of(),
          new Writing(
              List.of(chapter("The basin", BASIN)),
              List.of(chapter("Conclusions", "Design for {{q}}, not {{gone}}.")),
              Map.of(
                  "map", PictureReader.uploaded("map", Pictures.of("png", 700, 200)),
                  "photo", PictureReader.uploaded("photo", Pictures.of("jpeg", 300, 700))),
              List.of(
                  new Attachment("gaugings.csv", "As sent", 2000, "0123456789abcdef".repeat(4)))));

  @Test
  void thePdfHasThemInTheirPlacesAndWithinItsMargins(@TempDir Path folder) throws Exception {
    byte[] pdf = REPORT.pdf(Locale.US);
    Printed printed = Printed.of(pdf);

    assertThat(printed.text())
        .containsSubsequence(
            "In short.",
            "Relief",
            "drains 10,719 km² of steep, wooded slopes, and",
            "<w:p/>",
            "1949. Winter rain",
            "1960. A cyclone",
            "Table 3. Gauges",
            "Figure 1. The basin's map",
            "Figure 2. The basin",
            "Best.",
            "Design for 6,400 m³/s, not [value not adopted: gone].",
            "Rounded up.",
            "gaugings.csv",
            "0123456789abcdef".repeat(2));
    assertThat(printed.strays()).isEmpty();
    Archival.assertArchival(pdf, folder);
    assertThat(REPORT.pdf(Locale.US)).isEqualTo(pdf);
  }

  @Test
  void wordHasThemWithItsOwnStylesListsAndLinks() throws IOException, XmlException {
    WordFile word = WordFile.of(REPORT.docx(Locale.US));

    assertThat(word.violations()).isEmpty();
    assertThat(word.styled("Heading1")).containsSubsequence("The basin", "Conclusions");
    assertThat(word.styled("Heading2")).contains("Relief");
    assertThat(word.styled("ListBullet")).contains("on wet ground", "on snow");
    assertThat(word.styled("ListNumber")).contains("Winter rain", "A cyclone", "Another");
    assertThat(word.found("numbering", "w:start w:val=\"(19\\d\\d)\""))
        .containsOnly("1949", "1960");
    assertThat(word.found("document", "<w:b/></w:rPr><w:t>([^<]*)")).contains("10,719 km²");
    assertThat(word.document().getHyperlinks())
        .extracting(link -> link.getURL())
        .containsExactly("https://example.org/atlas?a=1&b=2");
    assertThat(word.found("document", "descr=\"([^\"]*)")).contains("The basin's map");
    assertThat(word.document().getTables()).anyMatch(table -> table.getText().contains("7,510"));
  }

  private static Writing.Chapter chapter(String title, String markdown) {
    Prose prose = Prose.of(markdown, Map.of("q", "6,400 m³/s"), Locale.US);
    return new Writing.Chapter(
        title, prose, prose.quotes().isEmpty() ? List.of() : List.of(Text.literal("Rounded up.")));
  }
}
