package org.crecida.formats;

import java.time.LocalDateTime;
import java.util.List;

/** The sheets of a workbook, each read only when asked for. */
interface Workbook {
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
