package org.crecida.hydrology.rain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The gauge's annual totals against a base made of its neighbours', each with its running sum. */
public record DoubleMass(List<Row> rows) {
  /** A year that is complete at the gauge and at enough neighbours. */
  public record Row(
      int year, double total, double base, double cumulativeTotal, double cumulativeBase) {
    public double ratio() {
      return total / base;
    }
  }

  private record Reference(Map<Integer, Double> totals, double mean) {}

  /**
   * The base scales the neighbours that are present to the mean of them all, so that it does not
   * jump when a wet or a dry one is absent.
   */
  public static DoubleMass of(
      SortedMap<Integer, Double> totals, List<SortedMap<Integer, Double>> neighbours, int least) {
    List<Reference> references = new ArrayList<>();
    for (SortedMap<Integer, Double> neighbour : neighbours) {
      Map<Integer, Double> shared = new TreeMap<>(neighbour);
      shared.keySet().retainAll(totals.keySet());
      shared.values().stream()
          .mapToDouble(total -> total)
          .average()
          .ifPresent(mean -> references.add(new Reference(shared, mean)));
    }
    double meanOfAll = references.stream().mapToDouble(Reference::mean).average().orElse(0);
    List<Row> rows = new ArrayList<>();
    double runningTotal = 0;
    double runningBase = 0;
    for (Map.Entry<Integer, Double> entry : totals.entrySet()) {
      int year = entry.getKey();
      List<Reference> present =
          references.stream().filter(one -> one.totals().containsKey(year)).toList();
      double rain = present.stream().mapToDouble(one -> one.totals().getOrDefault(year, 0.0)).sum();
      if (present.size() >= least && rain > 0) {
        double base = meanOfAll * rain / present.stream().mapToDouble(Reference::mean).sum();
        runningTotal += entry.getValue();
        runningBase += base;
        rows.add(new Row(year, entry.getValue(), base, runningTotal, runningBase));
      }
    }
    return new DoubleMass(List.copyOf(rows));
  }

  public int rowsBefore(int year) {
    return (int) rows.stream().filter(row -> row.year() < year).count();
  }

  /** Σtotal/Σbase over the rows from {@code from} up to, but without, {@code to}. */
  public double slope(int from, int to) {
    List<Row> side = rows.subList(from, to);
    return side.stream().mapToDouble(Row::total).sum() / side.stream().mapToDouble(Row::base).sum();
  }
}
