package org.snapaltimetry.core.internal.focus;

import java.util.Arrays;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.burst.Pulses;
import org.snapaltimetry.core.internal.dsp.BatchFft;
import org.snapaltimetry.core.internal.dsp.Matrices;
import org.snapaltimetry.core.internal.dsp.Ramp;
import org.snapaltimetry.core.internal.dsp.Rows;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.core.internal.track.Pool;

/** The first stage, once a burst: calibration and beams. One thread uses an instance at a time. */
final class FanFormer {
  private static final int SAMPLES = Pulses.SAMPLES;
  private static final BatchFft FFT = new BatchFft(SAMPLES);

  private final Bursts bursts;
  private final ChirpZ transform;
  private final double[] scales;
  private final Pulses pulses;
  private final Rows work = new Rows(ChirpZ.size(Pulses.COUNT, Fan.BEAMS), SAMPLES);
  private final Rows spectra = new Rows(SAMPLES, Pulses.COUNT);
  private final Ramp steering = new Ramp(SAMPLES);

  /** Takes the residual video phase out of each bin of a pulse's spectrum. */
  private final Rows deskew = new Rows(1, SAMPLES);

  private FanFormer(Bursts bursts, BurstWindow window, double[] scales, ChirpZ transform) {
    this.bursts = bursts;
    this.scales = scales;
    this.transform = transform;
    pulses = new Pulses(window);
    Instrument instrument = bursts.instrument();
    double perGateSquared =
        -Math.PI
            * instrument.get(Constant.CHIRP_SLOPE_HZ_PER_S)
            / Math.pow(instrument.get(Constant.BANDWIDTH_HZ), 2);
    Matrices.setPhases(
        deskew,
        0,
        1.0 / SAMPLES,
        bin -> perGateSquared * Math.pow(Math.min(bin, SAMPLES - bin), 2));
  }

  /** Formers that share their tables. */
  static Pool<FanFormer> pool(Bursts bursts, BurstWindow window) {
    double[] scales = Phases.frequencyScales(bursts.instrument());
    ChirpZ transform =
        new ChirpZ(
            Pulses.COUNT,
            Fan.BEAMS,
            Arrays.stream(scales).map(scale -> scale / Fan.BEAMS).toArray());
    return new Pool<>(() -> new FanFormer(bursts, window, scales, transform));
  }

  /** Forms the fan of a burst, whose raw samples are a record of {@code samples}. */
  void form(int burst, Table samples, int record, Fan fan) {
    Calibration calibration = bursts.calibration(burst);
    fan.lost = !pulses.load(samples, record, calibration);
    if (fan.lost) {
      return;
    }
    pulses.steer(0, 1.0 / Pulses.COUNT, work);
    filter(calibration);
    for (int pulse = 0; pulse < Pulses.COUNT; pulse++) {
      work.scale(pulse, Fan.emphasis(pulse), 0, SAMPLES);
    }

    Instrument instrument = bursts.instrument();
    Platform platform = Platform.of(bursts.columns(), burst);
    fan.centre = -2 * Platform.dot(platform.velocity(), platform.up()) / instrument.wavelength();
    for (int n = 0; n < SAMPLES; n++) {
      double perPulse =
          -2 * Math.PI * fan.centre * scales[n] / instrument.get(Constant.PULSE_RATE_HZ);
      steering.set(n, 1, -perPulse * (Pulses.COUNT - 1) / 2, perPulse);
    }
    steering.apply(Pulses.COUNT, SAMPLES, work);
    transform.transform(work);
    for (int beam = 0; beam < Fan.BEAMS; beam++) {
      System.arraycopy(work.re[beam], 0, fan.beams.re[beam], 0, SAMPLES);
      System.arraycopy(work.im[beam], 0, fan.beams.im[beam], 0, SAMPLES);
    }
  }

  /** CAL2 and the residual video phase both belong to the receiver's own gates. */
  private void filter(Calibration calibration) {
    Matrices.transpose(work, Pulses.COUNT, SAMPLES, spectra);
    FFT.forward(spectra, Pulses.COUNT);
    for (int bin = 0; bin < SAMPLES; bin++) {
      float gain = (float) calibration.gateAmplitude((bin + SAMPLES / 2) % SAMPLES);
      spectra.setRotated(
          bin, spectra, bin, gain * deskew.re[0][bin], gain * deskew.im[0][bin], Pulses.COUNT);
    }
    FFT.backward(spectra, Pulses.COUNT);
    Matrices.transpose(spectra, SAMPLES, Pulses.COUNT, work);
  }
}
