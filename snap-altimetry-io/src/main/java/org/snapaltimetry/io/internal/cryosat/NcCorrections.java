package org.snapaltimetry.io.internal.cryosat;

import java.util.List;
import java.util.Optional;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** Reads the 1 Hz variables of a netCDF product. */
final class NcCorrections {
  /** In the order of {@link Corrections#ITEMS}. */
  private static final List<String> STEMS =
      List.of(
          "mod_dry_tropo_cor",
          "mod_wet_tropo_cor",
          "inv_bar_cor",
          "hf_fluct_total_cor",
          "iono_cor_gim",
          "iono_cor",
          "ocean_tide",
          "ocean_tide_eq",
          "load_tide",
          "solid_earth_tide",
          "pole_tide",
          "surf_type");

  private NcCorrections() {}

  /** Those of the ice and FBR products, which are timed in TAI. */
  static Corrections ice(NcFile file) {
    if (!file.has("time_cor_01")) {
      return new Corrections(new double[0]);
    }
    NcSeries series = new NcSeries(file, "_01", "time_cor_01");
    Corrections corrections = new Corrections(series.times());
    int[] status = flags(series, "flag_cor_status", -1);
    int[] errors = flags(series, "flag_cor_err", 0);
    for (Field item : Corrections.ITEMS) {
      series
          .column(stem(item))
          .map(
              values ->
                  Columns.of(
                      values.length,
                      i -> Corrections.screened(item, values[i], status[i], errors[i])))
          .ifPresent(values -> corrections.put(item, values));
    }
    return corrections;
  }

  /** Those of the ocean products, which are timed in UTC. */
  static Corrections ocean(NcFile file) {
    if (!file.has("time_01")) {
      return new Corrections(new double[0]);
    }
    NcSeries series = new NcSeries(file, "_01");
    Corrections corrections = new Corrections(Columns.map(series.times(), Tai::fromUtc));
    for (Field item : Corrections.ITEMS) {
      series.column(stem(item)).ifPresent(values -> corrections.put(item, values));
    }
    // Unlike Sentinel-3's variable of this name, it includes the inverse barometer.
    series
        .column("hf_fluct_cor")
        .ifPresent(values -> corrections.put(Field.DYNAMIC_ATMOSPHERE, values));
    Optional<double[]> equilibrium = series.column("ocean_tide_eq");
    for (String solution : List.of("_sol1", "_sol2")) {
      Optional<double[]> geocentric = series.column("ocean_tide" + solution);
      Optional<double[]> load = series.column("load_tide" + solution);
      if (geocentric.isPresent() && load.isPresent() && equilibrium.isPresent()) {
        double[] parts = Columns.sum(load.get(), equilibrium.get());
        corrections.put(Field.OCEAN_TIDE, Columns.difference(geocentric.get(), parts));
        corrections.put(Field.LOAD_TIDE, load.get());
      }
    }
    Optional<double[]> dynamic = series.column("ocean_tide_non_eq");
    if (equilibrium.isPresent() && dynamic.isPresent()) {
      double[] both = Columns.sum(equilibrium.get(), dynamic.get());
      corrections.put(Field.LONG_PERIOD_TIDE, Columns.orElse(both, equilibrium.get()));
    }
    return corrections;
  }

  private static String stem(Field item) {
    return STEMS.get(Corrections.ITEMS.indexOf(item));
  }

  private static int[] flags(NcSeries series, String stem, int normal) {
    Optional<double[]> words = series.column(stem);
    int[] flags = new int[series.size()];
    for (int i = 0; i < flags.length; i++) {
      flags[i] = words.isEmpty() || Double.isNaN(words.get()[i]) ? normal : (int) words.get()[i];
    }
    return flags;
  }
}
