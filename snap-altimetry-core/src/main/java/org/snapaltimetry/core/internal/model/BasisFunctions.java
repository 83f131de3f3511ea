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

  /** Each step of the recurrence multiplies the table's error by x, so it stops here. */
  private static final int RECURRENT_ORDERS = 4;

  private static final double HIGHEST = 48;
  private static final int NODES_PER_UNIT = 64;

  /** The three orders after the last are its derivatives. */
  private static final int STORED = ORDERS + 3;

  /** Only one node of so many is integrated; the series fills in the others to 1e-11. */
  private static final int NODES_PER_ANCHOR = 8;

  private static final int TAYLOR_TERMS = 9;
  private static final double[] TABLE = tabulate();

  /** The expansion of A0 for large x: the coefficients of x^(-1/2), x^(-5/2) and so on. */
  private static final double[] SERIES = {1, 3 / 8.0, 105 / 128.0, 3465 / 1024.0};

  private BasisFunctions() {}

  /** Writes the first {@code orders} functions, from the nearest node of the table. */
  static void tabulated(double x, int orders, double[] values) {
    if (x >= HIGHEST) {
      asymptotic(x, orders, values);
      return;
    }
    double within = Math.max(x, LOWEST);
    int node = nearestNode(within);
    for (int n = 0; n < orders; n++) {
      values[n] = cubic(node * STORED + n, placeOf(node) - within);
    }
  }

  /**
   * Writes the functions at x = start + i step, for each i of a range, a row for each order.
   *
   * @param exactly whether to integrate, rather than use the table
   */
  static void along(double start, double step, int from, int to, boolean exactly, double[][] rows) {
    if (!exactly && rows.length == RECURRENT_ORDERS) {
      recurrent(start, step, from, to, rows);
      return;
    }
    double[] values = new double[rows.length];
    for (int i = from; i < to; i++) {
      if (exactly) {
        exact(start + i * step, values.length, values);
      } else {
        tabulated(start + i * step, values.length, values);
      }
      for (int n = 0; n < values.length; n++) {
        rows[n][i] = values[n];
      }
    }
  }

  /** Looks up A0 and A1 only, since A(n + 1) = x A(n) - (n - 1/2) A(n - 1). */
  private static void recurrent(double start, double step, int from, int to, double[][] rows) {
    double[] first = rows[0];
    double[] second = rows[1];
    double[] third = rows[2];
    double[] fourth = rows[3];
    for (int i = from; i < to; i++) {
      double x = start + i * step;
      double a0;
      double a1;
      if (x >= HIGHEST) {
        double inverse = 1 / x;
        double s = inverse * inverse;
        double root = Math.sqrt(Math.PI / 2 * inverse);
        a0 = root * (1 + s * (SERIES[1] + s * (SERIES[2] + s * SERIES[3])));
        a1 =
            root
                * inverse
                * (0.5 + s * (2.5 * SERIES[1] + s * (4.5 * SERIES[2] + s * 6.5 * SERIES[3])));
      } else {
        int node = nearestNode(x);
        a0 = cubic(node * STORED, placeOf(node) - x);
        a1 = cubic(node * STORED + 1, placeOf(node) - x);
      }
      double a2 = x * a1 - a0 / 2;
      first[i] = a0;
      second[i] = a1;
      third[i] = a2;
      fourth[i] = x * a2 - 1.5 * a1;
    }
  }

  private static int nearestNode(double x) {
    return (int) ((x - LOWEST) * NODES_PER_UNIT + 0.5);
  }

  private static double placeOf(int node) {
    return LOWEST + node * (1.0 / NODES_PER_UNIT);
  }

  /** Taylor's cubic, at a distance short of an entry's node. */
  private static double cubic(int at, double distance) {
    return TABLE[at]
        + distance
            * (TABLE[at + 1]
                + distance * (TABLE[at + 2] * 0.5 + distance * (1.0 / 6) * TABLE[at + 3]));
  }

  /** A0 at the nearest node of the table: good to about 1 % of its peak. */
  static double roughly(double x) {
    if (x <= LOWEST) {
      return 0;
    }
    return x >= HIGHEST ? Math.sqrt(Math.PI / 2 / x) : TABLE[STORED * nearestNode(x)];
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
    double[] anchor = new double[STORED + TAYLOR_TERMS];
    for (int node = 0; node < nodes; node++) {
      int offset = node % NODES_PER_ANCHOR - NODES_PER_ANCHOR / 2;
      if (node % NODES_PER_ANCHOR == 0) {
        exact(LOWEST + (double) (node - offset) / NODES_PER_UNIT, anchor.length, anchor);
      }
      shift(anchor, (double) offset / NODES_PER_UNIT, table, node * STORED);
    }
    return table;
  }

  /** Taylor's series, in which the derivatives are the higher orders. */
  private static void shift(double[] anchor, double distance, double[] table, int at) {
    double factor = 1;
    for (int term = 0; term < TAYLOR_TERMS; term++) {
      for (int n = 0; n < STORED; n++) {
        table[at + n] += factor * anchor[n + term];
      }
      factor *= -distance / (term + 1);
    }
  }
}
