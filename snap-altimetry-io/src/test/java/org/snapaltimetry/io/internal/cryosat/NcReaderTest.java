package org.snapaltimetry.io.internal.cryosat;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.cryosat.Checks.assertRefused;
import static org.snapaltimetry.io.internal.cryosat.NcProduct.TAI;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.ProductKind;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Series;

/** The netCDF products, on files built from the format tables. */
public class NcReaderTest {
  /** c / 2 x 4.87 ms. */
  private static final double RANGE = 729_994.635_23;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static NcProduct ice(String type, int samples) {
    return new NcProduct(type)
        .series("_20_ku", TAI)
        .waveforms("_20_ku", "echo_scale_factor", samples)
        .column("orb_alt_rate_20_ku", i -> 20)
        .column("uso_cor_20_ku", i -> 20e-12)
        .column("transmit_pwr_20_ku", i -> 10);
  }

  private static NcProduct ocean(double sarStart) {
    return new NcProduct("SIR_GOPR1B")
        .series("_20_hr_ku", sarStart)
        .series("_20_ku", TAI - 37)
        .waveforms("_20_hr_ku", "echo_scale", 256)
        .column("uso_cor_20_hr_ku", i -> 2e-9)
        .column("transmit_pwr_20_hr_ku", i -> 10)
        .times("time_01", i -> TAI - 37 + i - 5)
        .column("mod_dry_tropo_cor_01", i -> -2 - 0.01 * i)
        .column("inv_bar_cor_01", i -> 0.1)
        .column("hf_fluct_cor_01", i -> 0.13)
        .column("ocean_tide_sol1_01", i -> 2)
        .column("load_tide_sol1_01", i -> 0.2)
        .column("ocean_tide_sol2_01", i -> 1)
        .column("load_tide_sol2_01", i -> 0.04)
        .column("ocean_tide_eq_01", i -> 0.01)
        .column("ocean_tide_non_eq_01", i -> 0.002);
  }

  private static NcProduct fbr() {
    return new NcProduct("SIR1SAR_FR")
        .series("_85_ku", TAI)
        .array("cplx_waveform_ch1_i_85_ku", n -> n == 8192 + 130 || n < 8192 ? -128 : 1, 64, 128)
        .fill("cplx_waveform_ch1_i_85_ku", -128)
        .array("cplx_waveform_ch1_q_85_ku", n -> 2, 64, 128)
        .array("sat_vel_vec_85_ku", n -> 1000 * (n % 3 + 1), 3)
        .array("beam_dir_vec_85_ku", n -> n % 3 == 0 ? 1 : 0.001745, 3)
        .column("agc_1_85_ku", i -> 20)
        .column("agc_2_85_ku", i -> 16)
        .column("tot_gain_ch1_85_ku", i -> 35)
        .column("instr_cor_gain_tx_rx_85_ku", i -> -0.85)
        .column("instr_cor_range_tx_rx_85_ku", i -> -4.463)
        .column("transmit_pwr_85_ku", i -> 10);
  }

  private Path write(NcProduct product) throws IOException {
    return product.writeTo(folder.newFile().toPath());
  }

  private Table read(NcProduct product) throws IOException {
    return Checks.readAll(write(product));
  }

  private void assertWarns(NcProduct product, String text) throws IOException {
    try (Track track = Products.open(write(product))) {
      String warnings = track.header().warnings().toString();
      assertTrue(warnings, warnings.contains(text));
    }
  }

  @Test
  public void iceL1bHasItsOscillatorCorrectionApplied() throws IOException {
    Table records = read(ice("SIR_SAR_1B", 256));
    assertEquals(TAI - 37, records.get(Field.TIME, 0), 0);
    assertEquals(-10, records.get(Field.LONGITUDE, 0), 0);
    assertEquals(RANGE, records.get(Field.TRACKER_RANGE, 0), 1e-5);
    assertEquals(0.003, records.get(Field.USO_CORRECTION, 0), 1e-5);
    assertEquals(-10 - 1.394, records.get(Field.POWER_SCALE, 0), 1e-3);
  }

  @Test
  public void thePeakCountIsNotFillButAWholeRecordOfItIs() throws IOException {
    Table records =
        read(
            ice("SIR_LRM_1B", 128)
                .array("pwr_waveform_20_ku", n -> n < 129 ? 65535 : 1, 128)
                .fill("pwr_waveform_20_ku", 65535));
    assertEquals(Float.NaN, records.vectors(Field.WAVEFORM)[0][0], 0);
    assertEquals(65535 * 0.5, Math.scalb(records.vectors(Field.WAVEFORM)[1][0], 60), 1e-3);
  }

  @Test
  public void aDegradedBlockAndFillFlagARecord() throws IOException {
    double[] words = {0, 4096, Integer.MIN_VALUE, 0x80000000L, Double.NaN};
    Table records = read(ice("SIR_LRM_1B", 128).column("flag_mcd_20_ku", i -> words[i % 5]));
    assertArrayEquals(
        new double[] {0, 0, 1, 1, 1}, records.slice(0, 5).scalars(Field.QUALITY_FLAG), 0);
  }

