package org.snapaltimetry.io.internal.cryosat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout.Mode;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Finding;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.height.RangeSource;
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/**
 * Reads the ice processor's Level 2, which is timed in TAI. The in-depth product (L2I) has at 20 Hz
 * much that the others (L2 and GDR) have at 1 Hz.
 */
final class IceEstimates {
  private static final String SECONDS = "time_cor_01";
  private static final int SARIN_MODE = 3;

  private final NcFile file;
  private final ProductId id;
  private final NcSeries series;
  private final double[] tai;
  private final double[] modes;
  private final double[] surfaces;
  private final NcFlags quality;
  private final NcFlags applied;
  private final NcFlags errors;

  /** Whether the other modes' records give their corrections only, and no estimates. */
  private final boolean lrmOnly;

  private final boolean hasFit;
  private final boolean hasOcog;
  private final List<Finding> warnings = new ArrayList<>();
  private Table table;

  IceEstimates(NcFile file, ProductId id, Series wanted) {
    this.file = file;
    this.id = id;
    series = new NcSeries(file, "_20_ku");
    tai = series.times();
    modes = series.column("flag_instr_mode_op").orElseGet(() -> constant(modeByType(id.type())));
    surfaces = series.column("surf_type").orElseGet(() -> constant(Double.NaN));
    quality = NcFlags.of(series, "flag_quality", "flag_prod_status");
    applied = NcFlags.of(series, "flag_height", "flag_cor_applied");
    errors = NcFlags.of(series, "flag_cor_err");
    hasFit = series.find("range_1").isPresent();
    hasOcog = series.find("range_3").isPresent();
    lrmOnly =
        Level2Reader.isAllLrm(modes)
            || (wanted == Series.PULSE_LIMITED
                && Arrays.stream(modes).anyMatch(IceEstimates::isLrm));
  }

  Level2Reader.Estimates read() {
    table =
        Level2Reader.located(Columns.map(tai, Tai::toUtc), position("lat"), position("lon"))
            .with(NcCorrections.level2(file, series, surfaces).at(tai, surfaces));
    addOrbit();
    addEstimates();
    addSeaState();
    addBudget();
    if (id.lacksLrmPowerCalibration() && Arrays.stream(modes).anyMatch(IceEstimates::isLrm)) {
      warnings.add(
          Concern.NO_SIGMA0.finding(
              "ESA's LRM sigma0 of Baseline D lacks the CAL1 power correction, so it is left out; Baseline E mends it"));
    }
    if (!quality.knows("height_1_error")) {
      warnings.add(
          Concern.LOST_FLAGS.finding(
              "the file has lost its quality flags, so ESA's failed fits cannot be told and all is flagged unsettled"));
    }
    Map<String, String> notes = Map.of(Header.PRODUCT_RETRACKER, retracker());
    double[] confidence = Confidence.words(series);
    return new Level2Reader.Estimates(
        table, i -> confidence[i], lrmOnly ? Mode.LRM : Mode.SAR, notes, warnings);
  }

  private static double modeByType(String type) {
    if (type.contains("LRM")) {
      return SiralColumns.LRM_MODE;
    }
    return type.contains("SAR") ? SiralColumns.SAR_MODE : SARIN_MODE;
  }

  private static boolean isLrm(double mode) {
    return mode == SiralColumns.LRM_MODE;
  }

  /** Away from the sea, the fit of an ocean model to an LRM echo is of little use. */
  private RangeSource source(int record) {
    if (modes[record] > SiralColumns.LRM_MODE) {
      return modes[record] == SARIN_MODE ? RangeSource.ICE_MARGIN : RangeSource.SEA_ICE;
    }
    return hasOcog && (!hasFit || !SurfaceClass.isMarine(table, record))
        ? RangeSource.OCOG
        : RangeSource.OCEAN;
  }

