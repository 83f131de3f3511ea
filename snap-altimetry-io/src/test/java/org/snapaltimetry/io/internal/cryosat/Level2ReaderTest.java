package org.snapaltimetry.io.internal.cryosat;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.cryosat.Checks.assertWarned;
import static org.snapaltimetry.io.internal.cryosat.NcProduct.TAI;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.EchoLayout.Mode;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.io.ProductKind;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** A real L2I, and the other Level 2 products as ESA's format definitions give them. */
public class Level2ReaderTest {
  private static final double TIDE = 0.4;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path write(NcProduct product) throws IOException {
    return product.writeTo(folder.newFolder().toPath().resolve("l2.nc"));
  }

  /** Falling at 20 m/s and bending as much as an orbit does. */
  private static double altitude(double seconds) {
    return 730_000 - 20 * seconds + 0.02 * seconds * seconds;
  }

  /** Records of the last second of twenty, 25 m above the ellipsoid. */
  private static NcProduct gdr(String type, int mode) {
    return new NcProduct(type)
        .times("time_20_ku", i -> TAI + 19 + 0.05 * i)
        .times("time_cor_01", i -> TAI + i)
        .column("alt_01", i -> altitude(i))
        .column("lat_poca_20_ku", i -> 50)
        .column("lon_poca_20_ku", i -> 350)
        .column("flag_instr_mode_op_20_ku", i -> mode)
        .column("surf_type_20_ku", i -> 0)
        .column("range_1_20_ku", i -> altitude(19 + 0.05 * i) - 25 - TIDE)
        .column("range_3_20_ku", i -> 1)
        .column("height_1_20_ku", i -> 25)
        .column("sig0_1_20_ku", i -> 11)
        .column("ocean_tide_01", i -> TIDE)
        .column("load_tide_01", i -> 0.01)
        .column("mean_sea_surf_sea_ice_01", i -> 44.5)
        .column("swh_ocean_01_ku", i -> mode == 1 ? 2 : 0)
        .column("sea_state_bias_01_ku", i -> mode == 1 ? -0.08 : 0)
        .flags("flag_cor_err_01", i -> 2, Map.of("load_tide_error", 2, "ocean_tide_error", 1))
        .flags("flag_cor_applied_20_ku", i -> 8, Map.of("ocean_tide_applied", 8, "ssb_applied", 2))
        .flags(
            "flag_prod_status_20_ku",
            i -> i >= 1 && i <= 4 ? 1 << (23 + i) : 1 << 15,
            Map.of(
                "height_1_error", 1 << 24,
                "orbit_discontinuity", 1 << 25,
                "orbit_error", 1 << 26,
                "block_degraded", 1 << 27));
  }

  private static NcProduct ocean(String type) {
    NcProduct product = new NcProduct(type).times("time_01", i -> TAI - 10 + i);
    for (String band : new String[] {"_ku", "_plrm_ku"}) {
      double more = band.equals("_ku") ? 0 : 0.01;
      product
          .series("_20" + band, TAI)
          .without("window_del_20" + band)
          .column("range_ocean_20" + band, i -> i == 1 ? Double.NaN : 729_970 + more)
          .column("range_ocean_qual_20" + band, i -> i == 2 ? 1 : 0)
          .column("swh_ocean_20" + band, i -> 2)
          .column("swh_ocean_qual_20" + band, i -> i == 3 ? 1 : 0)
          .column("ssha_20" + band, i -> 0.1)
          .column("sea_state_bias_01" + band, i -> -0.07 - more);
    }
    return product
        .column("flag_instr_op_mode_20_ku", i -> 2)
        .column("surf_type_01", i -> 0)
        .column("gpd_wet_tropo_cor_01", i -> -0.2)
        .column("mean_sea_surf_sol1_01", i -> 32)
        .column("mean_sea_surf_sol2_01", i -> 32.05);
  }

