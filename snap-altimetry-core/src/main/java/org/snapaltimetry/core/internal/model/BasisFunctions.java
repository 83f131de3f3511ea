package org.snapaltimetry.core.internal.model;

import java.util.Arrays;

/**
 * SAMOSA's basis functions in the form A(n, x), the integral over u > 0 of He(n, x - u^2) exp(-(x -
 * u^2)^2 / 2) with He the Hermite polynomials. A0 and A1 are the published f0 and f1, and the rest
 * are the sums of f2 to f4 that the skewness terms use. The slope of each is minus the next.
 */
final class BasisFunctions {
  /** A0 to A6, which the skewness terms and their derivatives need. */
  static final int ORDERS = 7;

  /** Below this the functions are under 1e-15. */
  static final double LOWEST = -10;

  private static final double HIGHEST = 48;
  private static final int NODES_PER_UNIT = 64;
  private static final int STORED = ORDERS + 1;
  private static final double[] TABLE = tabulate();

  /** The expansion of A0 for large x: the coefficients of x^(-1/2), x^(-5/2) and so on. */
  private static final double[] SERIES = {1, 3 / 8.0, 105 / 128.0, 3465 / 1024.0};

  private BasisFunctions() {}

  /** Writes the first {@code orders} functions, by cubic interpolation in the table. */
  static void tabulated(double x, int orders, double[] values) {
    if (x >= HIGHEST) {
      asymptotic(x, orders, values);
      return;
    }
    double position = (Math.max(x, LOWEST) - LOWEST) * NODES_PER_UNIT;
    int node = (int) position;
    double t = position - node;
    double right = t * t * (3 - 2 * t);
    double leftSlope = t * (1 - t) * (1 - t) / NODES_PER_UNIT;
    double rightSlope = t * t * (t - 1) / NODES_PER_UNIT;
    int at = node * STORED;
    for (int n = 0; n < orders; n++) {
      double left = TABLE[at + n];
      values[n] =
          left
              + right * (TABLE[at + STORED + n] - left)
              - leftSlope * TABLE[at + n + 1]
              - rightSlope * TABLE[at + STORED + n + 1];
    }
  }

  /** A0 at the nearest node of the table: good to about 1 % of its peak. */
  static double roughly(double x) {
    if (x <= LOWEST) {
      return 0;
    }
    return x >= HIGHEST
        ? Math.sqrt(Math.PI / 2 / x)
        : TABLE[STORED * (int) ((x - LOWEST) * NODES_PER_UNIT + 0.5)];
  }

  /** Integrates by the trapezoid rule, which for this even, smooth integrand is exact. */
  static void exact(double x, int orders, double[] values) {
    Arrays.fill(values, 0, orders, 0);
    double reach = -LOWEST;
    double step = 0.25 / Math.sqrt(Math.abs(x) + reach);
    int first = (int) (Math.sqrt(Math.max(0, x - reach)) / step);
    int last = (int) (Math.sqrt(Math.max(0, x) + reach) / step);
    for (int i = first; i <= last; i++) {
      double y = x - (i * step) * (i * step);
      double term = (i == 0 ? step / 2 : step) * Math.exp(-y * y / 2);
      double previous = 0;
      for (int n = 0; n < orders; n++) {
        values[n] += term;
        double next = y * term - n * previous;
        previous = term;
        term = next;
      }
    }
  }

  private static void asymptotic(double x, int orders, double[] values) {
    Arrays.fill(values, 0, orders, 0);
    double inverse = 1 / x;
    double power = Math.sqrt(Math.PI / 2 * inverse);
    for (int j = 0; j < SERIES.length; j++) {
      double term = SERIES[j] * power;
      for (int n = 0; n < orders; n++) {
        values[n] += term;
        term *= (2 * j + n + 0.5) * inverse;
      }
      power *= inverse * inverse;
    }
  }

  private static double[] tabulate() {
    int nodes = (int) ((HIGHEST - LOWEST) * NODES_PER_UNIT) + 2;
    double[] table = new double[nodes * STORED];
    double[] values = new double[STORED];
    for (int node = 0; node < nodes; node++) {
      exact(LOWEST + (double) node / NODES_PER_UNIT, STORED, values);
      System.arraycopy(values, 0, table, node * STORED, STORED);
    }
    return table;
  }
}
