package org.crecida.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Step;
import org.jspecify.annotations.Nullable;

/**
 * What a newer file would do to a record. Values that the file lacks are kept.
 *
 * @param changes the values that it adds or alters, in order of time
 * @param unchanged how many of its values the record already has
 * @param kept how many of the record's values it does not have
 */
public record RecordUpdate(Observations merged, List<Change> changes, int unchanged, int kept) {
  private static final Set<String> SETTLED_BY_A_FILE = Set.of("provisional", Flags.EDITED);

  /** A value that is new, or that differs from the record's in its amount, date or flags. */
  public record Change(@Nullable Observation before, Observation after) {}

  /** Compares two lists of values of the same step and unit. */
  public static RecordUpdate of(Observations record, Observations newer, Step step) {
    Observations.Builder merged = new Observations.Builder();
    List<Change> changes = new ArrayList<>();
    int at = 0;
    int unchanged = 0;
    int kept = 0;
    for (Observation value : newer) {
      for (; at < record.size() && time(record.get(at), step) < time(value, step); at++, kept++) {
        merged.add(record.get(at));
      }
      Observation before =
          at < record.size() && time(record.get(at), step) == time(value, step)
              ? record.get(at++)
              : null;
      Observation after = before == null ? value : updated(before, value);
      merged.add(after);
      if (after.equals(before)) {
        unchanged++;
      } else {
        changes.add(new Change(before, after));
      }
    }
    kept += record.size() - at;
    record.subList(at, record.size()).forEach(merged::add);
    return new RecordUpdate(merged.build(), Collections.unmodifiableList(changes), unchanged, kept);
  }

  public int added() {
    return (int) changes.stream().filter(change -> change.before() == null).count();
  }

  public int changed() {
    return changes.size() - added();
  }

  /** The same amount keeps a date that the newer file lacks, and the marks that set it aside. */
  private static Observation updated(Observation before, Observation value) {
    if (Math.abs(before.value() - value.value()) > 1e-12 * Math.abs(before.value())) {
      return value;
    }
    Observation dated = value.date() == null && value.month() == null ? before : value;
    Set<String> flags = new TreeSet<>(value.flags());
    before.flags().stream()
        .filter(flag -> value.flags().isEmpty() && !SETTLED_BY_A_FILE.contains(flag))
        .forEach(flags::add);
    return new Observation(before.year(), dated.date(), dated.month(), before.value(), flags);
  }

  private static long time(Observation value, Step step) {
    return step == Step.ANNUAL ? value.year() : value.day().toEpochDay();
  }
}
