package org.crecida.formats.workbook;

import java.util.List;
import java.util.stream.Stream;
import org.crecida.formats.Reading;
import org.crecida.text.Text;

/** Puts together the readings of a container's sheets, tables or files. */
public final class Readings {

  private Readings() {}

  /** A reading with these notes before its own, and these sheets. */
  public static Reading with(Reading reading, List<Text> notes, List<String> sheets) {
    return new Reading(
        reading.file(),
        reading.format(),
        reading.series(),
        Stream.concat(notes.stream(), reading.notes().stream()).toList(),
        reading.leftOut(),
        reading.leftOutCount(),
        sheets,
        reading.columns(),
        reading.roles());
  }

  /** The series of all, side by side, under the name, format and columns of the first. */
  public static Reading joined(List<Reading> readings) {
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
