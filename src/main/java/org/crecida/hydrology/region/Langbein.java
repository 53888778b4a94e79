package org.crecida.hydrology.region;

import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * Langbein's test: the return period that each station's Gumbel curve, fitted by moments, gives to
 * the regional 10-year flood. The limits come from the first-order bias and variance of the ratio
 * of the regional cv to the station's, in Gumbel samples (skewness 1.1396, kurtosis 5.4).
 */
public record Langbein(List<Site> sites, double regionalCv, int stationYears) {
  private static final double TEN_YEARS = -Math.log(-Math.log(0.9));
  private static final double ABOVE_MEAN = TEN_YEARS - Gamma.GAMMA;

  /** A record's length, and its coefficient of variation. */
  public record Site(int n, double cv) {}

  public static Langbein of(List<Site> sites) {
    int total = sites.stream().mapToInt(Site::n).sum();
    return new Langbein(
        sites, sites.stream().mapToDouble(one -> one.n() * one.cv()).sum() / total, total);
  }

  public static double returnPeriod(double reducedVariate) {
    return -1 / Math.expm1(-Math.exp(-reducedVariate));
  }

  /** That of the regional 10-year flood, on the curve of a station with this cv. */
  public double reducedVariate(double cv) {
    return Gamma.GAMMA + ABOVE_MEAN * regionalCv / cv;
  }

  /** The lower limit, in years, for a record of this length. */
  public double lower(double n) {
    return returnPeriod(expected(n) - 2 * deviation(n));
  }

  public double upper(double n) {
    return returnPeriod(expected(n) + 2 * deviation(n));
  }

  public boolean isOutside(int n, double cv) {
    return Math.abs(reducedVariate(cv) - expected(n)) > 2 * deviation(n);
  }

  /** How many of the sites lie outside their limits. */
  public int outside() {
    return (int) sites.stream().filter(one -> isOutside(one.n(), one.cv())).count();
  }

  /** The binomial probability of so many stations outside or more, if each has a chance of 5 %. */
  public double probability() {
    int outside = outside();
    return outside == 0 ? 1 : Beta.regularizedBeta(0.05, outside, sites.size() - outside + 1);
  }

  private double expected(double n) {
    return TEN_YEARS + ABOVE_MEAN * (1.65 - 0.5698 * regionalCv) / n;
  }

  private double deviation(double n) {
    double variance = 1.1 - 1.1396 * regionalCv + regionalCv * regionalCv;
    return ABOVE_MEAN * Math.sqrt(variance * (1 / n - 1.0 / stationYears));
  }
}
