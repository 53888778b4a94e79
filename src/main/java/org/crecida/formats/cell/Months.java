package org.crecida.formats.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The names of the months in Spanish and English, whole or cut short, and in Portuguese and French.
 */
public final class Months {
  private static final List<String> NAMES =
      List.of(
          "enero january",
          "febrero february",
          "marzo march mzo",
          "abril april",
          "mayo may",
          "junio june",
          "julio july",
          "agosto august agt",
          "septiembre setiembre september",
          "octubre october",
          "noviembre november",
          "diciembre december");
  private static final Map<String, Integer> BY_NAME = byName();

  private Months() {}

  /** The month that a word names, from 1; otherwise 0. */
  public static int of(String word) {
    String name = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
    return name.length() > 10 ? 0 : BY_NAME.getOrDefault(name.toLowerCase(Locale.ROOT), 0);
  }

  private static Map<String, Integer> byName() {
    Map<String, Integer> months = new HashMap<>();
    for (int month = 1; month <= 12; month++) {
      for (String name : NAMES.get(month - 1).split(" ", -1)) {
        for (int length = 3; length <= name.length(); length++) {
          months.put(name.substring(0, length), month);
        }
      }
    }
    List<String> others =
        List.of(
            "janeiro janv janvier",
            "fev fevereiro fév févr février fevr",
            "março mars",
            "avr avril",
            "mai maio",
            "junho juin",
            "julho juil juill juillet",
            "août aoû aout",
            "setembro septembre",
            "out outubro octobre",
            "novembro novembre",
            "dez dezembro déc décembre");
    for (int month = 1; month <= 12; month++) {
      for (String name : others.get(month - 1).split(" ", -1)) {
        months.put(name, month);
      }
    }
    return months;
  }
}
