package org.snapaltimetry.core.internal.delaydoppler;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.GaussianCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.internal.burst.RangeCompressor;
import org.snapaltimetry.core.internal.track.Results;

/** The shape of a stack's power against look angle, which tells a diffuse surface from a lead. */
final class StackStatistics {
  private static final double WIDTH_PER_DEVIATION = 2 * Math.sqrt(2 * Math.log(2));
  private static final int MAX_ITERATIONS = 200;

  /** A Gaussian has three parameters. */
  private static final int FEWEST_GROUPS = 4;

  private StackStatistics() {}

  /** Refuses sub-stacks that would leave every stack without statistics. */
  static void check(int mostLooks, int subStackSize) {
    if (mostLooks / subStackSize < FEWEST_GROUPS) {
      throw new AltimetryException(
          ("stackStatistics needs "
                  + FEWEST_GROUPS
                  + " sub-stacks, and "
                  + mostLooks
                  + " looks give "
                  + mostLooks / subStackSize)
              + "; lower subStackSize, or keep more looks with maxLookAngle");
    }
  }

  static void write(Stack stack, int subStackSize, Results out, int record) {
    RangeCompressor looks = stack.looks();
    int[] present =
        IntStream.range(0, looks.count())
            .filter(look -> !stack.isLost(look) && looks.firstSample(look) < looks.endSample(look))
            .toArray();
    double[] power = new double[looks.count()];
    Arrays.setAll(power, look -> rangeIntegratedPower(looks, look));
    if (present.length > 0) {
      out.set(Field.RANGE_INTEGRATED_POWER, record, stretch(power, looks.samples()));
    }
    int groups = present.length / subStackSize;
    if (groups < FEWEST_GROUPS) {
      return;
    }
    int spare = (present.length - groups * subStackSize) / 2;
    double[] angles = new double[groups];
    double[] means = new double[groups];
    for (int i = 0; i < groups * subStackSize; i++) {
      int look = present[spare + i];
      angles[i / subStackSize] += Math.toDegrees(stack.lookAngle(look)) / subStackSize;
      means[i / subStackSize] += power[look] / subStackSize;
    }
    writeShape(angles, means, out, record);
  }

  private static void writeShape(double[] angles, double[] power, Results out, int record) {
    double centre = moment(angles, power, 0, 1);
    double variance = moment(angles, power, centre, 2);
    if (!(variance > 0)) {
      return;
    }
    out.set(
        Field.STACK_SKEWNESS, record, moment(angles, power, centre, 3) / Math.pow(variance, 1.5));
    out.set(
        Field.STACK_KURTOSIS, record, moment(angles, power, centre, 4) / (variance * variance) - 3);
    double peak = Arrays.stream(power).max().orElseThrow();
    WeightedObservedPoints points = new WeightedObservedPoints();
    for (int i = 0; i < angles.length; i++) {
      points.add(angles[i], power[i] / peak);
    }
    try {
      double[] gaussian =
          GaussianCurveFitter.create()
              .withStartPoint(new double[] {1, centre, Math.sqrt(variance)})
              .withMaxIterations(MAX_ITERATIONS)
              .fit(points.toList());
      out.set(Field.STACK_CENTRE, record, gaussian[1]);
      out.set(Field.STACK_WIDTH, record, WIDTH_PER_DEVIATION * Math.abs(gaussian[2]));
    } catch (MathIllegalStateException noGaussianFits) {
      out.set(Field.STACK_WIDTH, record, Double.NaN);
    }
  }

  private static double moment(double[] angles, double[] power, double origin, int order) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < angles.length; i++) {
      sum += power[i] * Math.pow(angles[i] - origin, order);
      total += power[i];
    }
    return sum / total;
  }

  private static double rangeIntegratedPower(RangeCompressor looks, int look) {
    double sum = 0;
    for (int sample = looks.firstSample(look); sample < looks.endSample(look); sample++) {
      float re = looks.re(look, sample);
      float im = looks.im(look, sample);
      sum += re * re + im * im;
    }
    return sum * Instrument.SAMPLES_PER_PULSE / looks.samples();
  }

  /** The looks spread evenly over as many points as the waveform has, to share its raster. */
  private static float[] stretch(double[] values, int points) {
    float[] stretched = new float[points];
    for (int point = 0; point < points; point++) {
      double at = point * (values.length - 1.0) / (points - 1);
      int below = (int) at;
      int above = Math.min(below + 1, values.length - 1);
      stretched[point] = (float) (values[below] + (at - below) * (values[above] - values[below]));
    }
    return stretched;
  }
}
