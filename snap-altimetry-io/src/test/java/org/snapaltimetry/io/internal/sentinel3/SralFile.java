package org.snapaltimetry.io.internal.sentinel3;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.netcdf.NcType;
import org.snapaltimetry.io.internal.netcdf.NcWriter;

/** A small Sentinel-3 file for a test to shape, with names as the agency spells them. */
final class SralFile {
  static final int RECORDS = 40;
  static final double ALTITUDE = 810_000;

  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final Map<String, Array> arrays = new LinkedHashMap<>();
  private final Map<String, Integer> dimensions =
      new LinkedHashMap<>(Map.of("pulse", 64, "n128", 128, "n256", 256, "ltm", 3, "looks", 190));
  private final Map<String, NcType> types = new HashMap<>();
  private String time = "";

  private record Array(IntToDoubleFunction values, List<String> shape) {}

  SralFile(String satellite, String type, String collection) {
    attributes.put(
        "product_name",
        satellite
            + "_"
            + type
            + "_20230218T014640_20230218T014653_20230315T000000_0013_095_300______MAR_O_NT_"
            + collection
            + ".SEN3");
  }

  static SralFile l1a(String satellite, String collection) {
    String end = "_l1a_echo_sar_ku";
    return new SralFile(satellite, "SR_1_SRA_A_", collection)
        .level1(end)
        .set("cog_cor" + end, 0.55)
        .array("i_meas_ku" + end, i -> i % 7, "time" + end, "pulse", "n128")
        .array("q_meas_ku" + end, i -> -(i % 5), "time" + end, "pulse", "n128");
  }

  static SralFile l1b(String satellite, String collection) {
    SralFile file = new SralFile(satellite, "SR_1_SRA___", collection);
    for (String end : List.of("_l1b_echo_plrm", "_l1b_echo_sar_ku")) {
      file.level1(end).array("i2q2_meas_ku" + end, i -> 900, "time" + end, "n128");
    }
    return file.set("nb_stack_l1b_echo_sar_ku", 180);
  }

  static SralFile enhanced(String type, String collection) {
    SralFile file = new SralFile("S3A", type, collection);
    for (String band : List.of("_20_c", "_20_ku")) {
      String echo = band.equals("_20_c") ? "_20_plrm_ku" : band;
      file.series(band, RECORDS, 0.05)
          .set("alt" + band, ALTITUDE)
          .set("tracker_range" + echo, 809_990)
          .set("agc" + echo, 30)
          .set("sig0_cal" + echo, 4)
          .array("waveform" + echo, i -> 900, "time" + band, "n128");
    }
    return file.set("nb_stack_20_ku", 180);
  }

  private SralFile level1(String end) {
    return series(end, RECORDS, 0.05)
        .set("alt" + end, ALTITUDE)
        .set("orb_alt_rate" + end, 0)
        .set("x_vel" + end, 0)
        .set("y_vel" + end, 4500)
        .set("z_vel" + end, 6000)
        .set("range_ku" + end, 809_990)
        .set("agc_ku" + end, 30)
        .set("sig0_cal_ku" + end, 4);
  }

  /** Starts a series of records, or returns to it; later columns belong to it. */
  SralFile series(String end, int size, double step) {
    time = "time" + end;
    dimensions.put(time, size);
    return column(time, i -> 7e8 + step * i)
        .column("lat" + end, i -> 0.06 * step * i)
        .set("lon" + end, 350);
  }

  SralFile set(String name, double value) {
    return column(name, i -> value);
  }

  SralFile column(String name, IntToDoubleFunction values) {
    return array(name, values, time);
  }

  SralFile array(String name, IntToDoubleFunction values, String... shape) {
    arrays.put(name, new Array(values, List.of(shape)));
    return this;
  }

  /**
   * Stores a variable in another type than double; as INT, with the fill that ncks gives a uint.
   */
  SralFile storedAs(String name, NcType type) {
    types.put(name, type);
    return this;
  }

  SralFile attribute(String name, String text) {
    attributes.put(name, text);
    return this;
  }

  SralFile without(String... names) {
    arrays.keySet().removeAll(List.of(names));
    attributes.keySet().removeAll(List.of(names));
    return this;
  }

  Path write(TemporaryFolder folder) throws IOException {
    Path path = folder.newFolder().toPath().resolve("renamed.nc");
    try (NcWriter out = new NcWriter(path)) {
      dimensions.forEach(out::dimension);
      attributes.forEach(out::attribute);
      Map<NcWriter.Variable, Array> declared = new LinkedHashMap<>();
      arrays.forEach(
          (name, array) ->
              declared.put(
                  out.variable(
                          name,
                          types.getOrDefault(name, NcType.DOUBLE),
                          array.shape().toArray(String[]::new))
                      .fill(types.get(name) == NcType.INT ? -1 : Double.NaN)
                      .attribute(
                          "units", name.startsWith("time") ? "seconds since 2000-01-01" : "1"),
                  array));
      for (Map.Entry<NcWriter.Variable, Array> entry : declared.entrySet()) {
        int size =
            entry.getValue().shape().stream().mapToInt(dimensions::get).reduce(1, (a, b) -> a * b);
        entry.getKey().write(0, Columns.of(size, entry.getValue().values()));
      }
      out.finish();
    }
    return path;
  }

  /** The file's track, held in memory. */
  Track read(TemporaryFolder folder, Series series) throws IOException {
    try (Track track = Products.open(write(folder), series)) {
      return LazyTrack.of(track.header(), track.records(0, track.size()));
    }
  }

  Track read(TemporaryFolder folder) throws IOException {
    return read(folder, Series.PRIMARY);
  }

  static double first(Track track, Field field) {
    return track.columns().get(field, 0);
  }

  static boolean warns(Track track, String words) {
    return track.header().warnings().stream().anyMatch(warning -> warning.contains(words));
  }
}
