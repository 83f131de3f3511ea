package org.snapaltimetry.core;

import java.util.Arrays;

/** The CAL1 and CAL2 corrections of a burst, each in the form in which it multiplies the echoes. */
public final class Calibration {
  /** How many values {@link #toArray} gives. */
  public static final int LENGTH = 2 * Instrument.PULSES_PER_BURST + Instrument.SAMPLES_PER_PULSE;

  private static final int PHASES = Instrument.PULSES_PER_BURST;
  private static final int GATES = 2 * Instrument.PULSES_PER_BURST;

  /** Leaves the echoes as they are. */
  public static final Calibration NONE = none();

  private final double[] values;
  private final boolean filterShape;

  private Calibration(double[] values) {
    this.values = values;
    filterShape = Arrays.stream(values, GATES, LENGTH).anyMatch(value -> value != 1);
  }

  /**
   * Builds a calibration.
   *
   * @param pulseAmplitude the factor on each pulse's amplitude
   * @param pulsePhase the phase added to each pulse, in radians
   * @param gateAmplitude the factor on each gate's amplitude, nearest range first
   */
  public static Calibration of(
      double[] pulseAmplitude, double[] pulsePhase, double[] gateAmplitude) {
    if (pulseAmplitude.length != PHASES
        || pulsePhase.length != PHASES
        || gateAmplitude.length != Instrument.SAMPLES_PER_PULSE) {
      throw new AltimetryException("a calibration needs 64 pulses and 128 gates");
    }
    double[] values = Arrays.copyOf(pulseAmplitude, LENGTH);
    System.arraycopy(pulsePhase, 0, values, PHASES, PHASES);
    System.arraycopy(gateAmplitude, 0, values, GATES, gateAmplitude.length);
    return fromArray(values);
  }

  /** The reverse of {@link #toArray}. */
  public static Calibration fromArray(double[] values) {
    if (values.length != LENGTH) {
      throw new AltimetryException("a calibration needs " + LENGTH + " values");
    }
    for (int i = 0; i < LENGTH; i++) {
      boolean isPhase = i >= PHASES && i < GATES;
      if (!Double.isFinite(values[i]) || (!isPhase && values[i] <= 0)) {
        throw new AltimetryException("a calibration holds the value " + values[i]);
      }
    }
    return new Calibration(values.clone());
  }

  private static Calibration none() {
    double[] values = new double[LENGTH];
    Arrays.fill(values, 0, PHASES, 1);
    Arrays.fill(values, GATES, LENGTH, 1);
    return new Calibration(values);
  }

  /** Pulse amplitudes, pulse phases and gate amplitudes, one after the other. */
  public double[] toArray() {
    return values.clone();
  }

  public double pulseAmplitude(int pulse) {
    return values[pulse];
  }

  /** In radians. */
  public double pulsePhase(int pulse) {
    return values[PHASES + pulse];
  }

  public double gateAmplitude(int gate) {
    return values[GATES + gate];
  }

  /** Whether CAL2 changes any gate. */
  public boolean hasFilterShape() {
    return filterShape;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Calibration that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
