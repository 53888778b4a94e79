package org.crecida.formats.workbook;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
      if (!archive.paths().contains(XlsxWorkbook.MAIN_PART)) {
        throw Refusal.of("formats.refusal.other-zip", file);
      }
      return Optional.of(new XlsxWorkbook(file, content, archive));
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
    Optional<String> wanted =
        options
            .get(Hint.SHEET)
            .or(() -> names.stream().filter(name -> names.size() == 1).findFirst());
    if (wanted.isPresent()) {
      String name = named(file, book, wanted.get());
      return withSheets(
          reader.apply(book.sheet(name), options.with(Hint.SHEET, name)), names, List.of());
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
      return withSheets(
          filled.values().iterator().next().get(),
          names,
          List.of(Text.of("formats.note.sheet", file, name)));
    }
    if (readings.size() == filled.size() && isOneStationEach(readings)) {
      return withSheets(joined(readings), names, List.of());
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

  private static Reading withSheets(Reading reading, List<String> names, List<Text> more) {
    return new Reading(
        reading.file(),
        reading.format(),
        reading.series(),
        Stream.concat(more.stream(), reading.notes().stream()).toList(),
        reading.leftOut(),
        reading.leftOutCount(),
        names,
        reading.columns(),
        reading.roles());
  }

  private static Reading joined(List<Reading> readings) {
    Reading first = readings.get(0);
    return new Reading(
        first.file(),
        first.format(),
        readings.stream().flatMap(reading -> reading.series().stream()).toList(),
        readings.stream().flatMap(reading -> reading.notes().stream()).toList(),
        readings.stream().flatMap(reading -> reading.leftOut().stream()).toList(),
        readings.stream().mapToInt(Reading::leftOutCount).sum(),
        List.of(),
        first.columns(),
        first.roles());
  }
}
