package org.snapaltimetry.core;

/** A weighting of the pulses of a burst, which lowers the sidelobes of its Doppler beams. */
public enum BurstWindow {
  NONE(1),
  HAMMING(0.54),
  HANNING(0.5);

  private final double constantTerm;
  private final double widening;

  BurstWindow(double constantTerm) {
    this.constantTerm = constantTerm;
    widening = moment(2) / (moment(1) * moment(1));
  }

  /**
   * The symmetric window scaled to a mean square of 1, so that a diffuse surface keeps its power.
   */
  public double[] weights() {
    return weights(Instrument.PULSES_PER_BURST);
  }

  /** The same window over any number of values, such as the samples of a pulse. */
  public double[] weights(int count) {
    double[] weights = new double[count];
    double scale = 1 / Math.sqrt(moment(2, count));
    for (int pulse = 0; pulse < weights.length; pulse++) {
      weights[pulse] = scale * unscaled(pulse, count);
    }
    return weights;
  }

  /** The share of a diffuse surface's power that the unscaled window keeps. */
  public double meanSquare() {
    return moment(2);
  }

  /** The area of a beam of unit peak, in cells: how much the window widens the footprint. */
  public double widening() {
    return widening;
  }

  private double moment(int power) {
    return moment(power, Instrument.PULSES_PER_BURST);
  }

  private double moment(int power, int count) {
    double sum = 0;
    for (int pulse = 0; pulse < count; pulse++) {
      sum += Math.pow(unscaled(pulse, count), power);
    }
    return sum / count;
  }

  private double unscaled(int pulse, int count) {
    double angle = 2 * Math.PI * pulse / (count - 1);
    return constantTerm - (1 - constantTerm) * Math.cos(angle);
  }
}
