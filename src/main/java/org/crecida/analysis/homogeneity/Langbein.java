package org.crecida.analysis.homogeneity;

import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.crecida.analysis.region.Member;

/**
 * Langbein's test: the return period that each station's Gumbel curve, fitted by moments, gives to
 * the regional 10-year flood. The limits come from the first-order bias and variance of the ratio
 * of the regional cv to the station's, in Gumbel samples (skewness 1.1396, kurtosis 5.4).
 */
record Langbein(List<Member> members, double regionalCv, int stationYears) {
  private static final double TEN_YEARS = -Math.log(-Math.log(0.9));
  private static final double ABOVE_MEAN = TEN_YEARS - Gamma.GAMMA;

  static Langbein of(List<Member> members) {
    int total = members.stream().mapToInt(Member::n).sum();
    return new Langbein(
        members, members.stream().mapToDouble(one -> one.n() * one.cv()).sum() / total, total);
  }

  static double returnPeriod(double reducedVariate) {
    return -1 / Math.expm1(-Math.exp(-reducedVariate));
  }

  double reducedVariate(Member member) {
    return Gamma.GAMMA + ABOVE_MEAN * regionalCv / member.cv();
  }

  /** The lower limit, in years, for a record of this length. */
  double lower(double n) {
    return returnPeriod(expected(n) - 2 * deviation(n));
  }

  double upper(double n) {
    return returnPeriod(expected(n) + 2 * deviation(n));
  }

  boolean isOutside(Member member) {
    return Math.abs(reducedVariate(member) - expected(member.n())) > 2 * deviation(member.n());
  }

  List<Member> outside() {
    return members.stream().filter(this::isOutside).toList();
  }

  /** The binomial probability of so many stations outside or more, if each has a chance of 5 %. */
  double probability() {
    int outside = outside().size();
    return outside == 0 ? 1 : Beta.regularizedBeta(0.05, outside, members.size() - outside + 1);
  }

  Verdict verdict() {
    return Verdict.ofProbability(probability());
  }

  private double expected(double n) {
    return TEN_YEARS + ABOVE_MEAN * (1.65 - 0.5698 * regionalCv) / n;
  }

  private double deviation(double n) {
    double variance = 1.1 - 1.1396 * regionalCv + regionalCv * regionalCv;
    return ABOVE_MEAN * Math.sqrt(variance * (1 / n - 1.0 / stationYears));
  }
}