  @Test
  public void aRealL2iOfAnIceSheetGivesEsasOcog() throws IOException {
    Path path =
        Checks.agencyFile("cryosat2/lrm_with_l2", "I2__20200930T235609_20200930T235758_E001.nc");
    assertEquals(Optional.of(ProductKind.CRYOSAT_2), Products.probe(path));
    try (Track track = Products.open(path);
        NcFile file = NetcdfInputs.open(path)) {
      Table records = track.columns();
      assertEquals(Level.L2, track.header().level());
      assertEquals(Optional.of("ocog"), track.header().note(Header.PRODUCT_RETRACKER));
      // Its sensing_start: 23:56:08.507471 UTC on 30 September 2020, which is day 7578.
      assertEquals(7578 * 86400.0 + 86168.507471, records.get(Field.TIME, 0), 1e-6);
      Map.of(
              Field.RANGE,
              "range_3",
              Field.SSH,
              "height_3",
              Field.SIGMA0,
              "sig0_3",
              Field.LATITUDE,
              "lat_poca",
              Field.GEOID,
              "geoid")
          .forEach(
              (field, stem) ->
                  assertEquals(
                      stem,
                      file.variable(stem + "_20_ku").doubles()[1000],
                      records.get(field, 1000),
                      0));
      assertEquals(22, Arrays.stream(records.scalars(Field.RANGE)).filter(Double::isNaN).count());
      assertEquals(
          22,
          Arrays.stream(records.scalars(Field.QUALITY_FLAG))
              .filter(QualityFlag.FIT_FAILED::isSet)
              .count());
      assertFalse(records.has(Field.SWH) || records.has(Field.SEA_STATE_BIAS));
      assertWarned(track, "2293 records from nadir");
    }
  }

  @Test
  public void anL2TakesItsAltitudeAndModelsFromOneHertz() throws IOException {
    try (Track track = Products.open(write(gdr("SIR_LRM_2_", 1)), Series.PULSE_LIMITED)) {
      Table records = track.columns();
      assertEquals(Optional.of("ocean"), track.header().note(Header.PRODUCT_RETRACKER));
      assertEquals(
          List.of(Term.OCEAN_TIDE, Term.ROUNDING), Terms.in(Field.SSH_TERMS, records, 19).list());
      assertEquals(TAI - 37 + 19.95, records.get(Field.TIME, 19), 1e-6);
      assertEquals(-10, records.get(Field.LONGITUDE, 19), 0);
      assertEquals(25 + TIDE, records.get(Field.SSH_UNCORRECTED, 19), 1e-4);
      assertEquals(-20 + 0.04 * 19.95, records.get(Field.ALTITUDE_RATE, 19), 1e-4);
      assertEquals(25 - 44.5, records.get(Field.SSHA, 19), 1e-9);
      assertEquals(2, records.get(Field.SWH, 19), 0);
      assertEquals(-0.08, records.get(Field.SEA_STATE_BIAS, 19), 0);
      assertFalse(records.has(Field.LOAD_TIDE));
      assertArrayEquals(
          new double[] {0, 16, 1, 1, 1, 0}, records.slice(0, 6).scalars(Field.QUALITY_FLAG), 0);
      assertEquals(1, track.header().warnings().size());
      assertWarned(track, "degraded 1, orbit error 1, orbit gap 1");
    }
  }

  @Test
  public void sarHasTheSeaIceRetrackerAndNoSeaState() throws IOException {
    Path path = write(gdr("SIR_SAR_2_", 2));
    try (Track track = Products.open(path)) {
      assertEquals(Optional.of("sea_ice"), track.header().note(Header.PRODUCT_RETRACKER));
      assertFalse(track.columns().has(Field.SWH) || track.columns().has(Field.SEA_STATE_BIAS));
    }
    assertThrows(AltimetryException.class, () -> Products.open(path, Series.PULSE_LIMITED));
    try (Track track =
        Products.open(write(gdr("", 1).column("flag_instr_mode_op_20_ku", i -> 1 + i % 2)))) {
      assertEquals(Optional.of("mixed"), track.header().note(Header.PRODUCT_RETRACKER));
      assertTrue(Double.isNaN(track.columns().get(Field.SWH, 19)));
      assertWarned(track, "lost its product_name");
    }
  }