  /** The one name for all the records; {@code range_source} has each one's. */
  private String retracker() {
    Set<RangeSource> used =
        IntStream.range(0, modes.length)
            .filter(i -> lrmOnly ? isLrm(modes[i]) : modes[i] >= 1 && modes[i] <= SARIN_MODE)
            .mapToObj(i -> RangeSource.OCEAN.orThatOf(table, i))
            .collect(Collectors.toSet());
    if (lrmOnly) {
      return (used.equals(Set.of(RangeSource.OCOG)) ? RangeSource.OCOG : RangeSource.OCEAN).id();
    }
    return used.size() == 1 ? used.iterator().next().id() : "mixed";
  }

  /** ESA's heights are those of the echoing point, which on a slope is not at nadir. */
  private double[] position(String stem) {
    Optional<double[]> nadir = series.column(stem);
    if (nadir.isPresent() && series.find(stem + "_poca").isEmpty()) {
      warnings.add(
          Concern.BAD_RECORDS.finding(
              stem
                  + "_poca_20_ku is missing: slope-corrected heights are placed at nadir, and flagged ambiguous_place"));
      return nadir.get();
    }
    double[] echoing = series.requiredColumn(stem + "_poca");
    return Columns.orElse(echoing, nadir.orElse(echoing));
  }

  private void addOrbit() {
    Optional<double[]> altitudes = series.column("alt");
    if (altitudes.isPresent()) {
      put(Field.ALTITUDE, altitudes.get());
      series.column("orb_alt_rate").ifPresent(rates -> put(Field.ALTITUDE_RATE, rates));
    } else if (file.has(SECONDS) && file.has("alt_01")) {
      NcSeries seconds = new NcSeries(file, "_01", SECONDS);
      AltitudeCurve curve = new AltitudeCurve(seconds.times(), seconds.requiredColumn("alt"));
      put(Field.ALTITUDE, Columns.map(tai, curve::altitude));
      put(Field.ALTITUDE_RATE, Columns.map(tai, curve::rate));
    }
  }

  private void addEstimates() {
    if (!hasOcog || !Level2Reader.isAllLrm(modes)) {
      series.require("range_1");
    }
    // The shore is told by the height, for which any of the ranges serves.
    table =
        table.with(
            Field.RANGE,
            Columns.orElse(estimate("range", "height", 1), estimate("range", "height", 3)));
    table = IceSurfaces.add(series, Level2Reader.withModes(table, modes));
    double[] sources = Columns.of(tai.length, i -> source(i).code());
    IntPredicate ocog = i -> sources[i] == RangeSource.OCOG.code();
    BiFunction<String, String, double[]> chosen =
        (stem, mark) -> {
          double[] first = estimate(stem, mark, 1);
          double[] third = estimate(stem, mark, 3);
          return Columns.of(tai.length, i -> ocog.test(i) ? third[i] : first[i]);
        };
    table =
        table.with(Field.RANGE_SOURCE, sources).with(Field.RANGE, chosen.apply("range", "height"));
    put(Field.SIGMA0, chosen.apply("sig0", "sig0"));
    put(
        Field.SSH,
        unless(i -> applied.isSet("correction_failure", i), chosen.apply("height", "height")));
    if (hasFit && hasOcog && Arrays.stream(modes).anyMatch(IceEstimates::isLrm)) {
      IntPredicate other = i -> !isLrm(modes[i]);
      table =
          table
              .with(Field.PRODUCT_RANGE, unless(other, estimate("range", "height", 1)))
              .with(Field.PRODUCT_SIGMA0, unless(other, estimate("sig0", "sig0", 1)))
              .with(Field.PRODUCT_OCOG_RANGE, unless(other, estimate("range", "height", 3)))
              .with(Field.PRODUCT_OCOG_SIGMA0, unless(other, estimate("sig0", "sig0", 3)));
    }
    put(Field.MEAN_SEA_SURFACE, "mean_sea_surf_sea_ice", i -> errors.isSet("mss_error", i));
    put(Field.GEOID, "geoid", i -> errors.isSet("geoid_error", i));
    // The product's own anomaly is zero in LRM.
    if (table.has(Field.SSH) && table.has(Field.MEAN_SEA_SURFACE)) {
      double[] anomalies =
          Columns.difference(table.scalars(Field.SSH), table.scalars(Field.MEAN_SEA_SURFACE));
      put(Field.SSHA, unless(i -> surfaces[i] > 0, anomalies));
    }
  }

