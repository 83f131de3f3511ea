package org.snapaltimetry.core.internal.model;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/** Finds the peak of a point target that lies between two samples, in range or along the track. */
public final class PointPeak {
  private static final int BISECTIONS = 10;

  private PointPeak() {}

  /** The peak power of the point target that would give a waveform's highest sample. */
  public static double inRange(float[] waveform, int padding) {
    int top = 0;
    for (int sample = 1; sample < waveform.length; sample++) {
      top = waveform[sample] > waveform[top] ? sample : top;
    }
    double beside =
        Math.max(
            top > 0 ? waveform[top - 1] : 0, top + 1 < waveform.length ? waveform[top + 1] : 0);
    return between(waveform[top], beside, 1.0 / padding, PointPeak::sinc);
  }

  /** The amplitude of a Doppler beam, 1 at its middle, by the distance in beams. */
  public static DoubleUnaryOperator beam(double[] pulseWeights) {
    double total = StatUtils.sum(pulseWeights);
    int pulses = pulseWeights.length;
    return beams -> {
      double sum = 0;
      for (int pulse = 0; pulse < pulses; pulse++) {
        sum +=
            pulseWeights[pulse]
                * Math.cos(2 * Math.PI * beams * (pulse - (pulses - 1) / 2.0) / pulses);
      }
      return sum / total;
    };
  }

  /**
   * The ratio of two samples tells where between them the peak is.
   *
   * @param highest the power of the highest sample
   * @param beside that of the higher of its neighbours
   * @param response the amplitude by the distance from the peak, in the unit of {@code spacing}
   */
  public static double between(
      double highest, double beside, double spacing, DoubleUnaryOperator response) {
    double ratio = Math.sqrt(Math.max(0, beside) / highest);
    double near = 0;
    double far = spacing / 2;
    for (int i = 0; i < BISECTIONS; i++) {
      double offset = (near + far) / 2;
      if (response.applyAsDouble(spacing - offset) < ratio * response.applyAsDouble(offset)) {
        near = offset;
      } else {
        far = offset;
      }
    }
    return highest / Math.pow(response.applyAsDouble((near + far) / 2), 2);
  }

  private static double sinc(double gates) {
    return Math.sin(Math.PI * gates) / (Math.PI * gates);
  }
}
