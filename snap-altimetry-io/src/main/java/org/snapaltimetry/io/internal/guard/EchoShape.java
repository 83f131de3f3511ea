package org.snapaltimetry.io.internal.guard;

import java.util.Arrays;
import java.util.Optional;

/**
 * The outline of an echo.
 *
 * @param edge the first gate with half the peak's power
 * @param isMirrored whether its tail lies ahead of its peak
 */
record EchoShape(int edge, boolean isMirrored) {
  /** Gates at each end, which the receiver's filter shapes and aliasing fills. */
  private static final int MARGIN = 6;

  /** The flanks are compared from this many gates off the peak, past the highest waves' rise. */
  private static final int FLANK_START = 8;

  private static final int FLANK_END = 20;
  private static final double FLANK_RATIO = 3;
  private static final double MIN_PEAK_OVER_FLOOR = 4;

  /** Empty for noise and for missing samples. */
  static Optional<EchoShape> of(double[] power) {
    double[] smooth = smoothed(power);
    int peak = MARGIN;
    double floor = Double.POSITIVE_INFINITY;
    for (int gate = MARGIN; gate < power.length - MARGIN; gate++) {
      peak = smooth[gate] > smooth[peak] ? gate : peak;
      floor = Math.min(floor, smooth[gate]);
    }
    if (!(smooth[peak] > MIN_PEAK_OVER_FLOOR * floor)) {
      return Optional.empty();
    }
    double half = (smooth[peak] + floor) / 2;
    int first = MARGIN;
    while (smooth[first] < half) {
      first++;
    }
    int last = power.length - MARGIN - 1;
    while (smooth[last] < half) {
      last--;
    }
    // Outside its half-power span an echo has only noise on one side, and its tail on the other.
    double ahead = mean(power, first - FLANK_END, first - FLANK_START) - floor;
    double behind = mean(power, last + FLANK_START, last + FLANK_END) - floor;
    boolean tailFillsWindow = first < MARGIN + FLANK_START && last - first > FLANK_END;
    boolean mirrored =
        tailFillsWindow
            ? behind < (half - floor) / FLANK_RATIO
            : ahead > FLANK_RATIO * Math.max(behind, 0);
    return Optional.of(new EchoShape(first, mirrored));
  }

  /** Each gate with its two neighbours, to calm the speckle. */
  private static double[] smoothed(double[] power) {
    double[] smooth = new double[power.length];
    Arrays.setAll(smooth, gate -> mean(power, gate - 1, gate + 2));
    return smooth;
  }

  /** NaN if no gate of the range is in the window. */
  private static double mean(double[] power, int from, int to) {
    int start = Math.min(Math.max(from, 0), power.length);
    int end = Math.max(Math.min(to, power.length), start);
    return Arrays.stream(power, start, end).average().orElse(Double.NaN);
  }
}