  /** One retracker's values. A fit that failed leaves the tracker's range, or zero, and no fill. */
  private double[] estimate(String stem, String mark, int retracker) {
    String error = mark + "_" + retracker + "_error";
    boolean tooLow = stem.equals("sig0") && id.lacksLrmPowerCalibration();
    return unless(
        i ->
            (lrmOnly && modes[i] > SiralColumns.LRM_MODE)
                || quality.isSet(error, i)
                || (tooLow && isLrm(modes[i])),
        series.column(stem + "_" + retracker).orElseGet(() -> constant(Double.NaN)));
  }

  /** Only LRM's ocean retracker finds a sea state. Where it did not run, it leaves zeros. */
  private void addSeaState() {
    IntPredicate none = i -> !isLrm(modes[i]) || surfaces[i] > 1;
    seaState("swh_ocean")
        .ifPresent(swh -> put(Field.SWH, unless(none.or(i -> quality.isSet("swh_error", i)), swh)));
    seaState("sea_state_bias")
        .map(bias -> unless(none.or(i -> errors.isSet("ssb_model_error", i)), bias))
        .ifPresent(bias -> put(Field.SEA_STATE_BIAS, bias));
  }

  private Optional<double[]> seaState(String stem) {
    Optional<double[]> values = series.column(stem);
    if (values.isEmpty() && file.has(SECONDS)) {
      NcSeries seconds = new NcSeries(file, "_01_ku", SECONDS);
      // A second's mean is tagged with the time of its first record.
      double[] middles = Columns.map(seconds.times(), time -> time + 0.45);
      values = seconds.column(stem).map(TimeMatch.ofSeconds(middles, tai)::nearest);
    }
    return values.filter(column -> Arrays.stream(column).anyMatch(value -> Math.abs(value) > 0));
  }

  /** States the heights' budget, and flags those whose echoing point is in doubt. */
  private void addBudget() {
    IntPredicate moved = i -> modes[i] == SARIN_MODE || applied.isSet("lrm_slope_model_applied", i);
    long count =
        IntStream.range(0, tai.length)
            .filter(i -> Double.isFinite(table.get(Field.SSH, i)))
            .filter(moved)
            .count();
    if (count > 0) {
      warnings.add(
          Concern.RELOCATED.finding(
              ("ESA has moved "
                      + count
                      + " records from nadir to the echoing point: their position")
                  + " and ssh include its slope correction, and ssh_uncorrected does not"));
    }
    table =
        new IceHeights(table, applied, moved)
            .stated(text -> warnings.add(Concern.HEIGHTS_DISAGREE.finding(text)));
    double[] wrapped = series.column("flag_sarin_ambiguity_warning").orElseGet(() -> constant(0));
    boolean placed = series.find("lat_poca").isPresent() && series.find("lon_poca").isPresent();
    // ESA tests the phase against a DEM, and has none at sea, where it marks sound heights too.
    IntPredicate doubtful =
        i ->
            moved.test(i)
                && !SurfaceClass.isMarine(table, i)
                && (!placed || wrapped[i] == 1 || quality.isSet("sarin_height_ambiguous", i));
    table =
        table.with(
            Field.QUALITY_FLAG,
            Columns.of(tai.length, i -> doubtful.test(i) ? QualityFlag.AMBIGUOUS_PLACE.mask() : 0));
  }

  private void put(Field field, String stem, IntPredicate missing) {
    series.column(stem).ifPresent(values -> put(field, unless(missing, values)));
  }

  private void put(Field field, double[] values) {
    if (Columns.hasValue(values)) {
      table = table.with(field, values);
    }
  }

  private static double[] unless(IntPredicate missing, double[] values) {
    return Columns.of(values.length, i -> missing.test(i) ? Double.NaN : values[i]);
  }

  private double[] constant(double value) {
    return Columns.of(tai.length, i -> value);
  }
}
