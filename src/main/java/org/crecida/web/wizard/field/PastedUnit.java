package org.crecida.web.wizard.field;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.study.Unit;

/**
 * The unit that a column's heading states.
 *
 * @param quantity what it measures; units of one quantity convert to each other
 * @param size in the metric unit of that quantity
 */
record PastedUnit(String quantity, double size) {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern MULTIPLE =
      Pattern.compile(".*(\\d|\\b(mil|miles|mill[a-z]*|thousands?)\\b).*");

  /** Those that no series has. The importer knows the others. */
  private static final Map<String, PastedUnit> SPELLINGS =
      Map.ofEntries(
          Map.entry("m|m ?s ?n ?m ?m?|m ?a ?s ?l|metros|met(er|re)s", new PastedUnit("length", 1)),
          Map.entry("ft|feet|pies", new PastedUnit("length", 0.3048)),
          Map.entry("km|kilometros|kilomet(er|re)s", new PastedUnit("length", 1000)),
          Map.entry("mi|millas", new PastedUnit("length", 1609.344)),
          Map.entry("km ?2|sq km", new PastedUnit("area", 1)),
          Map.entry("ha|hectare(s|as)", new PastedUnit("area", 0.01)),
          Map.entry("m ?2", new PastedUnit("area", 1e-6)),
          Map.entry("mi ?2|sq mi", new PastedUnit("area", 2.589988110336)),
          Map.entry("acres", new PastedUnit("area", 0.0040468564224)),
          Map.entry("min|minutes|minutos", new PastedUnit("time", 1)),
          Map.entry("h|hrs?|hours|horas", new PastedUnit("time", 60)),
          Map.entry("years|yrs?|anos", new PastedUnit("period", 1)));

  static PastedUnit of(Unit unit) {
    return new PastedUnit(unit.variable().key(), unit.metric());
  }

  /** The unit that these words consist of. */
  static Optional<PastedUnit> exactly(String words) {
    String plain = Cells.fold(words);
    return SPELLINGS.entrySet().stream()
        .filter(spelling -> plain.matches(spelling.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .or(() -> StatedUnit.exactly(words).flatMap(PastedUnit::of));
  }

  private static Optional<PastedUnit> of(StatedUnit stated) {
    return Optional.ofNullable(stated.unit())
        .map(unit -> new PastedUnit(unit.variable().key(), stated.convert(unit.metric())));
  }

  /** The unit in a heading's brackets, or else in its last words. */
  static Optional<PastedUnit> within(String heading) {
    Matcher brackets = BRACKETS.matcher(heading);
    if (brackets.find()) {
      return isMultiple(Headers.stem(heading)) ? Optional.empty() : exactly(brackets.group(1));
    }
    List<String> words = List.of(Cells.shown(heading).split("[ _,]+", -1));
    for (int first = 0; first < words.size(); first++) {
      Optional<PastedUnit> unit = exactly(String.join(" ", words.subList(first, words.size())));
      if (unit.isPresent()) {
        return isMultiple(String.join(" ", words.subList(0, first))) ? Optional.empty() : unit;
      }
    }
    return Optional.empty();
  }

  /** Whether a heading seems to state a unit, be it one that cannot be read. */
  static boolean isStatedIn(String heading) {
    return BRACKETS.matcher(heading).find() || isMultiple(heading) || within(heading).isPresent();
  }

  boolean measuresAs(PastedUnit other) {
    return quantity.equals(other.quantity);
  }

  /** As "x1000" or "miles de", which would change the size of the unit that follows. */
  private static boolean isMultiple(String words) {
    return MULTIPLE.matcher(Cells.fold(words)).matches();
  }
}
