package org.crecida.hydrology.hydrograph;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Flow against time: straight lines between the ordinates, and no flow before or after them. Two
 * ordinates at one hour are a jump. The flow is in any unit of rate, that of sediment too.
 */
public record Hydrograph(List<Ordinate> ordinates) {
  /** The flow at one instant. */
  public record Ordinate(double hour, double flow) {}

  /** A stretch of time, by its first hour, and the mean flow in it. */
  public record Window(double start, double mean) {}

  public Hydrograph {
    ordinates = List.copyOf(ordinates);
    if (ordinates.size() < 2) {
      throw new IllegalArgumentException("A hydrograph needs two ordinates");
    }
    double before = Double.NEGATIVE_INFINITY;
    for (Ordinate one : ordinates) {
      if (!(one.hour() >= before && Double.isFinite(one.hour()) && Double.isFinite(one.flow()))) {
        throw new IllegalArgumentException("Not finite, or out of order: " + one);
      }
      before = one.hour();
    }
  }

  /** The ordinates of steps 0 to {@code steps}. */
  public static Hydrograph of(int steps, IntToDoubleFunction hour, IntToDoubleFunction flow) {
    return new Hydrograph(
        IntStream.rangeClosed(0, steps)
            .mapToObj(i -> new Ordinate(hour.applyAsDouble(i), flow.applyAsDouble(i)))
            .toList());
  }

  /** Flows at even steps from hour 0. */
  public static Hydrograph every(double stepHours, double... flows) {
    return of(flows.length - 1, i -> i * stepHours, i -> flows[i]);
  }

  public int steps() {
    return ordinates.size() - 1;
  }

  public double hour(int step) {
    return ordinates.get(step).hour();
  }

  public double flow(int step) {
    return ordinates.get(step).flow();
  }

  /** The hour of the last ordinate. */
  public double end() {
    return hour(steps());
  }

  /** The highest ordinate, and the earliest of equals. */
  public Ordinate crest() {
    return ordinates.stream().reduce((a, b) -> b.flow() > a.flow() ? b : a).orElseThrow();
  }

  /** The area under it, in units of flow times hours. */
  public double flowHours() {
    return areas()[steps()];
  }

  /** The same flood, this many hours later. */
  public Hydrograph delayed(double hours) {
    return of(steps(), i -> hour(i) + hours, this::flow);
  }

  /** The flow just before an hour, which differs from that just after it only at a jump. */
  public double before(double hour) {
    return onLine(reached(hour, false) - 1, hour);
  }

  /** The flow just after an hour. */
  public double after(double hour) {
    return onLine(reached(hour, true) - 1, hour);
  }

  /** The hour of the first ordinate after this one; infinite if there is none. */
  public double nextHour(double hour) {
    int next = reached(hour, true);
    return next > steps() ? Double.POSITIVE_INFINITY : hour(next);
  }

  /** The window of this length with the largest mean flow, wherever it starts. */
  public Window highest(double hours) {
    double[] areas = areas();
    // Between these starts neither end of the window meets an ordinate, so its area is a parabola.
    double[] starts =
        ordinates.stream()
            .flatMapToDouble(one -> DoubleStream.of(one.hour() - hours, one.hour()))
            .sorted()
            .toArray();
    Window highest = new Window(starts[0], 0);
    for (int i = 1; i < starts.length; i++) {
      double from = starts[i - 1];
      double span = starts[i] - from;
      double early = gain(from + span / 4, hours);
      double late = gain(from + 3 * span / 4, hours);
      double vertex = early > late ? 0.25 + early / (early - late) / 2 : 0;
      for (double share : new double[] {0, Math.max(0, Math.min(1, vertex)), 1}) {
        double start = from + share * span;
        double mean = (areaUntil(start + hours, areas) - areaUntil(start, areas)) / hours;
        if (mean > highest.mean()) {
          highest = new Window(start, mean);
        }
      }
    }
    return highest;
  }

  /** How fast a window's area grows as it slides. */
  private double gain(double start, double hours) {
    return after(start + hours) - after(start);
  }

  private double areaUntil(double hour, double[] areas) {
    int step = reached(hour, true) - 1;
    if (step < 0) {
      return 0;
    }
    return step == steps()
        ? areas[step]
        : areas[step] + (hour - hour(step)) * (flow(step) + onLine(step, hour)) / 2;
  }

  /** The area up to each ordinate. */
  private double[] areas() {
    double[] areas = new double[ordinates.size()];
    for (int i = 1; i < areas.length; i++) {
      areas[i] = areas[i - 1] + (hour(i) - hour(i - 1)) * (flow(i - 1) + flow(i)) / 2;
    }
    return areas;
  }

  private double onLine(int step, double hour) {
    if (step < 0 || step == steps()) {
      return 0;
    }
    double share = (hour - hour(step)) / (hour(step + 1) - hour(step));
    return (1 - share) * flow(step) + share * flow(step + 1);
  }

  /** How many ordinates come before an hour. */
  private int reached(double hour, boolean inclusive) {
    int low = 0;
    int high = ordinates.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (hour(middle) < hour || (inclusive && hour(middle) == hour)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
