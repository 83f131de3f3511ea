package org.snapaltimetry.core.internal.model;

/** A model's values and derivatives at the samples {@code from} (inclusive) to {@code to}. */
public final class Curve {
  public final int from;
  public final int to;
  public final double[] value;
  public final double[] byEpoch;
  public final double[] bySwhSquared;
  public final double[] byShape;

  public Curve(int from, int to) {
    this.from = from;
    this.to = to;
    value = new double[to];
    byEpoch = new double[to];
    bySwhSquared = new double[to];
    byShape = new double[to];
  }

  public double peak() {
    double peak = 0;
    for (int sample = from; sample < to; sample++) {
      peak = Math.max(peak, value[sample]);
    }
    return peak;
  }
}
