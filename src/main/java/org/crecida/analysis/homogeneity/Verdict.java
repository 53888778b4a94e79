package org.crecida.analysis.homogeneity;

import org.crecida.hydrology.region.Langbein;
import org.crecida.text.Text;

/** What a test says of a region. */
public enum Verdict {
  HOMOGENEOUS,
  POSSIBLY_HETEROGENEOUS,
  HETEROGENEOUS;

  /** By Hosking and Wallis's (1997, section 4.3.3) limits for H. */
  public static Verdict ofH(double h) {
    return h < 1 ? HOMOGENEOUS : h < 2 ? POSSIBLY_HETEROGENEOUS : HETEROGENEOUS;
  }

  static Verdict of(Langbein test) {
    double p = test.probability();
    return p >= 0.05 ? HOMOGENEOUS : p >= 0.01 ? POSSIBLY_HETEROGENEOUS : HETEROGENEOUS;
  }

  String key() {
    return Text.keyOf(this);
  }

  static Text label(String key) {
    return Text.of("homogeneity.verdict." + key);
  }
}
