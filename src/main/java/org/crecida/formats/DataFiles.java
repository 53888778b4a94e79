package org.crecida.formats;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.crecida.formats.agency.AgencyTables;
import org.crecida.formats.agency.Bandas;
import org.crecida.formats.agency.Grdc;
import org.crecida.formats.agency.NrfaMaxima;
import org.crecida.formats.agency.SmnDaily;
import org.crecida.formats.agency.UsgsWaterData;
import org.crecida.formats.agency.Watstore;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.table.DelimitedText;
import org.crecida.formats.table.TableReader;
import org.crecida.formats.workbook.AccessDatabase;
import org.crecida.formats.workbook.Readings;
import org.crecida.formats.workbook.SheetChoice;
import org.crecida.formats.workbook.Workbook;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** The one reader behind uploads, pasting, project folders and the command line. */
public final class DataFiles {
  private static final int SNIFFED = 4000;

  private DataFiles() {}

  /**
   * Reads a file by its content, whatever its name, which only messages use. A fault that touches
   * one series alone is kept in that series. A zip is read as a {@link FileSet}.
   *
   * @throws Refusal if nothing can be read; an {@link Ambiguity} if a hint would settle it
   */
  public static Reading read(String name, byte[] content, ReadOptions options) {
    Limits.requireFileSize(name, content.length);
    return FileSet.isZipOfFiles(name, content)
        ? new FileSet().add(name, content).read(name, options)
        : readOne(name, content, options);
  }

  static Reading readOne(String name, byte[] content, ReadOptions options) {
    Limits.requireFileSize(name, content.length);
    Optional<Workbook> book = SheetChoice.open(name, content);
    if (book.isPresent()) {
      return book.get() instanceof AccessDatabase tables
          ? database(name, tables, options)
          : SheetChoice.read(name, book.get(), options, DataFiles::read);
    }
    Origin origin = Origin.of(name);
    Reading reading = textReader(origin, textOf(origin, content, options), options).get();
    List<Text> doubt =
        options.get(Hint.ENCODING).isPresent()
            ? List.of()
            : Encodings.doubts(content).entrySet().stream()
                .limit(1)
                .map(
                    guess -> origin.says("formats.note.encoding", guess.getKey(), guess.getValue()))
                .toList();
    return Readings.with(reading, doubt, reading.sheets());
  }

  private static Reading database(String name, AccessDatabase tables, ReadOptions options) {
    if (tables.sheetNames().isEmpty() && !tables.notes().isEmpty()) {
      throw new Refusal(tables.notes().get(0));
    }
    Reading reading =
        Bandas.read(name, tables, options)
            .orElseGet(() -> SheetChoice.read(name, tables, options, DataFiles::read));
    return Readings.with(reading, tables.notes(), reading.sheets());
  }

  /**
   * Splitting and reading are two steps, so that a large text is let go before its cells are read.
   */
  private static Supplier<Reading> textReader(Origin origin, String text, ReadOptions options) {
    if (start(text).startsWith("{")) {
      Grid features = UsgsWaterData.tableOf(origin.file(), text);
      return () -> read(features, options);
    }
    Optional<Reading> byLines =
        NrfaMaxima.read(origin, text, options)
            .or(() -> Grdc.read(origin, text, options))
            .or(() -> SmnDaily.read(origin, text, options))
            .or(() -> Watstore.read(origin, text, options));
    if (byLines.isPresent()) {
      return byLines::get;
    }
    Grid cells = DelimitedText.ofValues(origin, text);
    return () -> read(cells, options);
  }

  static Reading read(Grid grid, ReadOptions options) {
    return AgencyTables.read(grid, options).orElseGet(() -> TableReader.read(grid, options));
  }

  static String textOf(Origin origin, byte[] content, ReadOptions options) {
    String text = Encodings.decode(content, options);
    String start = start(text);
    if (start.startsWith("%PDF")
        || start.chars().filter(character -> character < '\t').count() > start.length() / 50) {
      throw new Refusal(origin.says("formats.refusal.binary"));
    }
    if (start.matches("(?is)<(\\?xml|!doctype|html|table).*")) {
      throw new Refusal(origin.says("formats.refusal.markup"));
    }
    return text;
  }

  private static String start(String text) {
    return text.substring(0, Math.min(text.length(), SNIFFED)).stripLeading();
  }
}
