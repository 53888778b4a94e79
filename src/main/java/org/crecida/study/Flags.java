package org.crecida.study;

import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.crecida.text.Messages;
import org.crecida.text.Text;

/** The flags that the program acts on. A value may carry any others. */
public final class Flags {
  public static final String HISTORIC = "historic";
  public static final String REJECTED = "rejected";
  public static final String DAILY_MEAN = "daily-mean";

  /** The largest reading of a day, so that annual maxima of such values are true peaks. */
  public static final String DAILY_PEAK = "daily-peak";

  /** Typed or changed on the series' page, so that the series' source does not vouch for it. */
  public static final String EDITED = "edited";

  public static final String LESS_THAN = "less-than";
  public static final String GREATER_THAN = "greater-than";
  public static final String DAM_FAILURE = "dam-failure";
  public static final String OPPORTUNISTIC = "opportunistic";
  public static final String REGULATED = "regulated";
  public static final String BASIN_CHANGED = "basin-changed";

  /** Stands beside {@link #REGULATED} where the effect on the peak is known, not just possible. */
  public static final String KNOWN_REGULATION = "known-regulation";

  /** With a hyphen and a year after it, says that no flood since that year was higher. */
  public static final String HIGHEST_SINCE = "highest-since";

  private static final Pattern SINCE_YEAR = Pattern.compile(HIGHEST_SINCE + "-\\d{1,4}");

  private Flags() {}

  /** The earliest year since which these flags say that their value is the highest. */
  public static OptionalInt highestSince(Set<String> flags) {
    return flags.stream()
        .filter(SINCE_YEAR.asMatchPredicate())
        .mapToInt(flag -> Integer.parseInt(flag.substring(HIGHEST_SINCE.length() + 1)))
        .min();
  }

  /** Whether an analysis that uses a value with this flag must say so. */
  public static boolean castsDoubt(String flag) {
    return !flag.equals(HISTORIC) && !SINCE_YEAR.matcher(flag).matches();
  }

  /** A flag in words; one that has no message, such as a user's own, stays as it is. */
  public static Text label(String flag) {
    OptionalInt since = highestSince(Set.of(flag));
    if (since.isPresent()) {
      return Text.of("study.highest-since", Text.year(since.getAsInt()));
    }
    return Messages.has("flag." + flag) ? Text.of("flag." + flag) : Text.literal(flag);
  }
}
