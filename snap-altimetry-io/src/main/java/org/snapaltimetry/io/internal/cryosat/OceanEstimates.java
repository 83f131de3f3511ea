package org.snapaltimetry.io.internal.cryosat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
import org.snapaltimetry.core.internal.height.Recipe;
import org.snapaltimetry.core.internal.height.StatedBudget;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.core.internal.surface.SurfaceMasks;
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** Reads the ocean products' Level 2 (GOP, IOP and NOP), which is timed in UTC. */
final class OceanEstimates {
  private static final String MAIN = "_20_ku";
  private static final String PSEUDO_LRM = "_20_plrm_ku";
  private static final String MODE = "flag_instr_op_mode";

  // The last processor without a time-tag bias, and that of the later ones in seconds.
  private static final double LAST_UNBIASED = 4.00;
  private static final double LRM_BIAS = 0.1e-3;
  private static final double PSEUDO_LRM_BIAS = 1.8e-3;

  private OceanEstimates() {}

  static Level2Reader.Estimates read(NcFile file, Series wanted) {
    NcSeries main = new NcSeries(file, MAIN);
    boolean lrm = main.column(MODE).map(Level2Reader::isAllLrm).orElse(false);
    boolean pseudo = wanted == Series.PULSE_LIMITED && !lrm && file.has("range_ocean" + PSEUDO_LRM);
    Table read = pseudo ? pulseLimited(file, main) : columns(file, main, false);
    double[] modes = read.scalars(Field.INSTRUMENT_MODE);
    Table table =
        stated(
            SurfaceMasks.classified(
                Level2Reader.withModes(read.without(Set.of(Field.INSTRUMENT_MODE)), modes)));
    double[] words = Confidence.words(main);
    double[] confidence =
        pseudo
            ? TimeMatch.ofSeconds(main.times(), table.scalars(Field.TIME)).nearest(words)
            : words;
    return new Level2Reader.Estimates(
        table,
        i -> confidence[i],
        pseudo ? Mode.RDSAR : lrm ? Mode.LRM : Mode.SAR,
        Map.of(Header.PRODUCT_RETRACKER, "ocean"),
        findings(file));
  }

  private static List<Finding> findings(NcFile file) {
    Finding untried =
        Concern.UNTRIED_FORMAT.finding(
            "the reading of CryoSat-2 ocean L2 has not been checked on a real product");
    return hasTimeTagBias(file)
        ? List.of(
            untried,
            Concern.KNOWN_BIAS.finding(
                "ESA's time-tag bias is taken out of the ranges: 0.1 ms in LRM and 1.8 ms in pseudo-LRM, times the altitude rate (RADS, after CRYO-COP-16, 72 and 73)"))
        : List.of(untried);
  }

  /** The processor names itself as in {@code IPF2GOP/4.01}. */
  private static boolean hasTimeTagBias(NcFile file) {
    Matcher version =
        Pattern.compile("/(\\d+\\.\\d+)")
            .matcher(file.attributes().text("software_version").orElse(""));
    return version.find() && Double.parseDouble(version.group(1)) > LAST_UNBIASED;
  }

  private static Table withoutTimeTagBias(Table fit, boolean pseudo) {
    double[] longer =
        Columns.of(
            fit.size(),
            i ->
                fit.get(Field.ALTITUDE_RATE, i, 0)
                    * (pseudo
                        ? PSEUDO_LRM_BIAS
                        : fit.get(Field.INSTRUMENT_MODE, i) == SiralColumns.LRM_MODE
                            ? LRM_BIAS
                            : 0));
    Table table = fit.with(Field.RANGE, Columns.sum(fit.scalars(Field.RANGE), longer));
    return fit.has(Field.SSHA)
        ? table.with(Field.SSHA, Columns.difference(fit.scalars(Field.SSHA), longer))
        : table;
  }

