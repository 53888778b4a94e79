package org.crecida.analysis.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Station;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * Refuses some stations of a region, each with its cause, so that a wizard can offer to exclude
 * them.
 */
public final class UnusableStations extends Refusal {
  private static final long serialVersionUID = 1L;
  private static final int MOST_EXPLAINED = 10;

  private final transient List<Fault> faults;

  /** A station that cannot be used, and why. */
  public record Fault(Station station, Text cause) {}

  private UnusableStations(Refusal refusal, List<Fault> faults) {
    super(refusal.text(), refusal.field().orElse(null));
    this.faults = List.copyOf(faults);
  }

  /** Throws, in the name of the setting that needs more of them, if any station has an obstacle. */
  public static void refuse(
      Setting<?> setting, List<Member> stations, Function<Member, Optional<Text>> obstacle) {
    List<Fault> faults = new ArrayList<>();
    for (Member one : stations) {
      obstacle.apply(one).ifPresent(cause -> faults.add(new Fault(one.gauge().station(), cause)));
    }
    refuse(setting, faults);
  }

  /** Throws if there is any fault. */
  public static void refuse(Setting<?> setting, List<Fault> faults) {
    if (faults.isEmpty()) {
      return;
    }
    List<Text> causes = new ArrayList<>();
    for (Fault fault : faults.subList(0, Math.min(faults.size(), MOST_EXPLAINED))) {
      causes.add(
          Text.of(
              "region.refusal.station",
              fault.station().name(),
              fault.station().id(),
              fault.cause()));
    }
    if (faults.size() > MOST_EXPLAINED) {
      causes.add(Text.of("region.refusal.more", faults.size() - MOST_EXPLAINED));
    }
    throw new UnusableStations(
        setting.refuse("region.refusal.unusable", Text.join(" ", causes)), faults);
  }

  public List<Fault> faults() {
    return faults;
  }
}
