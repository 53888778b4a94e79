package org.crecida.formats.workbook;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Archive;
import org.crecida.formats.Hint;
import org.crecida.formats.Limits;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.table.NoTable;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Chooses the sheet of a workbook to read: the one named, or the only one that holds a record. */
public final class SheetChoice {
  private SheetChoice() {}

  /** The workbook in a file, if that is what it is. */
  public static Optional<Workbook> open(String file, byte[] content) {
    if (Archive.isZip(content)) {
      Archive archive = Archive.open(file, content);
      if (archive.paths().contains(OdsWorkbook.MAIN_PART)) {
        return Optional.of(new OdsWorkbook(file, archive));
      }
      if (!archive.paths().contains(XlsxWorkbook.MAIN_PART)) {
        throw Refusal.of("formats.refusal.other-zip", file);
      }
      return Optional.of(new XlsxWorkbook(file, content, archive));
    }
    String start =
        new String(content, 0, Math.min(content.length, 19), StandardCharsets.ISO_8859_1);
    if (start.matches("(?s)\\x00...Standard (Jet|ACE) DB")) {
      return Optional.of(new AccessDatabase(file, content));
    }
    boolean compound = content.length > 4 && ByteBuffer.wrap(content).getInt() == 0xd0cf11e0;
    return compound ? Optional.of(new PoiWorkbook(file, content)) : Optional.empty();
  }

  static String named(String file, Workbook book, String wanted) {
    List<String> names = book.sheetNames();
    return names.contains(wanted)
        ? wanted
        : names.stream()
            .filter(name -> Cells.fold(name).equals(Cells.fold(wanted)))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        Text.of("formats.refusal.no-sheet", file, wanted, names),
                        Hint.SHEET.key()));
  }

  public static Reading read(
      String file,
      Workbook book,
      ReadOptions options,
      BiFunction<Grid, ReadOptions, Reading> reader) {
    List<String> names = book.sheetNames();
    if (names.isEmpty()) {
      throw Refusal.of("formats.refusal.no-values", file);
    }
    Optional<String> wanted =
        options
            .get(Hint.SHEET)
            .or(() -> names.stream().filter(name -> names.size() == 1).findFirst());
    if (wanted.isPresent()) {
      String name = named(file, book, wanted.get());
      return Readings.with(
          reader.apply(book.sheet(name), options.with(Hint.SHEET, name)), List.of(), names);
    }
    Map<String, Supplier<Reading>> filled = new LinkedHashMap<>();
    List<Reading> readings = new ArrayList<>();
    for (String name : names.stream().filter(sheet -> !book.isHidden(sheet)).toList()) {
      Grid grid = book.sheet(name);
      try {
        Reading reading = reader.apply(grid, options);
        if (!reading.main().isEmpty()) {
          readings.add(reading);
          filled.put(name, () -> reading);
        }
      } catch (NoTable none) {
        continue;
      } catch (Refusal refusal) {
        filled.put(
            name,
            () -> {
              throw refusal;
            });
      }
      if (readings.stream()
              .flatMap(one -> one.series().stream())
              .mapToLong(one -> one.values().size())
              .sum()
          > Limits.VALUES) {
        throw Origin.of(file).tooManyValues();
      }
    }
    if (filled.size() == 1) {
      String name = filled.keySet().iterator().next();
      return Readings.with(
          filled.values().iterator().next().get(),
          List.of(Text.of("formats.note.sheet", file, name)),
          names);
    }
    if (readings.size() == filled.size() && isOneStationEach(readings)) {
      return Readings.with(Readings.joined(readings), List.of(), names);
    }
    throw filled.isEmpty()
        ? new Ambiguity(Text.of("formats.ask.no-sheet", file), Hint.SHEET, names)
        : new Ambiguity(
            Text.of("formats.ask.sheet", file), Hint.SHEET, List.copyOf(filled.keySet()));
  }

  /** Chile's DGA gives each station a sheet that states its code. */
  private static boolean isOneStationEach(List<Reading> readings) {
    List<String> codes =
        readings.stream()
            .map(
                reading ->
                    reading.hasSeveralStations() ? "" : reading.series().get(0).station().code())
            .toList();
    return !codes.isEmpty() && !codes.contains("") && Set.copyOf(codes).size() == codes.size();
  }
}
