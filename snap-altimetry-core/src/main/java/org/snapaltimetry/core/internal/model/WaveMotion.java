package org.snapaltimetry.core.internal.model;

import java.util.Map;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.track.Results;

/**
 * The variance of the sea's vertical velocity, in m2/s2, as a model takes it. It widens every
 * Doppler beam. Where it is not measured it follows the wave height that is being fitted.
 *
 * @param value the variance if it is measured, or the period in seconds if that is given
 */
public record WaveMotion(Source source, double value) {

  public static final WaveMotion FROZEN = new WaveMotion(Source.FROZEN, 0);
  public static final WaveMotion DEVELOPED = new WaveMotion(Source.DEVELOPED, 0);

  /**
   * In m/s2. The spectrum of Pierson and Moskowitz (1964), a g^2 w^-5 exp(-b w^-4) with a = 0.0081,
   * has the moments m2 = g root(pi a m0) / 2, and root(m0) is a quarter of the wave height.
   */
  private static final double DEVELOPED_VARIANCE_PER_METRE = 9.81 * Math.sqrt(Math.PI * 0.0081) / 8;

  /** Below 1 m the period stays that of 1 m, since the root of a noisy square has no slope at 0. */
  private static final double LOWEST_DEVELOPED_SWH = 1;

  /** Where the velocity comes from, with its value in the output. */
  public enum Source {
    FROZEN(0),
    MEASURED(1),
    PERIOD(2),
    DEVELOPED(3);

    private final int code;

    Source(int code) {
      this.code = code;
    }

    public int code() {
      return code;
    }
  }

  /** The fields in which a waveform carries its sea's motion, in a modifiable map. */
  public static Map<Field, Integer> fields() {
    return Results.scalarFields(
        Field.VERTICAL_VELOCITY,
        Field.VERTICAL_VELOCITY_SQUARED,
        Field.VERTICAL_VELOCITY_UNCERTAINTY,
        Field.WAVE_MOTION_SOURCE);
  }

  /** Whether a record of an L2 was fitted with the motion of a developed sea. */
  public static boolean isAssumed(Table records, int record) {
    return records.get(Field.WAVE_MOTION_SOURCE, record) == Source.DEVELOPED.code;
  }

  public static WaveMotion measured(double variance) {
    return new WaveMotion(Source.MEASURED, variance);
  }

  public static WaveMotion ofPeriod(double seconds) {
    return new WaveMotion(Source.PERIOD, seconds);
  }

  /** Like the square of the wave height it goes on below zero, so that noise is not folded back. */
  public double variance(double swhSquared) {
    return switch (source) {
      case FROZEN, MEASURED -> value;
      case PERIOD -> swhSquared * Math.pow(Math.PI / 2 / value, 2);
      case DEVELOPED -> DEVELOPED_VARIANCE_PER_METRE * swhSquared / developedSwh(swhSquared);
    };
  }

  /** The derivative of {@link #variance}. */
  double varianceRate(double swhSquared) {
    if (source != Source.DEVELOPED) {
      return followsWaves() ? variance(1) : 0;
    }
    double swh = developedSwh(swhSquared);
    return DEVELOPED_VARIANCE_PER_METRE / (swh > LOWEST_DEVELOPED_SWH ? 2 * swh : swh);
  }

  /** The mean zero-crossing period in seconds: 2 pi times the deviation of height over velocity. */
  public double period(double swh) {
    return switch (source) {
      case FROZEN, DEVELOPED -> Double.NaN;
      case MEASURED -> Math.PI / 2 * Math.max(0, swh) / Math.sqrt(value);
      case PERIOD -> value;
    };
  }

  /** Whether the motion at a wave height is more than the models can hold. */
  public boolean exceedsModels(Instrument instrument, double swhSquared) {
    return Blur.of(this, instrument, swhSquared).isCapped();
  }

  boolean followsWaves() {
    return source == Source.PERIOD || source == Source.DEVELOPED;
  }

  private static double developedSwh(double swhSquared) {
    return Math.sqrt(Math.max(LOWEST_DEVELOPED_SWH * LOWEST_DEVELOPED_SWH, swhSquared));
  }
}