  @Test
  public void aProductOfSeveralModesCoversThemAllAsPulseLimited() throws IOException {
    Path ice = write(gdr("SIR_GDR_2_", 1).column("flag_instr_mode_op_20_ku", i -> 1 + i / 10));
    try (Track track = Products.open(ice, Series.PULSE_LIMITED)) {
      assertEquals(Optional.of("ocean"), track.header().note(Header.PRODUCT_RETRACKER));
      assertEquals(25, track.columns().get(Field.SSH, 9), 0);
      assertTrue(Double.isNaN(track.columns().get(Field.RANGE, 10)));
      assertEquals(TIDE, track.columns().get(Field.OCEAN_TIDE, 10), 0);
    }
    NcProduct poleToPole =
        ocean("SIR_GOP_2_")
            .column("flag_instr_op_mode_20_ku", i -> 1 + i / 10)
            .column("flag_instr_op_mode_20_plrm_ku", i -> 1 + i / 10);
    try (Track track = Products.open(write(poleToPole), Series.PULSE_LIMITED)) {
      assertEquals(NcProduct.SIZE, track.size());
      assertArrayEquals(
          new double[] {-0.07, -0.08},
          track.columns().slice(9, 11).scalars(Field.SEA_STATE_BIAS),
          1e-9);
    }
  }

  @Test
  public void anAltitudeThatDoesNotCloseIsTold() throws IOException {
    try (Track track =
        Products.open(write(gdr("SIR_GDR_2_", 2).column("alt_01", i -> altitude(i + 0.5))))) {
      assertWarned(track, "from altitude - range - corrections");
    }
  }

  @Test
  public void aLaterProcessorsTimeTagBiasIsTakenOutOfPseudoLrm() throws IOException {
    for (String version : List.of("4.00", "4.01")) {
      Path path =
          write(
              ocean("SIR_GOPR_2")
                  .column("orb_alt_rate_01", i -> 20)
                  .global("software_version", "IPF2GOP/" + version));
      double longer = version.equals("4.00") ? 0 : 0.036;
      assertEquals(30, Checks.readAll(path).get(Field.SSH_UNCORRECTED, 0), 1e-9);
      try (Track pseudo = Products.open(path, Series.PULSE_LIMITED)) {
        assertEquals(29.99 - longer, pseudo.columns().get(Field.SSH_UNCORRECTED, 0), 1e-9);
        assertEquals(0.1 - longer, pseudo.columns().get(Field.SSHA, 0), 1e-9);
      }
    }
  }

  @Test
  public void anOceanProductHasTwoSeriesInUtc() throws IOException {
    Path path = write(ocean("SIR_GOPR_2"));
    Table sar = Checks.readAll(path);
    assertEquals(TAI, sar.get(Field.TIME, 0), 0);
    assertEquals(30, sar.get(Field.SSH_UNCORRECTED, 0), 1e-9);
    assertEquals(32.1, sar.get(Field.SSH, 0), 1e-9);
    assertEquals(-0.2, sar.get(Field.WET_TROPOSPHERE_GPD, 0), 1e-9);
    assertEquals(-0.07, sar.get(Field.SEA_STATE_BIAS, 0), 1e-9);
    assertTrue(Double.isNaN(sar.get(Field.SWH, 3)));
    assertArrayEquals(new double[] {0, 16, 32, 0}, sar.slice(0, 4).scalars(Field.QUALITY_FLAG), 0);
    try (Track pseudo = Products.open(path, Series.PULSE_LIMITED)) {
      assertEquals(Mode.RDSAR, pseudo.header().layout().mode());
      assertEquals(29.99, pseudo.columns().get(Field.SSH_UNCORRECTED, 0), 1e-9);
      assertEquals(-0.08, pseudo.columns().get(Field.SEA_STATE_BIAS, 0), 1e-9);
    }
    Path second = write(ocean("").text("ssha_20_ku", "comment", "= ... - mean_sea_surf_sol2_01"));
    assertEquals(Optional.of(ProductKind.CRYOSAT_2), Products.probe(second));
    assertEquals(32.15, Checks.readAll(second).get(Field.SSH, 0), 1e-9);
  }
}
