package org.crecida.hydrology.hydrograph;

import java.util.ArrayList;
import java.util.List;
import org.crecida.hydrology.hydrograph.Hydrograph.Ordinate;

/**
 * The flood that holds the volume of every duration of a curve at once. The blocks are not sorted:
 * the first d of them lie side by side, and hold exactly the d-day volume.
 *
 * @param durations for each day in turn, the duration that adds its block
 * @param peak the instantaneous peak, or NaN to leave the highest day a block
 */
public record AlternatingBlocks(DurationCurve curve, List<Integer> durations, double peak) {
  /** Puts the highest day at a share of the flood, and the others after and before it in turn. */
  public static AlternatingBlocks of(DurationCurve curve, double position, double peak) {
    int days = curve.longest();
    int peakDay = Math.max(1, (int) Math.ceil(position * days - 1e-9));
    Integer[] durations = new Integer[days];
    int placed = 0;
    for (int turn = 1; placed < days; turn++) {
      int day = peakDay + (turn % 2 == 0 ? turn / 2 : -(turn / 2));
      if (day >= 1 && day <= days) {
        durations[day - 1] = ++placed;
      }
    }
    return new AlternatingBlocks(curve, List.of(durations), Math.max(peak, curve.added(1)));
  }

  public int peakDay() {
    return durations.indexOf(1) + 1;
  }

  /** The mean flow of a day, from 1; 0 outside the flood. */
  public double block(int day) {
    return day < 1 || day > durations.size() ? 0 : curve.added(durations.get(day - 1));
  }

  /** The base of the triangle that brings the highest day to the peak; NaN if there is none. */
  public double peakWidthHours() {
    double daily = curve.added(1);
    return peak > daily
        ? Math.min(24, 48 * (daily - shoulder()) / (peak - shoulder()))
        : Double.NaN;
  }

  /** The most by which some d days of the flood exceed the curve's d-day mean. */
  public double largestExcessPercent() {
    double largest = 0;
    for (int first = 1; first <= curve.longest(); first++) {
      double sum = 0;
      for (int days = 1; first + days - 1 <= curve.longest(); days++) {
        sum += block(first + days - 1);
        double excess = sum / days / curve.of(days).mended() - 1;
        largest = excess > Math.max(largest, 1e-9) ? excess : largest;
      }
    }
    return 100 * largest;
  }

  public Hydrograph hydrograph() {
    List<Ordinate> points = new ArrayList<>();
    double half = peakWidthHours() / 2;
    for (int day = 1; day <= curve.longest(); day++) {
      boolean pointed = day == peakDay() && !Double.isNaN(half);
      double flow = pointed ? shoulder() : block(day);
      double noon = 24.0 * day - 12;
      points.add(new Ordinate(noon - 12, flow));
      if (pointed) {
        points.add(new Ordinate(noon - half, flow));
        points.add(new Ordinate(noon, peak));
        points.add(new Ordinate(noon + half, flow));
      }
      points.add(new Ordinate(noon + 12, flow));
    }
    return new Hydrograph(points);
  }

  /** The level that the triangle stands on, such that the day keeps its volume. */
  private double shoulder() {
    double daily = curve.added(1);
    double beside = Math.max(block(peakDay() - 1), block(peakDay() + 1));
    return Math.max(2 * daily - peak, Math.min(beside, 0.9 * daily));
  }
}
