package org.crecida.formats;

import java.util.List;
import java.util.Set;
import org.crecida.study.Flags;

/** Flags as a user's own column writes them. */
public final class FlagWords {
  /** Every flag that has a name in both languages. */
  public static final List<String> KNOWN =
      List.of(
          "estimated",
          "provisional",
          "regulated",
          "known-regulation",
          "daily-mean",
          "less-than",
          "greater-than",
          "historic",
          "rejected",
          "filled",
          "corrected",
          "edited",
          "date-uncertain",
          "dam-failure",
          "unusual-event",
          "basin-changed",
          "other-agency",
          "opportunistic",
          "revised",
          "partial-day",
          "backwater",
          "dry",
          "trace",
          "marked",
          "daily-peak",
          "suspect");

  private FlagWords() {}

  /** Whether a flag is one of those, or says since when its value is the highest. */
  public static boolean isKnown(String flag) {
    return KNOWN.contains(flag) || Flags.highestSince(Set.of(flag)).isPresent();
  }
}
