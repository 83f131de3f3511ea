package org.snapaltimetry.io.internal.sentinel3;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.io.internal.common.Columns;

/** Reads an L2 product's corrections and models, split as {@link Field} defines them. */
final class Geophysics {
  private final Records records;
  private final Optional<Records.Sibling> seconds;
  private Table table;

  private Geophysics(Records records, Table columns) {
    this.records = records;
    table = columns;
    seconds = records.sibling(records.kind.oneHertz());
    if (seconds.isEmpty()
        && records.file.names().stream().anyMatch(name -> name.matches("(?!time).*_01(_ku)?"))) {
      records.warn(
          Concern.LACKING_CORRECTIONS,
          "time_01 is missing or empty: the 1 Hz corrections are not used");
    }
  }

  /**
   * The columns with the surface, the geophysical fields, the attitude and the CoG that the product
   * has.
   */
  static Table add(Records records, Identity identity, Table columns) {
    Geophysics reader = new Geophysics(records, SurfaceMarks.add(records, columns));
    reader.atmosphere();
    reader.tides();
    // Each baseline's own anomaly uses this solution.
    boolean second = identity.collection().orElse(5) < 5;
    reader.put(
        Field.MEAN_SEA_SURFACE,
        reader
            .find("mean_sea_surf_sol" + (second ? 2 : 1))
            .or(() -> reader.find("mean_sea_surf_sol" + (second ? 1 : 2))));
    reader.put(Field.GEOID, reader.find("geoid"));
    reader.put(Field.COG_CORRECTION, reader.find("cog_cor"));
    for (Field angle : List.of(Field.PITCH, Field.ROLL, Field.YAW)) {
      reader.put(angle, reader.find("off_nadir_" + angle.id() + "_angle_pf"));
    }
    return reader.table;
  }

  private void atmosphere() {
    put(Field.DRY_TROPOSPHERE, troposphere("mod_dry_tropo_cor"));
    put(Field.WET_TROPOSPHERE_MODEL, troposphere("mod_wet_tropo_cor"));
    put(Field.WET_TROPOSPHERE_RADIOMETER, find("rad_wet_tropo_cor"));
    put(Field.WET_TROPOSPHERE_GPD, find("gpd_wet_tropo_cor"));
    put(Field.IONOSPHERE_GIM, find("iono_cor_gim"));
    // Never the 20 Hz value, which is mostly the noise of the agency's two ranges.
    put(
        Field.IONOSPHERE_ALTIMETER,
        oneHertz("iono_cor_alt_filtered").or(() -> oneHertz("iono_cor_alt")));
    put(Field.SEA_STATE_BIAS, find("sea_state_bias"));
    put(Field.ATMOSPHERIC_ATTENUATION, find("atm_cor_sig0"));
    Optional<double[]> barometer = find("inv_bar_cor");
    put(Field.INVERSE_BAROMETER, barometerKeptAtSea().or(() -> barometer));
    put(
        Field.DYNAMIC_ATMOSPHERE,
        barometer.flatMap(slow -> find("hf_fluct_cor").map(fast -> Columns.sum(slow, fast))));
  }

  /** Ashore it is that of high ground, which only its sum with the fast part cancels. */
  private Optional<double[]> barometerKeptAtSea() {
    double[] surfaces = Columns.of(records.size(), i -> table.get(Field.SURFACE_TYPE, i));
    return seconds.flatMap(
        samples -> {
          double[] sampled =
              TimeMatch.ofSeconds(records.times, samples.records().times).nearest(surfaces);
          return samples
              .records()
              .find("inv_bar_cor")
              .map(samples.match().keptAtSea(sampled, surfaces)::interpolate)
              .filter(Columns::hasValue);
        });
  }

  /** The delay down to sea level over the ocean, and down to the measured surface elsewhere. */
  private Optional<double[]> troposphere(String stem) {
    Optional<double[]> toSea = find(stem + "_zero_altitude");
    Optional<double[]> toSurface = find(stem + "_meas_altitude");
    IntPredicate inland = record -> !SurfaceClass.isMarine(table, record);
    if (toSurface.isEmpty()
        && toSea.isPresent()
        && IntStream.range(0, records.size()).anyMatch(inland)) {
      records.warn(
          Concern.LACKING_CORRECTIONS,
          stem + "_meas_altitude_01 is missing, so that delay is unknown inland");
    }
    Optional<double[]> atSea = toSea.or(() -> toSurface);
    return atSea
        .map(
            sea ->
                Columns.of(
                    sea.length,
                    i -> inland.test(i) ? toSurface.map(all -> all[i]).orElse(Double.NaN) : sea[i]))
        .filter(Columns::hasValue);
  }

  /** The agency's ocean tide is geocentric: it holds the load and the equilibrium tides. */
  private void tides() {
    String solution = find("ocean_tide_sol2").isPresent() ? "_sol2" : "_sol1";
    Optional<double[]> load = find("load_tide" + solution);
    Optional<double[]> equilibrium = find("ocean_tide_eq");
    Optional<double[]> ocean = find("ocean_tide" + solution);
    if (ocean.isPresent() && (load.isEmpty() || equilibrium.isEmpty())) {
      records.warn(
          Concern.SUBSTITUTE,
          "load_tide or ocean_tide_eq is missing: that tide stays inside ocean_tide, and is given as 0");
      load = load.or(() -> Optional.of(new double[records.size()]));
      equilibrium = equilibrium.or(() -> Optional.of(new double[records.size()]));
    }
    if (ocean.isPresent()) {
      table =
          table.with(
              Field.OCEAN_TIDE,
              Columns.difference(ocean.get(), Columns.sum(load.get(), equilibrium.get())));
    }
    put(Field.LOAD_TIDE, load);
    put(
        Field.LONG_PERIOD_TIDE,
        equilibrium.map(
            slow ->
                find("ocean_tide_non_eq")
                    .map(rest -> Columns.orElse(Columns.sum(slow, rest), slow))
                    .orElse(slow)));
    put(Field.SOLID_EARTH_TIDE, find("solid_earth_tide"));
    put(Field.POLE_TIDE, find("pole_tide"));
    put(Field.INTERNAL_TIDE, find("internal_tide_sol1"));
  }

  private void put(Field field, Optional<double[]> values) {
    values.ifPresent(column -> table = table.with(field, column));
  }

  private Optional<double[]> find(String stem) {
    return records.find(stem).or(() -> oneHertz(stem));
  }

  /** PLRM has its own version of what depends on the echo, and shares the rest. */
  private Optional<double[]> oneHertz(String stem) {
    return seconds
        .flatMap(samples -> samples.records().find(stem).map(samples.match()::interpolate))
        .filter(Columns::hasValue);
  }
}
