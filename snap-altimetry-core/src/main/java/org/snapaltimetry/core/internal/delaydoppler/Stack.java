package org.snapaltimetry.core.internal.delaydoppler;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.burst.Pulses;
import org.snapaltimetry.core.internal.burst.RangeCompressor;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.WaveformOptions;

/**
 * The looks at one surface, corrected for Doppler, slant range and window delay, and compressed in
 * range. One thread uses an instance at a time.
 */
final class Stack {
  /** A stack that is short by more than this share is flagged. The model follows short stacks. */
  private static final double SHORTFALL_TOLERANCE = 0.05;

  /** It takes holes as spread evenly, and this many at nadir move the estimates by their noise. */
  private static final int MOST_HOLES = Instrument.BURSTS_PER_CYCLE;

  private static final float[] SILENCE = new float[Pulses.SAMPLES];

  private final Bursts bursts;
  private final Surfaces surfaces;
  private final boolean followsStrongestBeam;
  private final RangeCompressor looks;
  private final double[] lookAngles;
  private final BitSet lost = new BitSet();
  private Surface surface;
  private double trackerRange;

  Stack(Bursts bursts, Surfaces surfaces, Settings settings) {
    this.bursts = bursts;
    this.surfaces = surfaces;
    followsStrongestBeam =
        settings.get(WaveformOptions.WINDOW_REFERENCE)
            == WaveformOptions.WindowReference.STRONGEST_BEAM;
    looks = new RangeCompressor(surfaces.mostLooks(), settings.get(WaveformOptions.ZERO_PADDING));
    lookAngles = new double[surfaces.mostLooks()];
  }

  /** Gathers a surface's looks from the beams of each burst. */
  void gather(int index, IntFunction<Beams> beamsOfBurst) {
    surface = surfaces.get(index);
    trackerRange = surfaces.columns().get(Field.TRACKER_RANGE, index);
    if (followsStrongestBeam && surface.looks() > 0) {
      trackerRange =
          surfaces.columns().get(Field.ALTITUDE, index)
              - bursts.windowHeight(strongestBurst(index, beamsOfBurst));
    }
    addLooks(index, beamsOfBurst);
    looks.compress();
  }

  private void addLooks(int index, IntFunction<Beams> beamsOfBurst) {
    double[] trackerRanges = bursts.columns().scalars(Field.TRACKER_RANGE);
    double[] powerScales = bursts.columns().scalars(Field.POWER_SCALE);
    double powerScale = surfaces.columns().get(Field.POWER_SCALE, index);
    double gateSize = bursts.instrument().gateSize();
    looks.clear();
    lost.clear();
    for (int burst = surface.firstBurst(); burst < surface.endBurst(); burst++) {
      Beams beams = beamsOfBurst.apply(burst);
      lookAngles[looks.count()] = beams.lookAngle(index);
      lost.set(looks.count(), beams.isLost());
      double due = surface.nadirRange() - trackerRange;
      double seen = beams.apparentRange(index) - trackerRanges[burst];
      looks.add(
          beams.isLost() ? SILENCE : beams.echoes().re[beams.row(index)],
          beams.isLost() ? SILENCE : beams.echoes().im[beams.row(index)],
          bursts.calibration(burst),
          (due - seen) / gateSize,
          Decibels.toRatio((powerScales[burst] - powerScale) / 2));
    }
  }

  private int strongestBurst(int index, IntFunction<Beams> beamsOfBurst) {
    int strongest = surface.firstBurst();
    double most = 0;
    float[] power = new float[Pulses.SAMPLES];
    for (int burst = surface.firstBurst(); burst < surface.endBurst(); burst++) {
      Beams beams = beamsOfBurst.apply(burst);
      if (!beams.isLost()) {
        beams.echoes().power(beams.row(index), power, power.length);
        double sum = 0;
        for (float sample : power) {
          sum += sample;
        }
        sum *= Decibels.toRatio(bursts.columns().get(Field.POWER_SCALE, burst));
        if (sum > most) {
          most = sum;
          strongest = burst;
        }
      }
    }
    return strongest;
  }

  RangeCompressor looks() {
    return looks;
  }

  /** From nadir, in radians, positive ahead. */
  double lookAngle(int look) {
    return lookAngles[look];
  }

  /** The range of the reference gate that the looks were aligned to, in metres. */
  double trackerRange() {
    return trackerRange;
  }

  /** Whether a look's burst was fill or empty. Such a look is all zeros. */
  boolean isLost(int look) {
    return lost.get(look);
  }

  int lostLooks() {
    return lost.cardinality();
  }

  int flags() {
    int present = looks.count() - lostLooks();
    if (present == 0) {
      return QualityFlag.INCOMPLETE_STACK.mask() | QualityFlag.NO_ECHO.mask();
    }
    double seconds = bursts.times()[surface.endBurst() - 1] - bursts.times()[surface.firstBurst()];
    double sent = 1 + Math.rint(seconds / bursts.instrument().get(Constant.BURST_INTERVAL_S));
    boolean isShort = present < Math.floor((1 - SHORTFALL_TOLERANCE) * surface.fullLooks());
    return (isShort || sent - present > MOST_HOLES ? QualityFlag.INCOMPLETE_STACK.mask() : 0)
        | bursts.platformFlag(surface.firstBurst(), surface.endBurst());
  }
}
