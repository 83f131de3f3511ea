package org.snapaltimetry.core.internal.delaydoppler;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.internal.burst.RangeCompressor;
import org.snapaltimetry.core.internal.geometry.Footprint;
import org.snapaltimetry.core.internal.retrack.VelocityFit;

/** A stack's mean echo in each of a few fixed spans of look angle, from ahead to astern. */
final class LookGroups {

  /**
   * In beams; whole ones, as the model's tables are exact at them. The outermost looks keep some 20
   * gates behind their edge. Ahead and astern stay apart, as a slope moves them opposite ways.
   */
  private static final int[] EDGES = {20, 12, 4, -4, -12, -20};

  static final int COUNT = EDGES.length - 1;
  static final int NADIR = COUNT / 2;

  /** At either end of the range window the receiver's filter bends the echo. */
  private static final int GUARD_GATES = 2;

  /** Off nadir a sea keeps its power, and a surface that keeps less than this share is smooth. */
  private static final double LEAST_ROUGH_SHARE = 0.5;

  /** Null for a group that the stack does not fill. */
  private final VelocityFit.Group[] groups = new VelocityFit.Group[COUNT];

  private final boolean smooth;

  /** The first look of each group, and then the look after the last. */
  static int[] bounds(Stack stack, Footprint footprint) {
    int[] bounds = new int[EDGES.length];
    int looks = stack.looks().count();
    for (int edge = 0, look = 0; edge < bounds.length; edge++) {
      double angle = EDGES[edge] * footprint.beamAngle();
      while (look < looks && stack.lookAngle(look) > angle) {
        look++;
      }
      bounds[edge] = look;
    }
    return bounds;
  }

  /**
   * Takes over the sums of a stack's looks.
   *
   * @param weights of each look, as in the waveform
   * @param bounds as {@link #bounds} gave them
   * @param runs the weighted power of the looks, cut at the bounds
   * @param pitch where the antenna points, in radians ahead
   */
  LookGroups(
      Stack stack,
      double[] weights,
      int[] bounds,
      double[][] runs,
      Footprint footprint,
      double pitch) {
    RangeCompressor looks = stack.looks();

    int guard = GUARD_GATES * looks.samples() / Instrument.SAMPLES_PER_PULSE;
    for (int group = 0; group < COUNT; group++) {
      int from = 0;
      int to = looks.samples();
      int present = 0;
      double total = 0;
      for (int look = bounds[group]; look < bounds[group + 1]; look++) {
        from = Math.max(from, looks.firstSample(look) + guard);
        to = Math.min(to, looks.endSample(look) - guard);
        present += stack.isLost(look) ? 0 : 1;
        total += weights[look];
      }
      if (bounds[group] > 0 && bounds[group + 1] < looks.count() && total > 0 && from < to) {
        double[] power = runs[group + 1];
        MathArrays.scaleInPlace(1 / total, power);
        groups[group] =
            new VelocityFit.Group(EDGES[group + 1], EDGES[group], present, from, to, power);
      }
    }
    smooth = fallsOffNadir(footprint, pitch);
  }

  /** Compares each group's energy with that at nadir, over the samples that both have. */
  private boolean fallsOffNadir(Footprint footprint, double pitch) {
    double shares = 0;
    int count = 0;
    for (int index = 0; index < COUNT && groups[NADIR] != null; index++) {
      VelocityFit.Group group = groups[index];
      if (group != null && index != NADIR) {
        double angle = (group.low() + group.high()) / 2 * footprint.beamAngle();
        double gain = Math.exp(-footprint.antennaDecayAlong() * angle * (angle - 2 * pitch));
        int length = group.to() - group.from();
        shares +=
            StatUtils.sum(group.power(), group.from(), length)
                / (gain * StatUtils.sum(groups[NADIR].power(), group.from(), length));
        count++;
      }
    }
    return shares < LEAST_ROUGH_SHARE * count;
  }

  Optional<VelocityFit.Group> get(int group) {
    return Optional.ofNullable(groups[group]);
  }

  /** Whether the power falls off nadir, as over a lead, level ice or a calm patch. */
  boolean isSmooth() {
    return smooth;
  }
}
