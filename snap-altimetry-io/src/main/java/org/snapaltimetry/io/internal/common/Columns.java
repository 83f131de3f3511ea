package org.snapaltimetry.io.internal.common;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on whole columns. No argument is changed. */
public final class Columns {
  private Columns() {}

  public static double[] of(int size, IntToDoubleFunction value) {
    double[] column = new double[size];
    Arrays.setAll(column, value);
    return column;
  }

  public static double[] map(double[] column, DoubleUnaryOperator change) {
    return of(column.length, i -> change.applyAsDouble(column[i]));
  }

  public static double[] sum(double[] one, double[] other) {
    return of(one.length, i -> one[i] + other[i]);
  }

  public static double[] difference(double[] one, double[] other) {
    return of(one.length, i -> one[i] - other[i]);
  }

  /** The first column, with its missing values taken from the second. */
  public static double[] orElse(double[] column, double[] fallback) {
    return of(column.length, i -> Double.isNaN(column[i]) ? fallback[i] : column[i]);
  }

  public static boolean hasValue(double[] column) {
    return Arrays.stream(column).anyMatch(Double::isFinite);
  }

  /** Longitudes in degrees, brought into -180 to 180. */
  public static double[] longitudes(double[] degrees) {
    return map(degrees, value -> Math.IEEEremainder(value, 360));
  }
}
