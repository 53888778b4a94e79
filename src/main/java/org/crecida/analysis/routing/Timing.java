package org.crecida.analysis.routing;

import static org.crecida.analysis.routing.RoutingSettings.DURATION;
import static org.crecida.analysis.routing.RoutingSettings.STEP;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.routing.Reach;
import org.crecida.text.Text;

/** The even steps of a run, from hour 0. */
record Timing(double stepHours, int steps) {
  private static final int MOST_STEPS = 100_000;
  private static final List<Integer> ROUND_MINUTES =
      List.of(1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440);

  /** Those that the settings give, or else that suit an inflow which ends at this hour. */
  static Timing of(Settings settings, double lastHour, Optional<Reach> reach) {
    double duration =
        settings
            .find(DURATION)
            .orElse(2 * lastHour + 5 * reach.map(Reach::travelHours).orElse(0.0));
    if (duration < lastHour - 1e-9) {
      throw DURATION.refuse("routing.refusal.duration", Text.exact(duration), lastHour);
    }
    double round =
        ROUND_MINUTES.stream()
            .mapToDouble(minutes -> minutes / 60.0)
            .filter(hours -> hours <= lastHour / 100 + 1e-9)
            .max()
            .orElse(1 / 60.0);
    double step =
        settings
            .find(STEP)
            .or(
                () ->
                    reach.map(
                        one -> Math.min(one.longestStep(), Math.max(one.shortestStep(), round))))
            .orElse(round);
    double steps = Math.max(1, Math.ceil(duration / step - 1e-9));
    if (!(steps <= MOST_STEPS)) {
      throw STEP.refuse("routing.refusal.steps", step, duration, Text.exact(MOST_STEPS));
    }
    return new Timing(step, (int) steps);
  }

  double hour(int step) {
    return step * stepHours;
  }

  double end() {
    return hour(steps);
  }
}
