package org.snapaltimetry.io.internal.rads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One step of a pass file's time: its 1 Hz values and the records that they are from.
 *
 * @param rank that of the first record's granule
 * @param records none if the input was an average already
 */
record Row(Sample second, int rank, List<Contents.Entry> records) {
  /** The rows of a pass. None mixes SAR and pulse-limited records. */
  static List<Row> of(Contents contents) {
    Satellite satellite = contents.satellite();
    List<Contents.Entry> entries = contents.entries();
    List<Row> rows = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= entries.size(); end++) {
      Contents.Entry start = entries.get(first);
      if (end == entries.size()
          || end - first == satellite.slots()
          || !joins(start, entries.get(end), satellite)) {
        List<Contents.Entry> run = entries.subList(first, end);
        rows.add(
            start.granule().isAveraged()
                ? new Row(start.sample(), start.rank(), List.of())
                : new Row(RowAverage.of(run, satellite), start.rank(), run));
        first = end;
      }
    }
    return rows;
  }

  /** Sets a row's flag word, and its anomaly if the word allows one. */
  static void finish(Sample second, int flags) {
    second.set(Quantity.FLAGS, flags);
    if (!second.satellite().editsByFlags() && !Flag.admitAnomaly(flags)) {
      // So that RADS's own sum gives no sla either.
      second.set(Quantity.SEA_STATE, Double.NaN);
    }
    second.set(Quantity.ANOMALY, Flag.admitAnomaly(flags) ? second.anomaly() : Double.NaN);
  }

  /** The mean of the finite values; for longitudes, the short way round. */
  static double mean(Quantity quantity, double[] values) {
    double origin = Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(Double.NaN);
    boolean wraps = quantity == Quantity.LONGITUDE;
    double mean =
        origin
            + Arrays.stream(values)
                .filter(Double::isFinite)
                .map(value -> wraps ? Math.IEEEremainder(value - origin, 360) : value - origin)
                .average()
                .orElse(Double.NaN);
    return wraps ? Math.IEEEremainder(mean, 360) : mean;
  }

  private static boolean joins(Contents.Entry start, Contents.Entry next, Satellite satellite) {
    double from =
        satellite.followsUtc()
            ? Math.floor(start.sample().time() + 0.5) - 0.5
            : start.sample().time();
    return next.sample().time() < from + 1
        && !start.granule().isAveraged()
        && !next.granule().isAveraged()
        && start.isSar() == next.isSar();
  }
}
