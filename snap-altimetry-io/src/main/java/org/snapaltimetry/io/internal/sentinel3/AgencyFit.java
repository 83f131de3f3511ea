package org.snapaltimetry.io.internal.sentinel3;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.height.RangeSource;
import org.snapaltimetry.core.internal.sealevel.Wind;
import org.snapaltimetry.core.internal.surface.Peakiness;
import org.snapaltimetry.core.internal.track.RecordFlags;
import org.snapaltimetry.io.internal.common.Columns;

/** The agency's ocean retracking in an L2, which Land products call {@code water}. */
final class AgencyFit {
  private static final double BAD = 1;

  // Bits of waveform_qual_ice.
  private static final int POWER_TEST = 1;
  private static final int VARIANCE_TEST = 4;

  /** From peakiness_2, which is of the 85 gates from the reference on, to ours. */
  private static final double PEAKINESS_SCALE = 128.0 / 85;

  // In m/s. Between them a wind's rounding hardly moves the sigma0 that it stands for.
  private static final double CALM = 3;
  private static final double GALE = 20;

  private static final int MOST_WINDS = 200;

  /** In metres: the highest waves that RADS admits for sea level. */
  private static final double STORM = 8;

  private final Records records;
  private final String retracker;

  AgencyFit(Records records) {
    this.records = records;
    boolean water =
        Stream.of("range", "epoch", "swh", "sig0")
            .anyMatch(quantity -> records.variable(quantity + "_water").isPresent());
    retracker = water ? "_water" : "_ocean";
  }

  /** The stem of a quantity's name, such as {@code range_ocean} for {@code range}. */
  String stem(String quantity) {
    return quantity + retracker;
  }

  /** A quantity, with NaN where the fit failed or the agency left it out of its 1 Hz mean. */
  Optional<double[]> accepted(String quantity) {
    double[] quality = records.orMissing(stem(quantity) + "_qual");
    return records
        .find(stem(quantity))
        .map(values -> Columns.of(values.length, i -> quality[i] == BAD ? Double.NaN : values[i]));
  }

  /** The columns, with the estimates of this fit and of the agency's OCOG beside them. */
  Table addTo(Table columns) {
    Table table = add(columns, Field.PRODUCT_RANGE, "range");
    table = add(table, Field.PRODUCT_SWH, "swh");
    table = add(table, Field.PRODUCT_SIGMA0, "sig0");
    table = records.copy(table, Field.PRODUCT_OCOG_RANGE, "range_ocog");
    return records.copy(table, Field.PRODUCT_OCOG_SIGMA0, "sig0_ocog");
  }

  private Table add(Table table, Field field, String quantity) {
    return accepted(quantity).map(values -> table.with(field, values)).orElse(table);
  }

  /** The columns, flagged where the agency has no range, or marks an echo or an estimate as bad. */
  Table flag(Table columns) {
    RecordFlags flags = new RecordFlags(columns);
    IntUnaryOperator ofHeight = marks(stem("range") + "_qual", "quality_ssha");
    IntUnaryOperator ofWaves = marks(stem("swh") + "_qual", "quality_" + stem("swh"));
    IntUnaryOperator ofSigma0 = marks(stem("sig0") + "_qual", "quality_wind_speed_alt");
    double[] waves = ofSecond(stem("swh"));
    double[] tests = records.orMissing("waveform_qual_ice");
    double[] peakiness = records.orMissing("peakiness_2");

    for (int i = 0; i < columns.size(); i++) {
      boolean failed = columns.has(Field.RANGE) && Double.isNaN(columns.get(Field.RANGE, i));
      int ofEcho =
          (failed ? QualityFlag.FIT_FAILED.mask() : 0)
              | (isNoise((int) tests[i], peakiness[i]) ? QualityFlag.NO_ECHO.mask() : 0);
      boolean fitted = !failed && RangeSource.OCEAN.orThatOf(columns, i) == RangeSource.OCEAN;
      flags.set(Estimate.HEIGHT, i, ofEcho | (fitted ? ofHeight.applyAsInt(i) : 0));
      int doubts = failed ? 0 : ofWaves.applyAsInt(i);
      // The agency's verdict is for normal conditions, so in a storm it tells against the sea level
      // only.
      int ofStorm = waves[i] > STORM ? doubts & QualityFlag.AGENCY_DOUBT.mask() : 0;
      flags.set(Estimate.HEIGHT, i, ofStorm);
      flags.set(Estimate.WAVES, i, ofEcho | (doubts & ~ofStorm));
      flags.set(Estimate.BACKSCATTER, i, ofEcho | (fitted ? ofSigma0.applyAsInt(i) : 0));
    }
    return flags.addTo(columns);
  }

  /**
   * The flags for a fit that its second's mean left out, and for a verdict that may be the
   * second's.
   */
  private IntUnaryOperator marks(String own, String wider) {
    double[] ofRecord = records.orMissing(own);
    double[] ofSecond =
        records
            .find(wider)
            .or(
                () ->
                    records
                        .sibling(records.kind.oneHertz())
                        .flatMap(
                            second -> second.records().find(wider).map(second.match()::nearest)))
            .orElseGet(() -> records.orMissing(wider));
    return i ->
        (ofRecord[i] == BAD ? QualityFlag.HIGH_MISFIT.mask() : 0)
            | (ofSecond[i] == BAD ? QualityFlag.AGENCY_DOUBT.mask() : 0);
  }

  /** Each record's 1 Hz value of a variable. */
  private double[] ofSecond(String stem) {
    return records
        .sibling(records.kind.oneHertz())
        .flatMap(second -> second.records().find(stem).map(second.match()::nearest))
        .orElseGet(() -> records.orMissing(stem));
  }

  /** A mirror's echo is so narrow that it can fail the test of its total power and be sound. */
  private static boolean isNoise(int failedTests, double peakiness) {
    return (failedTests & VARIANCE_TEST) != 0
        || ((failedTests & POWER_TEST) != 0 && !(peakiness * PEAKINESS_SCALE > Peakiness.SPECULAR));
  }

  /**
   * The decibels that the agency adds to its sigma0 for its wind: as the product states them, or
   * else as its own winds imply.
   */
  Optional<Double> windBias(Table columns, boolean pulseLimited) {
    OptionalDouble stated =
        records
            .file
            .attributes()
            .number("algo_bias_wind_speed_sig0_" + (pulseLimited ? "plrm" : "sar") + "_ku_added");
    if (Double.isFinite(stated.orElse(Double.NaN))) {
      return Optional.of(stated.getAsDouble());
    }
    double[] winds = records.markOrMissing("wind_speed_alt");
    double[] sigma0 = ofSecond(stem("sig0"));
    int[] usable =
        IntStream.range(0, winds.length)
            .filter(i -> SurfaceClass.of(columns, i) == SurfaceClass.OCEAN)
            .filter(i -> winds[i] > CALM && winds[i] < GALE && Double.isFinite(sigma0[i]))
            .toArray();
    int stride = 1 + usable.length / MOST_WINDS;
    double bias =
        Robust.median(
            IntStream.iterate(0, k -> k < usable.length, k -> k + stride)
                .mapToDouble(k -> Wind.sigma0Of(winds[usable[k]]) - sigma0[usable[k]])
                .toArray());
    return Optional.of(Math.rint(bias * 1e3) / 1e3).filter(Double::isFinite);
  }
}
