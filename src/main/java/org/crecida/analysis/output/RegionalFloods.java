package org.crecida.analysis.output;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Output;
import org.crecida.analysis.output.AdoptedCurve.Quantile;
import org.crecida.stats.LeastSquaresLine;
import org.crecida.study.Unit;

/**
 * The floods of any basin of a region, from its area: a mean flood times a growth factor.
 *
 * @param line the logarithm of the mean flood against that of the area in km²
 * @param growth the factors at the return periods that the analysis lists. The bounds of a factor
 *     that is taken as exact are the factor itself
 * @param confidence the level of the bounds, from 0 to 1
 * @param approximate whether the bounds have not been shown to hold that level
 * @param basins the region's stations that have an area
 */
public record RegionalFloods(
    Unit unit,
    LeastSquaresLine line,
    List<Quantile> growth,
    double confidence,
    boolean approximate,
    List<Basin> basins)
    implements Output {

  /** A station's record with its area in km², and whether the line rests on it. */
  public record Basin(Gauge gauge, double area, boolean fitted) {}

  public RegionalFloods {
    growth = List.copyOf(growth);
    basins = List.copyOf(basins);
  }

  /**
   * The T-year flood of an ungauged basin, whose bounds join the errors of the line and of the
   * factor as independent. Empty for a return period that the analysis does not list.
   */
  public Optional<Quantile> at(double area, double returnPeriod) {
    return growth.stream()
        .filter(factor -> factor.returnPeriod() == returnPeriod)
        .findFirst()
        .map(factor -> flood(area, factor));
  }

  /** Of the stations in the regression, in km². */
  public double smallestArea() {
    return basins.stream().filter(Basin::fitted).mapToDouble(Basin::area).min().orElseThrow();
  }

  /** Of the stations in the regression, in km². */
  public double largestArea() {
    return basins.stream().filter(Basin::fitted).mapToDouble(Basin::area).max().orElseThrow();
  }

  private Quantile flood(double area, Quantile factor) {
    double value = Math.exp(line.at(Math.log(area))) * factor.value();
    double margin = line.predictionMargin(Math.log(area), confidence);
    DoubleUnaryOperator joined = bound -> Math.hypot(margin, Math.log(bound / factor.value()));
    return new Quantile(
        factor.returnPeriod(),
        value,
        value * Math.exp(-joined.applyAsDouble(factor.lower())),
        value * Math.exp(joined.applyAsDouble(factor.upper())));
  }
}
