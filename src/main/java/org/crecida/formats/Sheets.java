package org.crecida.formats;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Chooses the sheet of a workbook to read: the one named, or the only one that holds a record. */
final class Sheets {
  private Sheets() {}

  /** The workbook in a file, if that is what it is. */
  static Optional<Workbook> open(String file, byte[] content) {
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

  static Reading read(String file, Workbook book, ReadOptions options) {
    List<String> names = book.sheetNames();
    Optional<String> wanted =
        options
            .get(Hint.SHEET)
            .or(() -> names.stream().filter(name -> names.size() == 1).findFirst());
    if (wanted.isPresent()) {
      String name = named(file, book, wanted.get());
      return DataFiles.read(book.sheet(name), options.with(Hint.SHEET, name))
          .withSheets(names, List.of());
    }
    Map<String, Supplier<Reading>> filled = new LinkedHashMap<>();
    List<Reading> readings = new ArrayList<>();
    for (String name : names.stream().filter(sheet -> !book.isHidden(sheet)).toList()) {
      Grid grid = book.sheet(name);
      try {
        Reading reading = DataFiles.read(grid, options);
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
      return filled
          .values()
          .iterator()
          .next()
          .get()
          .withSheets(names, List.of(Text.of("formats.note.sheet", file, name)));
    }
    if (readings.size() == filled.size() && isOneStationEach(readings)) {
      return joined(readings).withSheets(names, List.of());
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
        first.columns());
  }
}
