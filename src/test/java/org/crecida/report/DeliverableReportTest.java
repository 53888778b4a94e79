package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.crecida.result.Table;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class DeliverableReportTest {
  private static final DeliverableReport.Approval APPROVAL =
      new DeliverableReport.Approval(
          "The reviewer",
          Instant.parse("2025-04-01T10:00:00Z"),
          "For the spillway only.",
          List.of(
              new DeliverableReport.Exchange(
                  Text.literal("Comment 1"),
                  List.of(
                      new DeliverableReport.Remark(
                          "The reviewer", Runs.TIME, "Why is 1943 left out?"),
                      new DeliverableReport.Remark(
                          "The author", Runs.TIME, "A dam broke upstream.")))));

  private static DeliverableReport deliverable(DeliverableReport.Approval approval, int runs) {
    return new DeliverableReport(
        "Spillway design flood",
        "Río Mayo",
        2,
        "The author",
        Runs.TIME,
        "The regional value governs.",
        List.of(
            new DeliverableReport.Adopted(0, Runs.FLOOD, "Best fit in the upper tail."),
            new DeliverableReport.Adopted(1, Runs.FLOOD, "")),
        IntStream.range(0, runs)
            .mapToObj(
                i ->
                    Runs.named(
                        "Analysis " + (char) ('A' + i),
                        "",
                        Runs.table("quantiles", 4, 3, Table.Prominence.MAIN)))
            .toList(),
        approval,
        "fedcba9876543210".repeat(4));
  }

  @Test
  void everyPageIsADraftUntilApproval() throws IOException {
    assertThat(Printed.of(deliverable(null, 2).pdf(Languages.ENGLISH)).pages())
        .allMatch(page -> page.contains("DRAFT"));
    assertThat(Printed.of(deliverable(null, 2).pdf(Languages.SPANISH)).pages())
        .allMatch(page -> page.contains("BORRADOR"));
  }

  @Test
  void anApprovedOneCarriesTheReviewerTheDateAndTheFingerprint() throws IOException {
    byte[] pdf = deliverable(APPROVAL, 2).pdf(Languages.ENGLISH);
    Printed report = Printed.of(pdf);

    assertThat(report.pages().get(0))
        .contains("Approved by The reviewer on April 1, 2025", "fedcba9876543210".repeat(4));
    // 4,527.36 is 0.9 times 5,030.4.
    assertThat(report.pages().get(1))
        .containsSubsequence(
            "The regional value governs.",
            "5,030 m³/s 4,310 to 5,790",
            "Best fit in the upper tail.",
            "1. Analysis A",
            "Gumbel 4,527 (−10.0");
    assertThat(report.text())
        .containsSubsequence(
            "Reviewed and approved by",
            "For the spillway only.",
            "Record of the review",
            "Why is 1943 left out?",
            "The author, March 4, 2025",
            "A dam broke upstream.")
        .doesNotContain("DRAFT");
    assertThat(deliverable(APPROVAL, 2).pdf(Languages.ENGLISH)).isEqualTo(pdf);
  }

  @Test
  void theContentsGiveEachReportsPageEvenWhenTheyOutgrowTheCover() throws IOException {
    Printed report = Printed.of(deliverable(null, 5).pdf(Languages.ENGLISH));

    for (int run = 1; run <= 5; run++) {
      Matcher line =
          Pattern.compile(run + " Analysis " + (char) ('A' + run - 1) + " (\\d+)")
              .matcher(report.pages().get(0) + report.pages().get(1));
      assertThat(line.find()).isTrue();
      assertThat(report.pages().get(Integer.parseInt(line.group(1)) - 1))
          .contains("Calculation report " + run, run + ".1 Summary");
    }
    assertThat(report.strays()).isEmpty();
  }

  @Test
  void theWorkbookHasEachRunsSheetsUnderItsNumber() throws IOException {
    try (XSSFWorkbook workbook =
        new XSSFWorkbook(
            new ByteArrayInputStream(deliverable(null, 2).workbook(Languages.ENGLISH)))) {
      assertThat(workbook)
          .extracting(sheet -> sheet.getSheetName())
          .containsExactly(
              "Summary", "1 Summary", "1 The quantiles", "2 Summary", "2 The quantiles");
    }
  }
}
