package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crecida.report.document.DeliverableChapters;
import org.crecida.report.document.Document;
import org.crecida.report.document.Level;
import org.crecida.report.document.RunChapters;
import org.crecida.report.document.Signer;
import org.crecida.report.prose.Passage;
import org.crecida.report.prose.Picture;
import org.crecida.result.Chain;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

/** The chapters need nothing of a format but its {@link Document}. */
class DocumentTest {
  private final PlainDocument document = new PlainDocument(new ArrayList<>());

  @Test
  void aRunsChaptersComeNumberedAndInOrder() {
    RunChapters.write(
        Runs.with(
            Paragraph.verdict("fit", false, Text.literal("The fit is poor.")),
            Gallery.paper(),
            Runs.table("quantiles", 4, 3, Table.Prominence.MAIN),
            Runs.table("residuals", 2, 1, Table.Prominence.DETAIL)),
        document);

    assertThat(document.lines())
        .startsWith("CHAPTER 1 Summary")
        .containsSubsequence(
            "answer: 100-year flood: 5,030 m³/s, with τ₃ = 0.3 and p = 10⁻³.",
            "caution: The record is short.",
            "paragraph: Checked against the 1990 flood marks.",
            "references: Hosking and Wallis (1997).",
            "SECTION 5.1 Quantiles",
            "bad: The fit is poor.",
            "figure 1",
            "table 6: The quantiles, 4 rows",
            "signatures: The author, null, " + Runs.FINGERPRINT,
            "table A.1: The residuals, 2 rows",
            "table B.1: Mocúzari. Series “peak”, 4 rows");
  }

  @Test
  void theSummaryHasTheWeightyWarningsOfTheAnalysesAboveOnce() {
    RunReport run = Runs.with();
    List<Text> weighty = List.of(Text.literal("The record is short."), Text.literal("It rises."));
    Chain chain =
        new Chain(
            List.of(
                new Chain.Link("a", "Rain", Optional.empty(), 2, Set.of(), weighty),
                new Chain.Link("b", "Snow", Optional.empty(), 2, Set.of(), weighty),
                Chain.Link.of("peaks", "Peaks", run.calculation())));
    RunReport above =
        Runs.named("Rain", "", Runs.table("days", 2, 1, Table.Prominence.DATA), Gallery.paper());

    RunChapters.write(run.withChain(chain).withAbove(id -> above), document);

    assertThat(document.lines())
        .contains("closingNote: The days: see the workbook of “Rain”, or its file days.csv.")
        .contains(
            "caution: The record is short. From “Rain” and “Snow”, on which this result rests: It rises.")
        .noneMatch(line -> line.contains("less weight"));
  }

  @Test
  void eachOfSeveralFlagsHasItsOwnMark() {
    RunReport run = Runs.with();
    Observations plain = Observations.annual(1941, 10, 20, 30);
    Observations flagged =
        Observations.of(
            List.of(
                plain.get(0),
                plain.get(1).flagged("regulated"),
                plain.get(2).flagged("regulated").flagged("estimated")));
    Series peaks = Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, flagged);
    Study study = Study.of("Río Mayo", List.of(Station.of("mocuzari", "Mocúzari", List.of(peaks))));

    RunChapters.write(RunReport.of(run.calculation(), study, run.analysis()), document);

    assertThat(document.lines().get(document.lines().size() - 1).replace('\u00a0', ' '))
        .isEqualTo(
            "[[1941, 10], [1942, (b) 20], [1943, (a,b) 30]] Flags: (a) estimated; (b) regulated.");
  }

  @Test
  void aDeliverableRefersToWhatAnEarlierPartShowed() {
    RunReport run = Runs.with(Gallery.paper(), Runs.table("long", 7, 1, Table.Prominence.MAIN));
    DeliverableReport deliverable =
        new DeliverableReport(
            "Spillway",
            "Río Mayo",
            1,
            "The author",
            null,
            "",
            List.of(new DeliverableReport.Adopted(0, Runs.FLOOD, "Best fit.")),
            List.of(run, run),
            null,
            Runs.FINGERPRINT);

    new DeliverableChapters(deliverable, Languages.ENGLISH).write(document);

    assertThat(document.lines())
        .containsSubsequence(
            "together",
            "paragraph: Reason: Best fit.",
            "apart",
            "part 1: Peak flow frequency",
            "figure 1.1",
            "table 1.6: The long, 7 rows",
            "part 2: Peak flow frequency",
            "CHAPTER 2.1 Summary")
        .containsOnlyOnce("paragraph: Fitted by L-moments.", "bad: The record is short.")
        .doesNotContain("figure 2.1", "table 2.6: The long, 7 rows")
        .anyMatch(line -> line.matches("note: Figure 2\\.1.* 1\\.1\\b.*"))
        .anyMatch(line -> line.matches("note: Table 2\\.6.* 1\\.6\\b.*"));
  }

  /** Keeps a line for each thing that it is given. */
  private record PlainDocument(List<String> lines) implements Document {
    @Override
    public Locale locale() {
      return Languages.ENGLISH;
    }

    @Override
    public void chain(Chain chain, String last) {
      lines.add("chain to " + last);
    }

    @Override
    public void part(int number, String title, Map<Text, Text> facts) {
      lines.add("part " + number + ": " + title);
    }

    @Override
    public void heading(Level level, String number, Text title) {
      lines.add(level + " " + number + " " + title.in(locale()));
    }

    @Override
    public void verdict(Text text, boolean good) {
      add(good ? "good" : "bad", List.of(text));
    }

    @Override
    public void paragraph(Text text) {
      add("paragraph", List.of(text));
    }

    @Override
    public void finding(Text text) {
      add("finding", List.of(text));
    }

    @Override
    public void note(Text text) {
      add("note", List.of(text));
    }

    @Override
    public void closingNote(Text text) {
      add("closingNote", List.of(text));
    }

    @Override
    public void byline(Text text) {
      add("byline", List.of(text));
    }

    @Override
    public void answer(List<Text> texts) {
      add("answer", texts);
    }

    @Override
    public void caution(List<Text> texts) {
      add("caution", texts);
    }

    @Override
    public void warnings(List<Text> texts) {
      add("warnings", texts);
    }

    @Override
    public void references(List<Text> texts) {
      add("references", texts);
    }

    @Override
    public void table(String number, Text title, Sheet sheet, Text note) {
      lines.add(
          "table " + number + ": " + title.in(locale()) + ", " + sheet.rows().size() + " rows");
      if (note != null && note.in(locale()).contains("Flags:")) {
        lines.add(sheet.rows() + note.in(locale()).replaceFirst(".*(?= Flags:)", ""));
      }
    }

    @Override
    public void figure(String number, Chart chart) {
      lines.add("figure " + number);
    }

    @Override
    public void prose(Passage.Running text) {
      lines.add("prose");
    }

    @Override
    public void picture(String number, Text caption, Picture picture) {
      lines.add("figure " + number);
    }

    @Override
    public void signatures(Signer author, Signer reviewer, String fingerprint, Text meaning) {
      lines.add("signatures: " + author.name() + ", " + reviewer.name() + ", " + fingerprint);
    }

    @Override
    public void keepTogether(int tableRows, Runnable passage) {
      lines.add("together");
      passage.run();
      lines.add("apart");
    }

    private void add(String kind, List<Text> texts) {
      lines.add(
          kind
              + ": "
              + texts.stream().map(text -> text.in(locale())).collect(Collectors.joining(" ")));
    }
  }
}