  /** A pole-to-pole product has true LRM in its main series, and pseudo-LRM for the rest. */
  private static Table pulseLimited(NcFile file, NcSeries main) {
    NcSeries pseudo = new NcSeries(file, PSEUDO_LRM);
    Table made = columns(file, pseudo, true).select(inLrm(pseudo, false));
    Table measured = columns(file, main, false).select(inLrm(main, true));
    Table both = Table.join(List.of(withFieldsOf(measured, made), withFieldsOf(made, measured)));
    return both.select(
        IntStream.range(0, both.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> both.get(Field.TIME, i)))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  private static int[] inLrm(NcSeries series, boolean lrm) {
    double[] modes = series.column(MODE).orElseGet(() -> new double[series.size()]);
    return IntStream.range(0, modes.length)
        .filter(i -> (modes[i] == SiralColumns.LRM_MODE) == lrm)
        .toArray();
  }

  private static Table withFieldsOf(Table other, Table table) {
    Table widened = table;
    for (Field field : other.fields()) {
      widened = widened.with(field, Columns.of(table.size(), i -> table.get(field, i)));
    }
    return widened;
  }

  private static Table columns(NcFile file, NcSeries series, boolean pseudo) {
    double[] utc = series.times();
    double[] rangeQuality = quality(series, "range_ocean_qual");
    Table table =
        Level2Reader.located(utc, series.requiredColumn("lat"), series.requiredColumn("lon"))
            .with(Field.ALTITUDE, series.requiredColumn("alt"))
            .with(Field.RANGE, series.requiredColumn("range_ocean"))
            .with(
                Field.QUALITY_FLAG,
                Columns.map(rangeQuality, bad -> bad > 0 ? QualityFlag.HIGH_MISFIT.mask() : 0))
            .with(oneHertz(file, series, pseudo).at(Columns.map(utc, Tai::fromUtc)));
    table = withGood(table, Field.SWH, series, "swh_ocean", "swh_ocean_qual");
    table = withGood(table, Field.SIGMA0, series, "sig0_ocean", "sig0_ocean_qual");
    table = withGood(table, Field.SSHA, series, "ssha", "qual_ssha");
    Table read =
        table.with(
            Field.INSTRUMENT_MODE,
            series
                .column(MODE)
                .orElseGet(
                    () ->
                        Columns.of(utc.length, i -> pseudo ? SiralColumns.SAR_MODE : Double.NaN)));
    Table fit = hasTimeTagBias(file) ? withoutTimeTagBias(read, pseudo) : read;
    return series.column("range_ocog").map(ocog -> withOcog(fit, series, ocog)).orElse(fit);
  }

  /** The fit stays the record's range; the sea level step takes OCOG off the sea. */
  private static Table withOcog(Table fit, NcSeries series, double[] ranges) {
    int size = fit.size();
    return fit.with(Field.RANGE_SOURCE, Columns.of(size, i -> RangeSource.OCEAN.code()))
        .with(
            Field.PRODUCT_RANGE,
            Columns.of(
                size,
                i -> fit.get(Field.QUALITY_FLAG, i) == 0 ? fit.get(Field.RANGE, i) : Double.NaN))
        .with(Field.PRODUCT_SWH, Columns.of(size, i -> fit.get(Field.SWH, i)))
        .with(Field.PRODUCT_SIGMA0, Columns.of(size, i -> fit.get(Field.SIGMA0, i)))
        .with(Field.PRODUCT_OCOG_RANGE, ranges)
        .with(
            Field.PRODUCT_OCOG_SIGMA0,
            series.column("sig0_ocog").orElseGet(() -> Columns.of(size, i -> Double.NaN)));
  }

  /** ESA's anomaly has each correction that the product holds, by the same preferences as ours. */
  private static Table stated(Table table) {
    if (!table.has(Field.SSHA) || !table.has(Field.MEAN_SEA_SURFACE)) {
      return table;
    }
    Terms terms = Recipe.of(table.fields()).marine().with(Term.SEA_STATE_BIAS);
    StatedBudget budget = new StatedBudget(table);
    for (int i = 0; i < table.size(); i++) {
      if (SurfaceClass.isMarine(table, i)) {
        budget.state(i, terms, table.get(Field.SSHA, i) + table.get(Field.MEAN_SEA_SURFACE, i));
      }
    }
    return budget.toTable();
  }

  private static Corrections oneHertz(NcFile file, NcSeries series, boolean pseudo) {
    Corrections corrections = NcCorrections.ocean(file);
    if (file.has("time_01")) {
      NcSeries seconds = new NcSeries(file, "_01");
      // The anomaly's comment names the mean sea surface that it refers to.
      boolean second =
          series
              .find("ssha")
              .flatMap(ssha -> ssha.attributes().text("comment"))
              .filter(text -> text.contains("mean_sea_surf_sol2"))
              .isPresent();
      Map.of(
              Field.ALTITUDE_RATE, "orb_alt_rate",
              Field.MEAN_SEA_SURFACE, "mean_sea_surf_sol" + (second ? 2 : 1),
              Field.GEOID, "geoid",
              Field.ATMOSPHERIC_ATTENUATION, "atm_cor_sig0")
          .forEach(
              (field, stem) ->
                  seconds.column(stem).ifPresent(values -> corrections.put(field, values)));
      new NcSeries(file, pseudo ? "_01_plrm_ku" : "_01_ku", "time_01")
          .column("sea_state_bias")
          .ifPresent(values -> corrections.put(Field.SEA_STATE_BIAS, values));
    }
    return corrections;
  }

  private static Table withGood(
      Table table, Field field, NcSeries series, String stem, String flag) {
    Optional<double[]> values = series.column(stem);
    double[] bad = quality(series, flag);
    return values.isEmpty()
        ? table
        : table.with(field, Columns.of(bad.length, i -> bad[i] > 0 ? Double.NaN : values.get()[i]));
  }

  /** 0 for a good value. */
  private static double[] quality(NcSeries series, String stem) {
    return series.column(stem).orElseGet(() -> new double[series.size()]);
  }
}
