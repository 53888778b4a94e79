package org.crecida.workspace.review;

import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crecida.engine.Revisions;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.formats.project.StoredSnapshot;
import org.crecida.report.CsvTables;
import org.crecida.result.Calculation;
import org.crecida.result.Table;
import org.crecida.text.Text;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.storage.Packed;

/** Gathers the files of a review package, and zips them with a guide and their checksums. */
final class ReviewPackage {
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Locale locale;
  private final List<String> guide;

  private record Line(Comment comment, Comment.Remark remark) {}

  ReviewPackage(Revision revision, Contents contents) {
    locale = revision.composition().locale();
    guide = preface(revision);
    addTable(
        Table.of("review.table.adopted", contents.adopted())
            .text("review.column.run", one -> folder(one.run()))
            .text("review.column.quantity", one -> one.value().quantity())
            .text("review.column.label", one -> one.value().label().in(locale))
            .exact("column.return_period", one -> one.value().returnPeriod())
            .number("column.value", one -> one.value().value())
            .number("column.lower", one -> one.value().lower())
            .number("column.upper", one -> one.value().upper())
            .text("review.column.unit", one -> one.value().unit().in(locale))
            .text("review.column.reason", Contents.Adopted::reason)
            .flag("column.approximate_band", one -> one.value().approximateBand())
            .number("adoption.column.computed", one -> one.computed().value())
            .text("adoption.column.notes", one -> Text.join(" ", one.notes()).in(locale))
            .build());
  }

  void add(String path, byte[] content) {
    files.put(path, content);
  }

  void addComments(List<Comment> comments) {
    List<Line> lines =
        comments.stream()
            .flatMap(comment -> comment.remarks().stream().map(remark -> new Line(comment, remark)))
            .toList();
    addTable(
        Table.of("review.table.comments", lines)
            .exact("review.column.comment", line -> line.comment().number())
            .exact("review.column.revision", line -> line.comment().revision())
            .text("review.column.subject", line -> line.comment().subject().in(locale))
            .text("review.column.author", line -> line.remark().author().name())
            .text("review.column.time", line -> line.remark().at().truncatedTo(ChronoUnit.SECONDS))
            .text("review.column.text", line -> line.remark().words())
            .flag("review.column.resolved", line -> !line.comment().open())
            .build());
  }

  void addHydrograph(Contents.Adopted adopted, AdoptedHydrograph flood) {
    String name = folder(adopted.run()) + "-" + adopted.value().key().replace("@", "-T");
    add("hydrographs/" + CsvTables.fileName(name), CsvTables.write(flood.table()));
  }

  /** A run's tables as it stored them, and its snapshot as a project folder. */
  void addRun(Run run, Calculation calculation, byte[] snapshot) {
    String folder = "runs/" + folder(run);
    CsvTables.files(calculation.result(), locale)
        .forEach((name, csv) -> add(folder + "/tables/" + name, csv));
    StoredSnapshot.files(snapshot)
        .forEach((path, content) -> add(folder + "/project/" + path, content));
    guide.add("");
    guide.add(
        Text.of(
                "review.guide.run",
                Contents.name(run),
                run.analysis(),
                folder(run),
                calculation.fingerprint())
            .in(locale));
    guide.add(
        "    java -jar crecida.jar run %s/project --out check --lang %s%s"
            .formatted(
                folder,
                locale.getLanguage(),
                calculation.version().equals(Revisions.FIRST_RELEASE)
                    ? " --as-of " + Revisions.FIRST_RELEASE
                    : ""));
  }

  /** The zip. Its {@code SHA256SUMS} is in the form that {@code sha256sum --check} reads. */
  byte[] bytes() {
    add("README.txt", (String.join("\n", guide) + "\n").getBytes(StandardCharsets.UTF_8));
    StringBuilder sums = new StringBuilder();
    files.forEach(
        (path, content) ->
            sums.append(Packed.sha256(content)).append("  ").append(path).append('\n'));
    add("SHA256SUMS", sums.toString().getBytes(StandardCharsets.UTF_8));
    return ProjectFolder.zip(files);
  }

  void addTable(Table table) {
    add(CsvTables.fileName(table), CsvTables.write(table));
  }

  private List<String> preface(Revision revision) {
    List<String> lines = new ArrayList<>();
    lines.add(revision.composition().title());
    lines.add(
        Text.of("review.guide.revision", revision.number(), revision.state().label()).in(locale));
    Revision.Decision decision = revision.decision();
    if (decision != null) {
      lines.add(
          decision.by().name()
              + ", "
              + decision.at().truncatedTo(ChronoUnit.SECONDS)
              + "\n"
              + decision.note());
    }
    lines.add("");
    lines.add(Text.of("review.guide.files").in(locale));
    lines.add("");
    lines.add(Text.of("review.guide.sums").in(locale));
    lines.add("    sha256sum --check SHA256SUMS");
    return lines;
  }

  private static String folder(Run run) {
    return run.number() + "-" + run.analysis();
  }
}
