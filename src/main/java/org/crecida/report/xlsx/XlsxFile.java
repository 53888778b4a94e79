package org.crecida.report.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.util.TempFile;
import org.apache.poi.util.TempFileCreationStrategy;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.crecida.report.DeliverableReport;
import org.crecida.report.RunReport;
import org.crecida.report.brief.Ordinates;
import org.crecida.report.document.DeliverableChapters;
import org.crecida.report.document.RunTables;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Table;
import org.crecida.text.Languages;
import org.crecida.text.Text;

/** An XLSX workbook, streamed so that a long table is never whole in memory. */
public final class XlsxFile {
  private static final int LONGEST_NAME = 31;
  private static final int MOST_IN_SUMMARY = 12;
  private static final int ROWS_PER_SHEET = SpreadsheetVersion.EXCEL2007.getMaxRows() - 3;

  /** POI's own files share one folder, which locks out every user but the first to make it. */
  private static final class OwnTempFiles implements TempFileCreationStrategy {
    @Override
    public File createTempFile(String prefix, String suffix) throws IOException {
      return Files.createTempFile(prefix, suffix).toFile();
    }

    @Override
    public File createTempDirectory(String prefix) throws IOException {
      return Files.createTempDirectory(prefix).toFile();
    }
  }

  private final SXSSFWorkbook workbook;
  private final CellStyles styles;
  private final Locale locale;

  private XlsxFile(SXSSFWorkbook workbook, Locale locale) {
    this.workbook = workbook;
    this.styles = new CellStyles(workbook.getXSSFWorkbook());
    this.locale = Languages.nearest(locale);
  }

  public static byte[] of(RunReport run, Locale locale) {
    return written(locale, book -> book.add(run, ""));
  }

  public static byte[] of(DeliverableReport deliverable, Locale locale) {
    return written(locale, book -> book.add(deliverable));
  }

  private static byte[] written(Locale locale, Consumer<XlsxFile> content) {
    return TempFile.withStrategy(new OwnTempFiles(), () -> streamed(locale, content));
  }

