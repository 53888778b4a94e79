package org.crecida.analysis.envelope;

import org.crecida.text.Text;

/** A family of curves of flood (m³/s) against area (km²), as in Campos-Aranda (2011, eq. 1-4). */
public enum EnvelopeCurve {
  CREAGER,
  LOWRY,
  FRANCOU_RODIER;

  public double flood(double coefficient, double area) {
    return switch (this) {
      case CREAGER -> 1.303 * coefficient * Math.pow(0.386 * area, 0.936 * Math.pow(area, -0.048));
      case LOWRY -> coefficient * area / Math.pow(area + 259, 0.85);
      case FRANCOU_RODIER -> 1e6 * Math.pow(area / 1e8, 1 - coefficient / 10);
    };
  }

  /** The coefficient of the curve through this point. A larger one is a higher curve. */
  double coefficient(double flood, double area) {
    return this == FRANCOU_RODIER
        ? 10 * (1 - (Math.log10(flood) - 6) / (Math.log10(area) - 8))
        : flood / flood(1, area);
  }

  String key() {
    return Text.keyOf(this);
  }

  Text label() {
    return label(key());
  }

  static Text label(String key) {
    return Text.of("envelope.curve." + key);
  }

  /** The coefficient's name: C or K. */
  Text symbol() {
    return Text.of("envelope.symbol." + key());
  }
}
