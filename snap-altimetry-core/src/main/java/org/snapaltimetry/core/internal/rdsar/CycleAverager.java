package org.snapaltimetry.core.internal.rdsar;

import java.util.Arrays;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.burst.Pulses;
import org.snapaltimetry.core.internal.burst.RangeCompressor;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.dsp.Rows;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.WaveformOptions;

/** Aligns the pulses of a radar cycle and averages their power. For one thread at a time. */
final class CycleAverager {
  private static final int MOST_PULSES = Instrument.BURSTS_PER_CYCLE * Pulses.COUNT;

  private final Bursts bursts;
  private final Cycles cycles;
  private final boolean adjustFai;
  private final boolean alignVertically;
  private final Pulses pulses = new Pulses(BurstWindow.NONE);
  private final Rows[] calibratedBursts = new Rows[Instrument.BURSTS_PER_CYCLE];
  private final RangeCompressor compressor;
  private final double[] equalWeights = new double[MOST_PULSES];
  private double pairRe;
  private double pairIm;

  CycleAverager(Bursts bursts, Cycles cycles, Settings settings) {
    this.bursts = bursts;
    this.cycles = cycles;
    adjustFai = settings.get(WaveformOptions.ADJUST_FAI);
    alignVertically = settings.get(WaveformOptions.VERTICAL_ALIGNMENT);
    compressor = new RangeCompressor(MOST_PULSES, settings.get(WaveformOptions.ZERO_PADDING));
    Arrays.fill(equalWeights, 1);
    Arrays.setAll(calibratedBursts, burst -> new Rows(Pulses.COUNT, Pulses.SAMPLES));
  }

  /** Averages one cycle, from raw samples that start at the burst {@code firstBurst}. */
  void write(int index, Table samples, int firstBurst, Results out, int record) {
    Cycles.Cycle cycle = cycles.get(index);
    compressor.clear();
    pairRe = 0;
    pairIm = 0;
    for (int burst = cycle.from(); burst < cycle.to(); burst++) {
      if (pulses.load(samples, burst - firstBurst, bursts.calibration(burst))) {
        addPulses(index, burst);
      }
    }
    int used = compressor.count();
    out.set(Field.LOST_LOOKS, record, cycle.bursts() * Pulses.COUNT - used);
    out.set(
        Field.QUALITY_FLAG,
        record,
        (used < MOST_PULSES ? QualityFlag.INCOMPLETE_STACK.mask() : 0)
            | (used == 0 ? QualityFlag.NO_ECHO.mask() : 0)
            | bursts.platformFlag(cycle.from(), cycle.to()));
    if (used > 0) {
      compressor.compress();
      writeMean(out, record);
      double pulseRate = bursts.instrument().get(Constant.PULSE_RATE_HZ);
      out.set(
          Field.DOPPLER_CENTROID, record, Math.atan2(pairIm, pairRe) * pulseRate / (2 * Math.PI));
    }
  }

  private void addPulses(int index, int burst) {
    Instrument instrument = bursts.instrument();
    Table columns = cycles.columns();
    double climbPerPulse =
        columns.get(Field.ALTITUDE_RATE, index) / instrument.get(Constant.PULSE_RATE_HZ);
    double nadirDoppler = -2 * climbPerPulse * Pulses.COUNT / instrument.wavelength();
    Rows calibrated = calibratedBursts[burst - cycles.get(index).from()];
    pulses.steer(alignVertically ? nadirDoppler : 0, 1, calibrated);
    // A level sea shows later in a window that lies higher than the cycle's mean.
    double offset =
        adjustFai
            ? bursts.windowHeight(burst) - Cycles.mean(cycles.get(index), bursts::windowHeight)
            : 0;
    double gain =
        Decibels.toRatio(
            (bursts.columns().get(Field.POWER_SCALE, burst) - columns.get(Field.POWER_SCALE, index))
                / 2);
    for (int pulse = 0; pulse < Pulses.COUNT; pulse++) {
      double late = offset + climbPerPulse * (pulse - (Pulses.COUNT - 1) / 2.0);
      compressor.add(
          calibrated.re[pulse],
          calibrated.im[pulse],
          bursts.calibration(burst),
          -late / instrument.gateSize(),
          gain);
      if (pulse > 0) {
        addPulsePair(calibrated, pulse);
      }
    }
  }

  /** The phase advance from one pulse to the next measures the mean Doppler frequency. */
  private void addPulsePair(Rows calibrated, int pulse) {
    float[] re = calibrated.re[pulse];
    float[] im = calibrated.im[pulse];
    float[] lastRe = calibrated.re[pulse - 1];
    float[] lastIm = calibrated.im[pulse - 1];
    float sumRe = 0;
    float sumIm = 0;
    for (int i = 0; i < Pulses.SAMPLES; i++) {
      sumRe += re[i] * lastRe[i] + im[i] * lastIm[i];
      sumIm += im[i] * lastRe[i] - re[i] * lastIm[i];
    }
    pairRe += sumRe;
    pairIm += sumIm;
  }

  private void writeMean(Results out, int record) {
    double[] power = compressor.sumPower(equalWeights)[0];
    double[] counts = compressor.sumUnmasked(pulse -> 1);

    float[] waveform = new float[power.length];
    for (int sample = 0; sample < power.length; sample++) {
      waveform[sample] = counts[sample] > 0 ? (float) (power[sample] / counts[sample]) : 0;
    }
    out.set(Field.WAVEFORM, record, waveform);
    // Scripts written for rescaled waveforms still multiply by it.
    out.set(Field.WAVEFORM_SCALE, record, 0);
  }
}
