package org.crecida.analysis.evidence;

import org.crecida.stats.censored.Interval;
import org.crecida.text.Text;

/**
 * What is known of a year, or of consecutive years in which nothing passed one threshold.
 *
 * @param flow where the flood lay
 * @param perceived the floods that would have been noticed
 * @param historic whether the flood is known for its size, and not because the river was gauged
 * @param gauged whether the series has a value for it that is not historic
 */
public record Years(
    int from,
    int to,
    Kind kind,
    Interval flow,
    Interval perceived,
    boolean historic,
    boolean gauged) {

  /** How well a flood is known. */
  public enum Kind {
    EXACT,
    INTERVAL,
    LESS_THAN,
    GREATER_THAN,
    BELOW_THRESHOLD;

    static Kind of(Interval flow) {
      if (flow.isExact()) {
        return EXACT;
      }
      return flow.lower() == 0
          ? LESS_THAN
          : Double.isInfinite(flow.upper()) ? GREATER_THAN : INTERVAL;
    }

    public String key() {
      return Text.keyOf(this);
    }
  }

  public int count() {
    return to - from + 1;
  }

  /** Whether there is a flood to show, and not just the lack of one. */
  public boolean observed() {
    return kind != Kind.BELOW_THRESHOLD;
  }

  /** Whether its flood could not have been noticed, by its own threshold. */
  boolean outsideThreshold() {
    return (kind == Kind.EXACT || kind == Kind.INTERVAL)
        && (flow.upper() < perceived.lower() || flow.lower() > perceived.upper());
  }

  Years through(int last) {
    return new Years(from, last, kind, flow, perceived, historic, gauged);
  }
}
