package org.crecida.hydrology.hydrograph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The synthetic unit hydrographs of the NRCS National Engineering Handbook, part 630, chapter 16.
 * Flows are in m³/s for 1 mm of excess.
 */
public enum UnitHydrograph {
  /** The handbook's table 16-1. */
  SCS(
      new double[] {
        0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8,
        1.9, 2, 2.2, 2.4, 2.6, 2.8, 3, 3.2, 3.4, 3.6, 3.8, 4, 4.5, 5
      },
      new double[] {
        0, 0.03, 0.10, 0.19, 0.31, 0.47, 0.66, 0.82, 0.93, 0.99, 1, 0.99, 0.93, 0.86, 0.78, 0.68,
        0.56, 0.46, 0.39, 0.33, 0.28, 0.207, 0.147, 0.107, 0.077, 0.055, 0.040, 0.029, 0.021, 0.015,
        0.011, 0.005, 0
      }),
  TRIANGULAR(new double[] {0, 1, 8.0 / 3}, new double[] {0, 1, 0});

  /** The longest step that the handbook allows, as a share of the time of concentration. */
  public static final double LONGEST_STEP = 0.133;

  /** The lag, as a share of the time of concentration. */
  public static final double LAG = 0.6;

  /** Time over the time to peak, and flow over the peak. */
  @SuppressWarnings("ImmutableEnumChecker") // a Hydrograph copies its ordinates
  private final Hydrograph shape;

  UnitHydrograph(double[] times, double[] flows) {
    shape = Hydrograph.of(times.length - 1, i -> times[i], i -> flows[i]);
  }

  /** In hours, from the start of a step of excess. */
  public static double timeToPeak(double stepHours, double concentrationHours) {
    return stepHours / 2 + LAG * concentrationHours;
  }

  /** The handbook's peak rate factor of 484, in these units. */
  public static double unitPeak(double areaKm2, double timeToPeak) {
    return areaKm2 / (4.8 * timeToPeak);
  }

  /** How many steps the longer shape lasts. */
  public static int steps(double stepHours, double timeToPeak) {
    return (int) Math.ceil(5 * timeToPeak / stepHours - 1e-9);
  }

  /** The flow at each step from 0, scaled to hold exactly 1 mm. */
  public double[] ordinates(double areaKm2, double stepHours, double timeToPeak) {
    double[] read =
        IntStream.rangeClosed(0, steps(stepHours, timeToPeak))
            .mapToDouble(j -> shape.after(j * stepHours / timeToPeak))
            .toArray();
    double scale = areaKm2 / (3.6 * stepHours * Arrays.stream(read).sum());
    return Arrays.stream(read).map(share -> share * scale).toArray();
  }

  /** The flow at each step from the start of the rain, given each step's excess. */
  public static double[] convolve(double[] excesses, double[] ordinates) {
    double[] flows = new double[excesses.length + ordinates.length - 1];
    for (int i = 0; i < excesses.length; i++) {
      double excess = excesses[i];
      if (excess > 0) {
        for (int j = 0; j < ordinates.length; j++) {
          flows[i + j] += excess * ordinates[j];
        }
      }
    }
    return flows;
  }
}
