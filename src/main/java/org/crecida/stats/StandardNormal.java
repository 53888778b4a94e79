package org.crecida.stats;

/**
 * The standard normal distribution, accurate in both far tails, which the error functions of
 * commons-math3 are not, and fast enough for simulation.
 */
public final class StandardNormal {
  private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  // Cody (1969), rational Chebyshev approximations; coefficients from the highest power down.
  private static final double[] CENTRE_TOP = {
    0.06568233791820745,
    2.2352520354606837,
    161.02823106855587,
    1067.6894854603709,
    18154.98125334356
  };
  private static final double[] CENTRE_BOTTOM = {
    1, 47.202581904688245, 976.0985517377767, 10260.932208618979, 45507.78933502673
  };
  private static final double[] SIDE_TOP = {
    1.0765576773720192e-8,
    0.39894151208813466,
    8.883149794388377,
    93.50665613217785,
    597.2702763948002,
    2494.5375852903726,
    6848.190450536283,
    11602.65143764735,
    9842.714838383978
  };
  private static final double[] SIDE_BOTTOM = {
    1,
    22.266688044328117,
    235.387901782625,
    1519.3775994075547,
    6485.558298266761,
    18615.571640885097,
    34900.95272114598,
    38912.00328609327,
    19685.429676859992
  };
  private static final double[] TAIL_TOP = {
    0.023073441764940174,
    0.215898534057957,
    0.12740116116024736,
    0.022235277870649807,
    0.0014216191932278934,
    2.9112874951168793e-5
  };
  private static final double[] TAIL_BOTTOM = {
    1,
    1.284260096144911,
    0.4682382124808651,
    0.06598813786892856,
    0.0037823963320275824,
    7.297515550839662e-5
  };

  // Wichura (1988), algorithm AS 241.
  private static final double[] INVERSE_CENTRE_TOP = {
    2509.0809287301227,
    33430.57558358813,
    67265.7709270087,
    45921.95393154987,
    13731.69376550946,
    1971.5909503065513,
    133.14166789178438,
    3.3871328727963665
  };
  private static final double[] INVERSE_CENTRE_BOTTOM = {
    5226.495278852854,
    28729.085735721943,
    39307.89580009271,
    21213.794301586597,
    5394.196021424751,
    687.1870074920579,
    42.31333070160091,
    1
  };
  private static final double[] INVERSE_SIDE_TOP = {
    7.745450142783414e-4, 0.022723844989269184, 0.2417807251774506, 1.2704582524523684,
    3.6478483247632045, 5.769497221460691, 4.630337846156546, 1.4234371107496835
  };
  private static final double[] INVERSE_SIDE_BOTTOM = {
    1.0507500716444169e-9,
    5.475938084995345e-4,
    0.015198666563616457,
    0.14810397642748008,
    0.6897673349851,
    1.6763848301838038,
    2.053191626637759,
    1
  };
  private static final double[] INVERSE_TAIL_TOP = {
    2.0103343992922881e-7, 2.7115555687434876e-5, 0.0012426609473880784, 0.026532189526576124,
    0.29656057182850487, 1.7848265399172913, 5.463784911164114, 6.657904643501103
  };
  private static final double[] INVERSE_TAIL_BOTTOM = {
    2.0442631033899397e-15,
    1.421511758316446e-7,
    1.8463183175100548e-5,
    7.868691311456133e-4,
    0.014875361290850615,
    0.1369298809227358,
    0.599832206555888,
    1
  };

  private StandardNormal() {}

  /** Φ(z). For the upper tail take {@code cdf(-z)}. */
  public static double cdf(double z) {
    return cdf(z, false);
  }

  /** Φ(z), with the same bits on every processor. */
  public static double strictCdf(double z) {
    return cdf(z, true);
  }

  private static double cdf(double z, boolean strict) {
    double size = Math.abs(z);
    if (size <= 0.67448975) {
      return 0.5 + z * ratio(CENTRE_TOP, CENTRE_BOTTOM, z * z);
    }
    double scaled;
    if (size <= 5.656854) {
      scaled = ratio(SIDE_TOP, SIDE_BOTTOM, size);
    } else {
      double inverse = 1 / (z * z);
      scaled =
          (1 / Math.sqrt(2 * Math.PI) - inverse * ratio(TAIL_TOP, TAIL_BOTTOM, inverse)) / size;
    }
    double tail = (strict ? StrictMath.exp(-z * z / 2) : Math.exp(-z * z / 2)) * scaled;
    return z < 0 ? tail : 1 - tail;
  }

  /** Φ⁻¹(p). For an exceedance probability take {@code -quantile(p)}. */
  public static double quantile(double probability) {
    double offset = probability - 0.5;
    if (Math.abs(offset) <= 0.425) {
      return offset * ratio(INVERSE_CENTRE_TOP, INVERSE_CENTRE_BOTTOM, 0.180625 - offset * offset);
    }
    double r = Math.sqrt(-Math.log(Math.min(probability, 1 - probability)));
    if (Double.isInfinite(r)) {
      return Math.copySign(r, offset);
    }
    return Math.copySign(
        r <= 5
            ? ratio(INVERSE_SIDE_TOP, INVERSE_SIDE_BOTTOM, r - 1.6)
            : ratio(INVERSE_TAIL_TOP, INVERSE_TAIL_BOTTOM, r - 5),
        offset);
  }

  /** ln φ(z). */
  public static double logDensity(double z) {
    return -z * z / 2 - LOG_ROOT_TWO_PI;
  }

  /** The error function, with full relative precision near 0. */
  public static double erf(double x) {
    double z = x * Math.sqrt(2);
    return Math.abs(z) <= 0.67448975
        ? 2 * z * ratio(CENTRE_TOP, CENTRE_BOTTOM, z * z)
        : 2 * cdf(z) - 1;
  }

  private static double ratio(double[] top, double[] bottom, double x) {
    double numerator = 0;
    double denominator = 0;
    for (int i = 0; i < top.length; i++) {
      numerator = numerator * x + top[i];
      denominator = denominator * x + bottom[i];
    }
    return numerator / denominator;
  }
}
