package org.snapaltimetry.io.internal.cryosat;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.snapaltimetry.io.internal.cryosat.Checks.assertRefused;
import static org.snapaltimetry.io.internal.cryosat.Checks.assertWarned;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.internal.common.Columns;

/** What a product says of its own faults: confidence bits, orbit, mission and baseline. */
public class ProductMarksTest {
  /** Time, orbit error, orbit gap, window delay, AGC, attitude; then orbit file and saturation. */
  private static final int[] BITS = {29, 28, 26, 21, 20, 3, 27, 25, 25, 12};

  private static final double[] FLAGS =
      Columns.of(
          NcProduct.SIZE, i -> i < 6 ? 1 : i == 7 || i == 8 ? QualityFlag.AGENCY_DOUBT.mask() : 0);
  private static final String UNUSABLE =
      "bad time tag 1, orbit error 1, orbit gap 1, window delay out of range 1, AGC out of range 1,"
          + " attitude missing 1";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path write(NcProduct product) throws IOException {
    return product.writeTo(folder.newFolder().toPath().resolve("product.nc"));
  }

  private static NcProduct lrm(String type) {
    return new NcProduct(type)
        .series("_20_ku", NcProduct.TAI)
        .waveforms("_20_ku", "echo_scale_factor", 128)
        .column("transmit_pwr_20_ku", i -> 10)
        .column("agc_ch1_20_ku", i -> 12.57)
        .column("instr_cor_gain_tx_rx_20_ku", i -> 0.57 - 1.8);
  }

  private static int word(int record) {
    return record < BITS.length ? 1 << BITS[record] : 0;
  }

  private static void assertMarked(Path product, String fate) {
    try (Track track = Products.open(product)) {
      assertArrayEquals(FLAGS, track.columns().scalars(Field.QUALITY_FLAG), 0);
      assertWarned(track, fate + ": " + UNUSABLE);
      assertWarned(track, "flagged agency_doubt: saturation 2");
    }
  }

  @Test
  public void bitsAreCountedAndTheUnusableFlaggedInEveryFormat() throws IOException {
    DblBytes fbr = new DblBytes("SIR1SAR_FR", 'C', 1);
    DblBytes sar = new DblBytes("SIR_SAR_1B", 'C', 1);
    for (int block = 0; block < BITS.length; block++) {
      fbr.orbit(block, 80, word(block));
      sar.orbit(block, 94, word(block));
    }
    // Spare in FBR, where there is no power to scale.
    fbr.orbit(15, 80, 1 << 4);
    assertMarked(fbr.writeTo(folder.getRoot().toPath()), "dropped");
    assertMarked(sar.writeTo(folder.getRoot().toPath()), "flagged bad_input");
    assertMarked(
        write(lrm("SIR_LRM_1B").column("flag_mcd_20_ku", i -> word(i))), "flagged bad_input");
  }

  @Test
  public void namedBitsAreFoundByTheirNames() throws IOException {
    Map<String, Integer> masks = Map.of("block_degraded", 1, "agc_error", 2, "other", 1 << 29);
    Path path = write(lrm("SIR_LRM_1B").flags("flag_mcd_20_ku", i -> i < 6 ? 2 : 1 << 29, masks));
    assertArrayEquals(
        Columns.map(FLAGS, flag -> flag == 1 ? 1 : 0),
        Checks.readAll(path).scalars(Field.QUALITY_FLAG),
        0);
  }

  @Test
  public void anotherMissionIsRefusedAndAPredictedOrbitTold() throws IOException {
    assertRefused(write(lrm("SIR_LRM_1B").global("mission", "Sentinel 3A")), "another mission");
    assertRefused(write(lrm("").global("mission_name", "CRISTAL")), "another mission");
    assertRefused(write(lrm("").global("product_name", "S3A_SR_1_SRA")), "another mission");
    NcProduct own = lrm("SIR_LRM_1B").global("mission", "Cryosat").global("mission_name", "CR2");
    try (Track track = Products.open(write(own.global("vector_source", "fos_predicted")))) {
      assertWarned(track, "orbit is a predicted one");
    }
  }

  /** The attenuators were set to 12 dB, which ESA's table has 0.58 dB off; CAL1 lost 1.8 dB. */
  @Test
  public void onlyLrmThatIsKnownToBeOfBaselineDGetsItsPowerBack() throws IOException {
    String name = "CS_OFFL_SIR_LRM_1B_20190505T103923_20190505T103924_D001";
    assertPower(-10 + 1.8, lrm("").global("product_name", name), "it is restored");
    assertPower(
        Double.NaN,
        lrm("").global("product_name", name).without("agc_ch1_20_ku"),
        "gives no sigma0");
    assertPower(Double.NaN, lrm(""), "gives no sigma0");
    assertEquals(-10, Checks.readAll(write(lrm("SIR_LRM_1B"))).get(Field.POWER_SCALE, 0), 1e-9);
  }

  @Test
  public void lrmOfBaselineDThatRelease1StoredIsKnownToBeLow() throws IOException {
    try (Track track = Products.open(write(lrm("SIR_LRM_1B")))) {
      for (String baseline : List.of("D", "E")) {
        Map<String, String> stored =
            new HashMap<>(HeaderText.format(track.header().withNote(Header.BASELINE, baseline)));
        stored.put("altimetry_format_version", "1");
        assertEquals(
            baseline.equals("D"),
            HeaderText.parse(stored).warnings().toString().contains("sigma0 is low"));
      }
    }
  }

  private void assertPower(double scale, NcProduct product, String warning) throws IOException {
    try (Track track = Products.open(write(product))) {
      assertEquals(scale, track.columns().get(Field.POWER_SCALE, 0), 1e-9);
      assertWarned(track, warning);
    }
  }
}