  private static byte[] streamed(Locale locale, Consumer<XlsxFile> content) {
    try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
      workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Crecida");
      // Older spreadsheets refuse the 64-bit zip that POI writes by default.
      workbook.setZip64Mode(Zip64Mode.AsNeeded);
      content.accept(new XlsxFile(workbook, locale));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(DeliverableReport deliverable) {
    DeliverableChapters chapters = new DeliverableChapters(deliverable, locale);
    Worksheet summary = sheet(Text.of("report.chapter.summary").in(locale));
    summary.summary(deliverable.title(), deliverable.project(), chapters.facts());
    summary.prose(Text.of("report.chapter.summary"), List.of(deliverable.summary()));
    List<DesignValue> adopted =
        deliverable.adopted().stream().map(DeliverableReport.Adopted::value).toList();
    summary.listing(WordedTable.of(chapters.adopted(), adopted, locale));
    summary.listing(WordedTable.of(chapters.runs(), locale));
    List<WordedTable> annexed = new ArrayList<>();
    for (Section annex : deliverable.annexes()) {
      for (Block block : annex.blocks()) {
        if (block instanceof Table table && table.prominence() == Table.Prominence.NONE) {
          annexed.add(WordedTable.of(table, locale));
        }
      }
    }
    Map<String, String> index = sheets(annexed, "");
    for (int i = 0; i < deliverable.runs().size(); i++) {
      RunReport run = deliverable.runs().get(i);
      index.put(
          add(run, (i + 1) + " ").name(), (i + 1) + ". " + new RunTables(run, locale).title());
    }
    summary.index(index, List.of());
  }

  /** Adds a run's sheets, with a prefix to their names, and returns its summary. */
  private Worksheet add(RunReport run, String prefix) {
    RunTables tables = new RunTables(run, locale);
    Result result = run.calculation().result();
    Worksheet summary = sheet(prefix + Text.of("report.chapter.summary").in(locale));
    summary.summary(tables.title(), run.study().name(), tables.facts());
    summary.prose(
        Text.of("report.answer"), result.answer().stream().map(line -> line.in(locale)).toList());
    summary.prose(
        Text.of("report.chapter.warnings"),
        Stream.of(tables.weighty(), result.notes(), warningsOfBase(result))
            .flatMap(List::stream)
            .map(one -> one.in(locale))
            .toList());
    summary.prose(Text.of("report.notes"), List.of(run.analysis().notes()));
    summary.prose(Text.of("report.about-project"), List.of(run.study().description()));
    List<WordedTable> grids = new ArrayList<>();
    WordedTable values = designValues(tables, result.designValues());
    if (values.size() > MOST_IN_SUMMARY) {
      grids.add(values);
    } else {
      summary.listing(values);
    }
    List<Table> all = new ArrayList<>(tables.settingTables());
    all.addAll(result.tables());
    Ordinates.of(result)
        .filter(floods -> !floods.inResult())
        .ifPresent(floods -> all.add(floods.table()));
    List<String> empty = new ArrayList<>();
    for (Table table : all) {
      WordedTable grid = WordedTable.of(table, locale);
      if (grid.isEmpty() && table.worthShowing()) {
        empty.add(grid.title() + ". " + Text.of("result.no-rows").in(locale));
      } else if (table.worthShowing()
          || grid.fields().stream().anyMatch(WordedTable.Field::numeric)) {
        grids.add(grid);
      }
    }
    summary.index(sheets(grids, prefix), empty);
    Stream.of(tables.sources(), tables.upstream(), tables.exclusions(), tables.settings())
        .forEach(table -> summary.listing(WordedTable.of(table, locale)));
    return summary;
  }

  /** Variants that all warn as their base does say so in a paragraph, which no sheet holds. */
  private static List<Text> warningsOfBase(Result result) {
    return result.blocks().stream()
        .filter(Paragraph.class::isInstance)
        .map(Paragraph.class::cast)
        .filter(paragraph -> paragraph.key().equals("same_warnings"))
        .map(Paragraph::text)
        .toList();
  }

  /** With the return period of the answer marked, if there are others. */
  private WordedTable designValues(RunTables tables, List<DesignValue> values) {
    WordedTable grid = WordedTable.of(tables.designValues(), values, locale);
    List<DesignValue> periodic = values.stream().filter(DesignValue::hasPeriod).toList();
    if (periodic.stream().map(DesignValue::returnPeriod).distinct().count() < 2) {
      return grid;
    }
    double headline = DesignValue.headlinePeriodOf(periodic);
    return grid.highlighting(row -> values.get(row).isAt(headline));
  }

  /** Adds a sheet for each table that is neither empty nor a copy; returns the titles by name. */
  private Map<String, String> sheets(List<WordedTable> grids, String prefix) {
    Map<String, String> index = new LinkedHashMap<>();
    List<WordedTable> left = new ArrayList<>(grids);
    left.removeIf(WordedTable::isEmpty);
    while (!left.isEmpty()) {
      WordedTable first = left.remove(0);
      List<WordedTable> copies = left.stream().filter(first::repeats).toList();
      left.removeAll(copies);
      WordedTable grid =
          copies.stream().reduce(first, WordedTable::standingFor).turnedIfLong(locale);
      for (int from = 0; from < grid.size(); from += ROWS_PER_SHEET) {
        Worksheet sheet = sheet(prefix + first.title());
        sheet.table(grid, from, Math.min(grid.size(), from + ROWS_PER_SHEET));
        index.put(sheet.name(), grid.title());
      }
    }
    return index;
  }

  private Worksheet sheet(String wanted) {
    String name = safeName(wanted, "");
    // Excel keeps the name History for itself.
    for (int n = 2; workbook.getSheet(name) != null || name.equalsIgnoreCase("History"); n++) {
      name = safeName(wanted, " (" + n + ")");
    }
    return new Worksheet(workbook.createSheet(name), styles, locale);
  }

  /** Without the signs that a sheet's name cannot have, and cut after a word if it is too long. */
  private static String safeName(String wanted, String suffix) {
    String plain =
        wanted
            .replace(": ", ", ")
            .replaceAll("[ \\p{Cntrl}\\x{10000}-\\x{10FFFF}¿?*:/\\\\\\[\\]]+", " ")
            .strip();
    int room = LONGEST_NAME - suffix.length();
    if (plain.length() > room) {
      int gap = plain.lastIndexOf(' ', room - 1);
      plain = plain.substring(0, gap > room / 3 ? gap : room - 1).replaceAll("[,;.]$", "") + "…";
    }
    return WorkbookUtil.createSafeSheetName(plain + suffix);
  }
}
