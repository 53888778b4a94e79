package org.crecida.formats.table;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Hint;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Origin;
import org.crecida.study.Step;
import org.crecida.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Settles from a whole column whether its dates have the day or the month first. */
final class DateOrder {
  private static final int MORE_THAN_A_YEAR = 13;

  private record Sample(int line, String cell) {}

  private @Nullable Sample dayFirst;
  private @Nullable Sample monthFirst;
  private @Nullable Sample doubt;
  private int count;
  private boolean firstAlwaysOne = true;
  private boolean secondAlwaysOne = true;
  private final Set<Integer> otherParts = new HashSet<>();

  void see(DateCell date, int line, String cell) {
    count++;
    firstAlwaysOne &= date.day() == 1;
    secondAlwaysOne &= date.month() == 1;
    otherParts.add(date.day() * date.month());
    if (date.day() > 12 && date.month() <= 12) {
      dayFirst = dayFirst == null ? new Sample(line, cell) : dayFirst;
    } else if (date.month() > 12 && date.day() <= 12) {
      monthFirst = monthFirst == null ? new Sample(line, cell) : monthFirst;
    } else if (doubt == null && date.day() != date.month() && date.day() <= 12) {
      doubt = new Sample(line, cell);
    }
  }

  /** Whether the month comes first. The header may spell the order out, as in dd/mm/yyyy. */
  boolean monthComesFirst(String header, Findings findings) {
    Origin origin = findings.origin();
    Optional<String> given = findings.options().get(Hint.DATE_ORDER);
    if (given.isPresent()) {
      boolean month = given.get().equals("month-first");
      Sample against = month ? dayFirst : monthFirst;
      if (against != null) {
        throw new Refusal(
            origin.at(against.line, "formats.refusal.date-order", against.cell, given.get()),
            Hint.DATE_ORDER.key());
      }
      return month;
    }
    if (dayFirst != null && monthFirst != null) {
      throw origin.refuse(
          monthFirst.line,
          "formats.refusal.mixed-dates",
          monthFirst.cell,
          dayFirst.cell,
          origin.line(dayFirst.line));
    }
    Sample proof = dayFirst == null ? monthFirst : dayFirst;
    if (doubt == null) {
      return monthFirst != null;
    }
    if (proof != null) {
      findings.note(
          origin.at(
              proof.line,
              monthFirst == null ? "formats.note.day-first" : "formats.note.month-first",
              proof.cell));
      return monthFirst != null;
    }
    String words = Cells.fold(header);
    if (words.contains("dd mm") || words.contains("mm dd")) {
      return words.contains("mm dd");
    }
    boolean monthly =
        findings
            .options()
            .step()
            .map(step -> step == Step.MONTHLY)
            .orElse(count >= MORE_THAN_A_YEAR && otherParts.size() == 12);
    if (monthly && firstAlwaysOne != secondAlwaysOne) {
      findings.note(origin.at(doubt.line, "formats.note.first-of-month", doubt.cell));
      return secondAlwaysOne;
    }
    throw new Ambiguity(
        origin.at(doubt.line, "formats.ask.date-order", doubt.cell), Hint.DATE_ORDER);
  }
}
