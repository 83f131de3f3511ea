package org.snapaltimetry.core.internal.delaydoppler;

import java.util.function.IntFunction;
import org.snapaltimetry.core.Field;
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
  /** A stack that lacks more than this share of its looks is flagged. */
  private static final double MISSING_TOLERANCE = 0.05;

  private final Bursts bursts;
  private final Surfaces surfaces;
  private final boolean followsStrongestBeam;
  private final RangeCompressor looks;
  private final double[] lookAngles;
  private Surface surface;
  private double trackerRange;
  private int lostLooks;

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
    double[] trackerRanges = bursts.columns().scalars(Field.TRACKER_RANGE);
    double[] powerScales = bursts.columns().scalars(Field.POWER_SCALE);
    double powerScale = surfaces.columns().get(Field.POWER_SCALE, index);
    double gateSize = bursts.instrument().gateSize();
    looks.clear();
    lostLooks = 0;
    for (int burst = surface.firstBurst(); burst < surface.endBurst(); burst++) {
      Beams beams = beamsOfBurst.apply(burst);
      lookAngles[looks.count()] = beams.lookAngle(index);
      if (beams.isLost()) {
        looks.addLost();
        lostLooks++;
        continue;
      }
      double due = surface.nadirRange() - trackerRange;
      double seen = beams.apparentRange(index) - trackerRanges[burst];
      looks.add(
          beams.echoes().re[beams.row(index)],
          beams.echoes().im[beams.row(index)],
          bursts.calibration(burst),
          (due - seen) / gateSize,
          Decibels.toRatio((powerScales[burst] - powerScale) / 2));
    }
    looks.compress();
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

  int lostLooks() {
    return lostLooks;
  }

  int flags() {
    int present = looks.count() - lostLooks;
    boolean incomplete = present < Math.floor((1 - MISSING_TOLERANCE) * surface.fullLooks());
    return (incomplete ? QualityFlag.INCOMPLETE_STACK.mask() : 0)
        | (present == 0 ? QualityFlag.NO_ECHO.mask() : 0);
  }
}
