package org.snapaltimetry.core.internal.model;

import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;

/**
 * The variance, in square beams, that the waves' motion adds to each Doppler beam.
 *
 * <p>The numerical model has tables for a few rungs of it only, and mixes the two nearest. Rungs
 * are evenly spaced in the inverse width of the blurred beam, which the echo's peak follows. Mixing
 * then errs by about 1 mm of range and 1 cm of wave height.
 *
 * @param bySwhSquared its derivative by the square of the wave height
 */
record Blur(double variance, double bySwhSquared) {

  /** The variance that stands for an unblurred beam; it makes the mixing's error least. */
  private static final double BEAM_VARIANCE = 0.3;

  /** The inverse width falls by this share a rung: 0, 0.8, 1.3, 1.7, 2.2 and 2.9 m/s. */
  private static final double STEP = 0.1;

  private static final int TOP_RUNG = 5;

  /** Noise takes a variance no lower, and the narrowest Gaussian beam keeps a width. */
  private static final double LEAST = -0.03;

  private static final double MOST = varianceAt(TOP_RUNG);

  static Blur of(WaveMotion motion, Instrument instrument, double swhSquared) {
    double scale = perVelocityVariance(instrument);
    double variance = scale * motion.variance(swhSquared);
    double bounded = Math.max(LEAST, Math.min(MOST, variance));
    return new Blur(bounded, bounded == variance ? scale * motion.varianceRate(swhSquared) : 0);
  }

  /** A velocity v shifts the Doppler frequency by 2 v over the wavelength. */
  static double perVelocityVariance(Instrument instrument) {
    double beamWidth = instrument.get(Constant.PULSE_RATE_HZ) / Instrument.PULSES_PER_BURST;
    return Math.pow(2 / (instrument.wavelength() * beamWidth), 2);
  }

  /**
   * The square metres of wave height that widen a span of beams as much as 1 m2/s2 of vertical
   * velocity does: one beam along the track is 2 migration b gates of range at the beam b.
   */
  static double swhSquaredPerVelocityVariance(
      Instrument instrument, double migration, double centre, double width) {
    double meanSquare = centre * centre + width * width / 12;
    return Math.pow(8 * instrument.gateSize() * migration, 2)
        * meanSquare
        * perVelocityVariance(instrument);
  }

  /** Whether this is the top rung, which stands for any greater blur too. */
  boolean isCapped() {
    return variance >= MOST;
  }

  static double varianceAt(int rung) {
    return BEAM_VARIANCE * (1 / Math.pow(1 - STEP * rung, 2) - 1);
  }

  /** The lower of the two rungs that are mixed. */
  int rung() {
    return Math.max(0, Math.min(TOP_RUNG - 1, (int) height()));
  }

  /** The share of the upper rung. */
  double share() {
    return height() - rung();
  }

  double shareBySwhSquared() {
    return bySwhSquared * Math.pow(1 + variance / BEAM_VARIANCE, -1.5) / (2 * BEAM_VARIANCE * STEP);
  }

  private double height() {
    return (1 - 1 / Math.sqrt(1 + variance / BEAM_VARIANCE)) / STEP;
  }
}
