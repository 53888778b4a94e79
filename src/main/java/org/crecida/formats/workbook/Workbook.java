package org.crecida.formats.workbook;

import java.time.LocalDateTime;
import java.util.List;
import org.crecida.formats.cell.Grid;

/** The sheets of a workbook, each read only when asked for. */
public interface Workbook {
  List<String> sheetNames();

  boolean isHidden(String sheet);

  Grid sheet(String name);

  /** A date cell as ISO text, with its time of day if it has one. */
  static String dateText(LocalDateTime time) {
    return time.toLocalTime().toSecondOfDay() == 0
        ? time.toLocalDate().toString()
        : time.withNano(0).toString();
  }
}