  @Test
  public void oceanCorrectionsDoNotOverlap() throws IOException {
    Table records = read(ocean(TAI));
    assertEquals(TAI - 37 + 0.5, records.get(Field.TIME, 10), 1e-6);
    assertEquals(RANGE + 0.00146, records.get(Field.TRACKER_RANGE, 10), 1e-5);
    assertEquals(65535 * 0.5, Math.scalb(records.vectors(Field.WAVEFORM)[10][255], 60), 1e-3);
    assertEquals(-2.055, records.get(Field.DRY_TROPOSPHERE, 10), 1e-6);
    assertEquals(0.13, records.get(Field.DYNAMIC_ATMOSPHERE, 10), 1e-9);
    assertEquals(0.95, records.get(Field.OCEAN_TIDE, 10), 1e-9);
    assertEquals(0.04, records.get(Field.LOAD_TIDE, 10), 1e-9);
    assertEquals(0.012, records.get(Field.LONG_PERIOD_TIDE, 10), 1e-9);
  }

  @Test
  public void anOceanProductsPositionsTellIfItsSarTimesAreUtc() throws IOException {
    Checks.assertSameValues(read(ocean(TAI)), read(ocean(TAI - 37)));
  }

  @Test
  public void readsBursts() throws IOException {
    Table bursts = read(fbr());
    assertEquals(Float.NaN, bursts.vectors(Field.ECHO_I)[0][130], 0);
    assertEquals(-128, bursts.vectors(Field.ECHO_I)[1][130], 0);
    assertEquals(2, bursts.vectors(Field.ECHO_Q)[1][130], 0);
    assertEquals(3000, bursts.get(Field.VELOCITY_Z, 1), 0);
    assertEquals(-0.1, bursts.get(Field.PITCH, 1), 1e-4);
    assertEquals(RANGE - 4.463, bursts.get(Field.TRACKER_RANGE, 1), 1e-5);
    assertEquals(-(35 + 36 - 0.85 + 60) - 10, bursts.get(Field.POWER_SCALE, 1), 1e-9);
    assertWarns(fbr(), "no uso_cor");
  }

  @Test
  public void theOscillatorCorrectionOfBurstsFollowsItsAttributes() throws IOException {
    String uso = "uso_cor_85_ku";
    NcProduct product = fbr().column(uso, i -> 2e-9);
    assertEquals(RANGE - 4.463 + 0.00146, read(product).get(Field.TRACKER_RANGE, 0), 1e-5);
    product.column(uso, i -> 20e-12).text(uso, "units", "seconds");
    assertEquals(RANGE - 4.463 + 0.003, read(product).get(Field.TRACKER_RANGE, 0), 1e-5);
    product.text(uso, "comment", "This correction has been applied.");
    assertEquals(RANGE - 4.463, read(product).get(Field.TRACKER_RANGE, 0), 1e-5);
  }

  @Test
  public void pseudoLrmTakesWhatItLacksFromTheSarSeries() throws IOException {
    Path path =
        write(
            ice("SIR_SAR_1B", 256)
                .series("_plrm_20_ku", TAI + 0.01)
                .waveforms("_plrm_20_ku", "echo_scale_factor", 128));
    try (Track track = Products.open(path, Series.PULSE_LIMITED)) {
      assertEquals(EchoLayout.of(EchoLayout.Mode.RDSAR, 128, 1, 64), track.header().layout());
      assertEquals(TAI - 36.99, track.columns().get(Field.TIME, 0), 1e-6);
      assertEquals(RANGE + 20 * 0.0019005, track.columns().get(Field.TRACKER_RANGE, 0), 1e-5);
      assertEquals(-10, track.columns().get(Field.POWER_SCALE, 0), 1e-9);
      assertTrue(
          track.header().has(Concern.UNSETTLED_RANGE)
              && track.header().has(Concern.UNSETTLED_POWER));
    }
  }

  @Test
  public void aFileWithoutItsNameIsKnownByItsVariables() throws IOException {
    assertEquals(Optional.of(ProductKind.CRYOSAT_2), Products.probe(write(ice("", 256))));
    Checks.assertSameValues(read(ice("SIR_SAR_1B", 256)), read(ice("", 256)));
    assertWarns(ice("", 128), "SIR_LRM_1B");
  }

  @Test
  public void warnsOfDelaysCutToNanoseconds() throws IOException {
    NcProduct product =
        ice("SIR_LRM_1B", 128)
            .column("window_del_20_ku", i -> 4_870_000 + i)
            .text("window_del_20_ku", "units", "nanoseconds");
    assertEquals(RANGE, read(product).get(Field.TRACKER_RANGE, 0), 1e-5);
    assertWarns(product, "decode_timedelta=False");
  }

  @Test
  public void refusesByName() throws IOException {
    assertRefused(write(ice("SIR_SIN_1B", 1024)), "SARIn");
    assertRefused(write(ice("", 1024)), "SARIn");
    assertRefused(write(ice("SIR_GOPN1B", 256)), "SARIn");
    assertRefused(write(ice("SIR_GOPR_2", 256)), "range_ocean_20_ku");
    assertRefused(write(ice("SIR_SAR_1B", 128)), "256 values");
    assertRefused(write(ice("SIR_SAR_1B", 256).without("pwr_waveform_20_ku")), "no waveforms");
    assertRefused(write(fbr().without("instr_cor_range_tx_rx_85_ku")), "instr_cor_range_tx_rx");
    assertRefused(write(ice("SIR_LRM_1B", 128).column("lat_20_ku", i -> Double.NaN)), "latitude");
    Path ocean = write(ocean(TAI));
    assertRefused(ocean, "pseudo-LRM", () -> Products.open(ocean, Series.PULSE_LIMITED));
    assertEquals(Optional.empty(), Products.probe(write(ice("SIR1SAC11B", 256))));
  }
}
