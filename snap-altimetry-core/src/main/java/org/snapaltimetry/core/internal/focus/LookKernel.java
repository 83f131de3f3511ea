package org.snapaltimetry.core.internal.focus;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.internal.burst.Pulses;
import org.snapaltimetry.core.internal.dsp.Matrices;
import org.snapaltimetry.core.internal.dsp.Ramp;
import org.snapaltimetry.core.internal.dsp.Rows;

/**
 * The tables that turn a tile's aligned bursts into its looks. A look d seconds from the middle has
 * K d more Doppler in every burst, so the sum over the bursts is a Fourier transform. They depend
 * on the orbit through K alone, and any number of threads may use an instance.
 */
final class LookKernel {
  /** K is rounded to this share of itself, which moves a tile's last look by under 3 mm. */
  private static final double RATE_STEP = 1e-4;

  private static final int SAMPLES = Pulses.SAMPLES;

  private final int looks;
  private final double[] scales;
  private final double hertzPerLook;
  private final double beamsPerLook;
  private final ChirpZ transform;
  private final Rows finish;

  /** The kernel for the K that {@link #key} gave a number to. */
  LookKernel(BurstTrain train, Design design, long key) {
    Instrument instrument = train.instrument();
    double rate = Math.exp(key * RATE_STEP);
    double pulseRate = instrument.get(Constant.PULSE_RATE_HZ);
    looks = design.posting().looksPerTile();
    scales = Phases.frequencyScales(instrument);
    hertzPerLook = rate * design.posting().lookSeconds();
    beamsPerLook = hertzPerLook * Fan.BEAMS / pulseRate;
    transform =
        new ChirpZ(
            design.mostBursts(train),
            looks,
            Arrays.stream(scales).map(scale -> scale * hertzPerLook * train.interval()).toArray());

    double pulseSeconds =
        -instrument.get(Constant.BANDWIDTH_HZ) / instrument.get(Constant.CHIRP_SLOPE_HZ_PER_S);
    double spread = pulseVariance(design.burstWindow()) / (pulseRate * pulseRate);
    double[] window = design.rangeWindow().weights(SAMPLES);
    finish = new Rows(looks, SAMPLES);
    for (int look = 0; look < looks; look++) {
      double doppler = fromMiddle(look) * hertzPerLook;
      // A beam extrapolated along its slope gains this much.
      double gain = Math.sqrt(1 + Math.pow(2 * Math.PI * doppler, 2) * spread);
      for (int n = 0; n < SAMPLES; n++) {
        double sampleTime = (n - instrument.get(Constant.CARRIER_SAMPLE)) * pulseSeconds / SAMPLES;
        Matrices.setPolar(
            finish,
            look,
            n,
            window[n] / gain,
            Math.PI * doppler * (doppler / rate * scales[n] - 2 * sampleTime));
      }
    }
  }

  /** The number of the kernel for a Doppler rate in Hz/s. */
  static long key(double dopplerRate) {
    return Math.round(Math.log(dopplerRate) / RATE_STEP);
  }

  /** Of the pulses' places in the burst, weighted by their power. */
  private static double pulseVariance(BurstWindow window) {
    double[] weights = window.weights();
    return IntStream.range(0, Pulses.COUNT)
            .mapToDouble(pulse -> Math.pow(weights[pulse] * (pulse - (Pulses.COUNT - 1) / 2.0), 2))
            .sum()
        / Pulses.COUNT;
  }

  private double fromMiddle(int look) {
    return look - (looks - 1) / 2.0;
  }

  /**
   * Replaces the bursts in {@code values} by the looks, a row each.
   *
   * @param slopes each burst's change from one beam of its fan to the next; it is overwritten
   * @param lag the time of the middle row of bursts less that of the tile, in seconds
   * @param ramp a work area
   */
  void apply(Rows values, Rows slopes, double lag, Ramp ramp) {
    transform.transform(values);
    transform.transform(slopes);
    for (int look = 0; look < looks; look++) {
      values.addRotated(look, slopes, look, (float) (fromMiddle(look) * beamsPerLook), 0, SAMPLES);
      values.multiply(look, finish, look, SAMPLES);
    }
    for (int n = 0; n < SAMPLES; n++) {
      double perLook = -2 * Math.PI * hertzPerLook * lag * scales[n];
      ramp.set(n, 1, fromMiddle(0) * perLook, perLook);
    }
    ramp.apply(looks, SAMPLES, values);
  }
}
