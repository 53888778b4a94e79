package org.crecida.study;

/** How many of the days or months of a year, or of its season, have a value. */
public record YearCoverage(int present, int length) {
  public double share() {
    return present / (double) length;
  }

  public boolean complete() {
    return present == length;
  }

  public boolean reaches(double leastShare) {
    return share() >= leastShare;
  }
}
