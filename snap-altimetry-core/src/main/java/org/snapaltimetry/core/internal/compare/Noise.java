package org.snapaltimetry.core.internal.compare;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The noise of a series, from how far each record lies off the line through two others. The sea's
 * own slope drops out, and the three lie too far apart to share speckle.
 */
public final class Noise {
  /** In seconds: 2.5 Doppler beams, which is beyond the main lobe of any burst window. */
  private static final double APART = 0.125;

  /** In seconds. Several distances together give a surer figure than one. */
  private static final double[] DISTANCES = {APART, APART + 0.05, APART + 0.1, APART + 0.15};

  /** In seconds: the longest step between records at 20 Hz. */
  private static final double MOST_STEP = 0.07;

  /** In robust deviations. A normal sample loses 0.05 % of its deviation to this limit. */
  private static final double OUTLIER = 4;

  private static final int FEWEST = 5 * DISTANCES.length;

  private Noise() {}

  /** At 20 Hz; NaN if there are too few such records. The values of bad records are NaN. */
  public static double at20Hz(double[] times, double[] values) {
    DoubleStream.Builder departures = DoubleStream.builder();
    for (int start = 0, end = 1; end <= times.length; end++) {
      if (end == times.length
          || !(times[end] > times[end - 1] && times[end] - times[end - 1] < MOST_STEP)) {
        for (double distance : DISTANCES) {
          addDepartures(times, values, start, end, distance, departures);
        }
        start = end;
      }
    }
    double[] all = departures.build().toArray();
    Differences robust = Differences.of(all);
    if (robust.count() < FEWEST) {
      return Double.NaN;
    }
    // The robust spread alone needs nearly three times the records to be as sure.
    return Math.sqrt(
        StatUtils.variance(
            Arrays.stream(all)
                .filter(x -> Math.abs(x - robust.median()) <= OUTLIER * robust.spread())
                .toArray()));
  }

  /** The standard error of a series' median, of which neighbours that share speckle count less. */
  public static double ofMedian(double[] times, double[] values) {
    Differences all = Differences.of(values);
    double[] signs =
        Arrays.stream(values)
            .map(value -> Double.isNaN(value) ? 0 : Math.signum(value - all.median()))
            .toArray();
    double shared = 0;
    double recent = 0;
    for (int i = 0, oldest = 0; i < times.length; i++) {
      while (times[i] - times[oldest] >= APART) {
        recent -= signs[oldest++];
      }
      shared += 2 * signs[i] * recent;
      recent += signs[i];
    }
    return all.areEnough()
        ? all.error() * Math.sqrt(1 + Math.max(0, shared) / all.count())
        : Double.NaN;
  }

  /** Of the records {@code from} to {@code to} (exclusive), among which is no gap. */
  private static void addDepartures(
      double[] times,
      double[] values,
      int from,
      int to,
      double distance,
      DoubleStream.Builder out) {
    for (int i = from, before = from, after = from; i < to; i++) {
      while (before + 1 < i && times[i] - times[before + 1] >= distance) {
        before++;
      }
      while (after < to && times[after] - times[i] < distance) {
        after++;
      }
      if (after < to && times[i] - times[before] >= distance) {
        double share = (times[i] - times[before]) / (times[after] - times[before]);
        double line = values[before] + share * (values[after] - values[before]);
        out.add((values[i] - line) / Math.sqrt(1 + share * share + (1 - share) * (1 - share)));
      }
    }
  }
}
