package org.snapaltimetry.core;

/** A weighting of the pulses of a burst, which lowers the sidelobes of its Doppler beams. */
public enum BurstWindow {
  NONE(1),
  HAMMING(0.54),
  HANNING(0.5);

  private final double constantTerm;

  BurstWindow(double constantTerm) {
    this.constantTerm = constantTerm;
  }

  /**
   * The symmetric window scaled to a mean square of 1, so that a diffuse surface keeps its power.
   */
  public double[] weights() {
    double[] weights = new double[Instrument.PULSES_PER_BURST];
    double scale = 1 / Math.sqrt(meanSquare());
    for (int pulse = 0; pulse < weights.length; pulse++) {
      weights[pulse] = scale * unscaled(pulse);
    }
    return weights;
  }

  /** The share of a diffuse surface's power that the unscaled window keeps. */
  public double meanSquare() {
    return moment(2);
  }

  /** The area of a beam of unit peak, in cells: how much the window widens the footprint. */
  public double widening() {
    return moment(2) / (moment(1) * moment(1));
  }

  private double moment(int power) {
    double sum = 0;
    for (int pulse = 0; pulse < Instrument.PULSES_PER_BURST; pulse++) {
      sum += Math.pow(unscaled(pulse), power);
    }
    return sum / Instrument.PULSES_PER_BURST;
  }

  private double unscaled(int pulse) {
    double angle = 2 * Math.PI * pulse / (Instrument.PULSES_PER_BURST - 1);
    return constantTerm - (1 - constantTerm) * Math.cos(angle);
  }
}
