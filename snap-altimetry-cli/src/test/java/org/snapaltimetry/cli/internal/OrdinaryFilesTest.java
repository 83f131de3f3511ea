package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** Side files as other programs write them, and real products with one fault each. */
public class OrdinaryFilesTest {
  private static final String PASS =
      "sentinel3/l2_standard/S3A_20230502_BC005.02_standard_measurement.nc";
  private static final String DATA_FILE = "standard_measurement.nc";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Table process(Path input, Object... options) {
    return Run.process(input, file("out.nc"), options);
  }

  private Path flipped(String product, int at, int bit, Path copy) throws IOException {
    byte[] bytes = Files.readAllBytes(SharedData.file(product));
    bytes[at] ^= (byte) (1 << bit);
    return Files.write(copy, bytes);
  }

  @Test
  public void damagedProductsAreRefusedWithTheCause() throws IOException {
    Map.of(
            "h5_heap_add_offset.nc", "checksum",
            "h5_heap_link_name.nc", "checksum",
            "h5_filter_mask.nc", "chunk index",
            "h5_chunk_offset.nc", "chunk index",
            "classic_one_byte_longer.nc", "53501 bytes",
            "classic_type_vs_vsize.nc", "longitude")
        .forEach(
            (name, cause) ->
                Run.of("process", SharedData.file("faults/damaged/" + name), "-o", file("out.nc"))
                    .assertRefused(name, cause));
    Run.of("process", flipped(PASS, 422_271, 7, file("pass.nc")), "-o", file("out.nc"))
        .assertRefused("pass.nc", "checksum");
    assertEquals(90, process(SharedData.file("faults/damaged/h5_sound.nc")).size());
  }

  @Test
  public void aPackageIsCheckedAgainstItsManifest() throws IOException {
    Path product = folder.newFolder("product").toPath();
    Path manifest = product.resolve("xfdumanifest.xml");
    Files.copy(SharedData.file("sentinel3/l2_hydrology/xfdumanifest.xml"), manifest);
    flipped("sentinel3/l2_hydrology/" + DATA_FILE, 164_990, 2, product.resolve(DATA_FILE));
    Run.of("process", product, "-o", file("out.nc")).assertRefused("MD5", "edited on purpose");
    assertEquals(6989, process(SharedData.file("sentinel3/l2_hydrology/xfdumanifest.xml")).size());
  }

  private int recordsAt(String stations) {
    return process(SharedData.file(PASS), "--stations", SharedData.file("faults/" + stations))
        .size();
  }

  private static int recordsIn(Table pass, double west, double east, double south, double north) {
    int count = 0;
    for (int record = 0; record < pass.size(); record++) {
      double x = Math.IEEEremainder(pass.get(Field.LONGITUDE, record), 360);
      double y = pass.get(Field.LATITUDE, record);
      count += x >= west && x <= east && y >= south && y <= north ? 1 : 0;
    }
    return count;
  }

  @Test
  public void stationsAreReadAsGeoJsonDefinesThem() {
    assertEquals(3689, recordsAt("wide_box.geojson"));
    assertEquals(31, recordsAt("compound_crs.geojson"));
    assertEquals(
        recordsIn(Run.read(SharedData.file(PASS)), 14.42, 14.62, 34.9, 35.1),
        recordsAt("xyzm.geojson"));
    Run.of(
            "series",
            SharedData.file("faults/damaged/own_l2_sound.nc"),
            "--stations",
            SharedData.file("faults/damaged/nul_in_number.geojson"),
            "-o",
            file("levels.csv"))
        .assertRefused("nul_in_number.geojson", "not valid GeoJSON");
  }

  /** The mask has water up to its node at 61 degrees north, and NaN from that at 62. */
  @Test
  public void noRecordUnderTheFillOfAWaterMaskStaysOcean() {
    Table masked =
        process(
            SharedData.file(
                "cryosat2/sar_ocean/CS_OFFL_SIR_SAR_1B_20170401T000352_20170401T000544_C001.DBL"),
            "--retracker ocog --land-mask-file",
            SharedData.file("faults/nan_land.nc"));
    for (int record = 0; record < masked.size(); record++) {
      assertEquals(
          masked.get(Field.LATITUDE, record) < 61.5, masked.get(Field.SURFACE_TYPE, record) == 0);
    }
    assertTrue(Arrays.stream(masked.scalars(Field.LATITUDE)).anyMatch(north -> north > 62));
  }
}
