package org.crecida.engine;

import java.util.Map;
import org.crecida.study.Station;
import org.crecida.text.Refusal;

/** The series of a study that could not be read, by their references, each with its refusal. */
record UnreadableSeries(Map<String, Refusal> refusals) {

  /** Not a {@link Refusal}, which an analysis may catch to go on without a station. */
  static final class Needed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Refusal refusal;

    private Needed(String reference, Refusal cause) {
      refusal = Refusal.of("engine.refusal.unreadable", reference, cause.text());
    }

    Refusal refusal() {
      return refusal;
    }
  }

  void requireReadable(String reference) {
    Refusal refusal = refusals.get(reference);
    if (refusal != null) {
      throw new Needed(reference, refusal);
    }
  }

  /** An analysis chooses among a station's series, so it must see all that the station has. */
  void requireListed(Station station) {
    String owner = station.id() + "/";
    refusals.keySet().stream()
        .filter(
            one -> one.startsWith(owner) && station.series(one.substring(owner.length())).isEmpty())
        .forEach(this::requireReadable);
  }
}
