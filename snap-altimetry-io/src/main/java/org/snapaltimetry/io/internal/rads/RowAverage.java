package org.snapaltimetry.io.internal.rads;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.l2.EditedSeries;
import org.snapaltimetry.core.internal.l2.Interval;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.io.internal.common.Columns;

/** The 1 Hz values of a row's records: an {@link Interval} in RADS's terms. */
final class RowAverage {
  private static final double THRESHOLD = Settings.defaults().get(L2Options.OUTLIER_THRESHOLD);
  private static final int FULL_COUNT = 20;

  /** What an interval goes by. */
  private static final Map<Field, Quantity> FIELDS =
      Map.ofEntries(
          Map.entry(Field.TIME, Quantity.TIME),
          Map.entry(Field.SURFACE_TYPE, Quantity.SURFACE),
          Map.entry(Field.QUALITY_FLAG, Quantity.QUALITY),
          Map.entry(Field.SSH_FLAG, Quantity.SSH_FLAG),
          Map.entry(Field.SWH_FLAG, Quantity.SWH_FLAG),
          Map.entry(Field.SIGMA0_FLAG, Quantity.SIGMA0_FLAG),
          Map.entry(Field.SWH, Quantity.SWH),
          Map.entry(Field.SIGMA0, Quantity.SIGMA0),
          Map.entry(Field.WIND_SPEED, Quantity.WIND),
          Map.entry(Field.PEAKINESS, Quantity.PEAKINESS));

  private final List<Sample> records;
  private final boolean marine;
  private final Sample second;
  private final Interval interval;

  private RowAverage(List<Sample> all, Satellite satellite) {
    Table table = table(all);
    int[] side = Interval.ofOneSide(table, IntStream.range(0, all.size()).toArray());
    records = Arrays.stream(side).mapToObj(all::get).toList();
    marine = SurfaceClass.isMarine(table, side[0]);
    second = new Sample(satellite);
    for (Quantity quantity : Quantity.values()) {
      if (!quantity.slowName.isEmpty() && !quantity.fastName.isEmpty()) {
        second.set(quantity, Row.mean(quantity, Sample.column(records, quantity)));
      }
    }
    interval = new Interval(table.select(side), second.time(), THRESHOLD, FULL_COUNT);
  }

  private static Table table(List<Sample> samples) {
    Table table = Table.ofSize(samples.size());
    for (Map.Entry<Field, Quantity> field : FIELDS.entrySet()) {
      table = table.with(field.getKey(), Sample.column(samples, field.getValue()));
    }
    double[] classes =
        Columns.orElse(
            Sample.column(samples, Quantity.SURFACE_CLASS), table.scalars(Field.SURFACE_TYPE));
    return table
        .with(Field.SURFACE_CLASS, classes)
        .with(Field.SSH_UNCORRECTED, Columns.of(classes.length, i -> samples.get(i).height()))
        .with(
            Field.SWH_SQUARED,
            Columns.map(Sample.column(samples, Quantity.SWH_BOUND), swh -> swh * Math.abs(swh)));
  }

  static Sample of(List<Contents.Entry> run, Satellite satellite) {
    RowAverage average =
        new RowAverage(run.stream().map(Contents.Entry::sample).toList(), satellite);
    boolean degraded =
        run.get(0).granule().hadPredictedOrbit()
            || run.stream()
                .anyMatch(
                    entry ->
                        QualityFlag.PLATFORM_STATE.isSet(entry.sample().get(Quantity.QUALITY)));
    Row.finish(
        average.second,
        average.fit()
            | Flag.SAR_MODE.maskIf(run.get(0).isSar())
            | Flag.DEGRADED_ORBIT.maskIf(degraded));
    return average.second;
  }

  /** Sets the fitted values, and returns the flags that they earn. */
  private int fit() {
    second.set(Quantity.WIND, interval.mean(Field.WIND_SPEED));
    second.set(Quantity.PEAKINESS, interval.mean(Field.PEAKINESS));
    return Flag.of(
        interval.surface(),
        marine,
        interval.flags(Estimate.HEIGHT, fitHeights()),
        fitLevel(Estimate.WAVES, Quantity.SWH, Quantity.SWH_SPREAD),
        fitLevel(Estimate.BACKSCATTER, Quantity.SIGMA0, Quantity.SIGMA0_SPREAD));
  }

  /**
   * Fits the height and each term over the same records, so that their sum is the fit of the
   * anomalies. Where too few have an anomaly, the terms at fault are left out, or RADS would make
   * one up.
   */
  private int fitHeights() {
    double[] heights = interval.admitted(Estimate.HEIGHT, Field.SSH_UNCORRECTED);
    EditedSeries edited = interval.edited(heights, true);
    double[] anomalies = interval.admitted(Estimate.HEIGHT, i -> records.get(i).anomaly());
    boolean complete = Double.isFinite(edited.middle(anomalies));
    // Added to a column, this hides the records that lack a term.
    double[] mask = Columns.map(anomalies, anomaly -> complete ? 0 * anomaly : 0);
    second.set(
        Quantity.RANGE, second.get(Quantity.ALTITUDE) - edited.middle(Columns.sum(heights, mask)));
    for (Quantity term : Quantity.TERMS) {
      double[] values = Sample.column(records, term);
      if (complete) {
        second.set(term, edited.middle(Columns.sum(values, mask)));
      } else if (edited.count() > 0 && Arrays.stream(values).anyMatch(Double::isNaN)) {
        second.set(term, Double.NaN);
      }
    }
    second.set(Quantity.RANGE_COUNT, edited.count());
    second.set(Quantity.RANGE_SPREAD, edited.spread(heights));
    return edited.count();
  }

  private int fitLevel(Estimate estimate, Quantity level, Quantity spread) {
    Interval.Mean mean = interval.level(estimate);
    second.set(level, mean.value());
    second.set(spread, mean.spread());
    return mean.flags();
  }
}
