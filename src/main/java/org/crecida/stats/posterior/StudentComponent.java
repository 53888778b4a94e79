package org.crecida.stats.posterior;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.crecida.stats.Draws;

/**
 * A Student distribution in two or three dimensions. Its degrees of freedom and dimensions add up
 * to 12, so that its density is a whole power.
 */
final class StudentComponent {
  private static final int ORDER = 12;

  private final double[] centre;
  private final double[][] factor;
  private final double[][] inverse;
  private final double height;
  private final int size;

  private StudentComponent(double[] centre, double[][] factor) {
    this.centre = centre.clone();
    this.factor = factor;
    size = centre.length;
    inverse = new double[size][size];
    double product = 1;
    for (int i = 0; i < size; i++) {
      product /= factor[i][i];
      inverse[i][i] = 1 / factor[i][i];
      for (int j = 0; j < i; j++) {
        for (int k = j; k < i; k++) {
          inverse[i][j] -= factor[i][k] * inverse[k][j] / factor[i][i];
        }
      }
    }
    height = product;
  }

  /** Empty unless the scale matrix, of which the lower triangle is read, is positive definite. */
  static Optional<StudentComponent> of(double[] centre, double[][] scale) {
    double[][] full = new double[centre.length][centre.length];
    for (int i = 0; i < full.length; i++) {
      for (int j = 0; j < full.length; j++) {
        full[i][j] = scale[Math.max(i, j)][Math.min(i, j)];
      }
    }
    try {
      double[][] factor =
          new CholeskyDecomposition(MatrixUtils.createRealMatrix(full), 1, 0).getL().getData();
      return Optional.of(new StudentComponent(centre, factor))
          .filter(one -> one.height > 0 && Double.isFinite(one.height));
    } catch (NonPositiveDefiniteMatrixException singular) {
      return Optional.empty();
    }
  }

  /** The same, so many times as wide. */
  StudentComponent widened(double times) {
    return new StudentComponent(
        centre, MatrixUtils.createRealMatrix(factor).scalarMultiply(times).getData());
  }

  /** 1/(1 + r²/ν), where r is a point's distance from the centre in units of the scale. */
  double nearness(double[] point) {
    double squares = 0;
    for (int i = 0; i < size; i++) {
      double[] row = inverse[i];
      double z = 0;
      for (int j = 0; j <= i; j++) {
        z += row[j] * (point[j] - centre[j]);
      }
      squares += z * z;
    }
    return (ORDER - size) / (ORDER - size + squares);
  }

  /** The density at this nearness, up to a factor that depends on the dimension alone. */
  double density(double nearness) {
    double cube = nearness * nearness * nearness;
    return height * cube * cube;
  }

  double[] draw(RandomGenerator random) {
    double[] normal = fourNormals(random);
    double product = 1;
    for (int i = 0; i < 4; i++) {
      product *= Draws.uniform(random);
    }
    // Eight degrees of freedom come from four exponentials, and the rest from the spare normals.
    double chiSquare = -2 * Elementary.log(product);
    for (int i = size; i < normal.length; i++) {
      chiSquare += normal[i] * normal[i];
    }
    double stretch = Math.sqrt((ORDER - size) / chiSquare);
    double[] point = centre.clone();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        point[i] += stretch * factor[i][j] * normal[j];
      }
    }
    return point;
  }

  /** The polar method of Marsaglia and Bray (1964). */
  private static double[] fourNormals(RandomGenerator random) {
    double[] normal = new double[4];
    int drawn = 0;
    while (drawn < normal.length) {
      double a = 2 * Draws.uniform(random) - 1;
      double b = 2 * Draws.uniform(random) - 1;
      double square = a * a + b * b;
      if (square < 1) {
        double stretch = Math.sqrt(-2 * Elementary.log(square) / square);
        normal[drawn++] = a * stretch;
        normal[drawn++] = b * stretch;
      }
    }
    return normal;
  }
}
