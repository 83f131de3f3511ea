package org.snapaltimetry.io.internal.sentinel3;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.sentinel3.SralFile.first;
import static org.snapaltimetry.io.internal.sentinel3.SralFile.warns;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.simulate.EchoSimulator;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.cryosat.Checks;

/** What a product says of its own origin and quality. */
public class StatusTest {
  private static final String MARINE = "SR_2_WAT___";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void eachSpoilingStateFlagsItsRecordsAtEveryLevel() throws IOException {
    for (String stem : List.of("flag_man_pres", "flag_man_thrust", "acq_stat", "nav_bul_status")) {
      Map<String, SralFile> files =
          Map.of(
              "_l1a_echo_sar_ku", SralFile.l1a("S3A", "005"),
              "_l1b_echo_sar_ku", SralFile.l1b("S3A", "005"),
              "_20_ku", SralFile.enhanced(MARINE, "005"));
      for (Map.Entry<String, SralFile> level : files.entrySet()) {
        SralFile file = level.getValue().column(stem + level.getKey(), i -> i == 1 ? 1 : 0);
        for (Series series : Series.values()) {
          Track track = file.read(folder, series);
          assertArrayEquals(
              stem + level.getKey(),
              new double[] {0, stem.equals("acq_stat") ? 1 : 128, 0},
              flags(track, 3),
              0);
          assertTrue(warns(track, "for 1 of 40 records: they are flagged"));
        }
      }
    }
  }

  @Test
  public void oneHertzStatesReachTheRecordsOfTheirSecond() throws IOException {
    Track track =
        SralFile.enhanced(MARINE, "006")
            .series("_01", 3, 1)
            .column("manoeuvre_flag_01", i -> i == 1 ? 20 : 0)
            .set("orbit_type_01", 1)
            .read(folder);
    double[] flags = flags(track, SralFile.RECORDS);
    int orbit = QualityFlag.COARSE_ORBIT.mask();
    assertArrayEquals(
        new double[] {orbit, orbit + 128, orbit + 128, orbit},
        new double[] {flags[9], flags[11], flags[29], flags[31]},
        0);
    assertTrue(warns(track, "manoeuvre"));
    assertTrue(warns(track, "predicted or on-board orbit"));
  }

  @Test
  public void aBadTimeCorrelationIsReadUnderEitherName() throws IOException {
    for (String stem : List.of("time_time_corr_val", "flag_time_corr_val")) {
      Track track =
          SralFile.l1b("S3A", "005")
              .column(stem + "_l1b_echo_sar_ku", i -> i == 1 ? 2 : 0)
              .read(folder);
      assertArrayEquals(stem, new double[] {0, 128, 0}, flags(track, 3), 0);
    }
  }

  @Test
  public void aThirdSatelliteKeepsItsName() throws IOException {
    Header header = SralFile.l1b("S3C", "005").read(folder).header();
    assertEquals(Optional.of("Sentinel-3C"), header.fact(Fact.SATELLITE));
  }

  @Test
  public void theRealCutInAManoeuvreKeepsItsValuesUnderAFlag() throws IOException {
    try (Track track = Products.open(Checks.agencyFile("failing", "manoeuvre.nc"))) {
      Track l2 = apply(Step.OCOG, track);
      Table records = l2.records(0, l2.size());
      assertTrue(
          Arrays.stream(records.scalars(Field.QUALITY_FLAG))
              .allMatch(QualityFlag.PLATFORM_STATE::isSet));
      assertTrue(Columns.hasValue(records.scalars(Field.RANGE)));
      assertTrue(warns(l2, "manoeuvre"));
    }
  }

  @Test
  public void anEchoInheritsThePlatformStateOfItsBursts() {
    Track clean =
        EchoSimulator.bursts(
            Scene.of(Mission.SENTINEL_3A).withBursts(12).withScatterers(500), Workers.of(1));
    Table columns = clean.columns().with(Field.QUALITY_FLAG, Columns.of(12, i -> i == 5 ? 128 : 0));
    Track bursts = LazyTrack.relabel(clean, clean.header(), columns);
    assertArrayEquals(
        new double[] {0, 128, 0},
        apply(Step.RDSAR, bursts).records(0, 3).scalars(Field.QUALITY_FLAG),
        0);
    Table stack = apply(Step.DELAY_DOPPLER, bursts).records(0, 1);
    assertTrue(QualityFlag.PLATFORM_STATE.isSet(stack.get(Field.QUALITY_FLAG, 0)));
  }

  @Test
  public void anotherMissionOrInstrumentIsRefusedAtEveryLevel() throws IOException {
    Map<String, String> foreign =
        Map.of(
            "mission_name", "CR2",
            "altimeter_sensor_name", "Poseidon-4",
            "platform", "Sentinel-6A",
            "mission", "Jason-3");
    for (Map.Entry<String, String> said : foreign.entrySet()) {
      for (SralFile file :
          List.of(
              SralFile.l1a("S3A", "005"),
              SralFile.l1b("S3A", "005"),
              SralFile.enhanced(MARINE, "005"))) {
        Checks.assertRefused(
            file.attribute(said.getKey(), said.getValue()).write(folder), said.getValue());
      }
    }
    for (String ours : List.of("Copernicus Sentinel-3A", "S3A", " ", "unknown")) {
      SralFile file = SralFile.l1a("S3A", "005").attribute("mission_name", ours);
      assertEquals(
          SralFile.RECORDS,
          file.attribute("title", "Sentinel-3 against Jason-3").read(folder).size());
    }
  }

  @Test
  public void onlySentinel3bBeforeBaseline5IsWarnedOfItsOscillator() throws IOException {
    assertTrue(warns(SralFile.l1a("S3B", "004").read(folder), "oscillator"));
    assertTrue(warns(SralFile.l1b("S3B", "003").read(folder), "oscillator"));
    assertFalse(warns(SralFile.l1b("S3B", "005").read(folder), "oscillator"));
    assertFalse(warns(SralFile.l1b("S3A", "004").read(folder), "oscillator"));
  }

  @Test
  public void waveformsCarryTheEstimatesThatTheAgencyAccepts() throws IOException {
    for (String fit : List.of("_ocean", "_water")) {
      for (Series series : Series.values()) {
        String end = series == Series.PRIMARY ? "_20_ku" : "_20_plrm_ku";
        Track track =
            SralFile.enhanced(MARINE, "005")
                .series(series == Series.PRIMARY ? end : "_20_c", SralFile.RECORDS, 0.05)
                .column("range" + fit + end, i -> i == 2 ? Double.NaN : 809_991)
                .column("range" + fit + "_qual" + end, i -> i == 1 ? 1 : 0)
                .set("swh" + fit + end, -0.2)
                .set("sig0" + fit + end, 11)
                .read(folder, series);
        assertArrayEquals(
            new double[] {809_991, Double.NaN, Double.NaN},
            track.columns().slice(0, 3).scalars(Field.PRODUCT_RANGE),
            0);
        assertEquals(-0.2, first(track, Field.PRODUCT_SWH), 0);
        assertEquals(11, first(track, Field.PRODUCT_SIGMA0), 0);
        assertArrayEquals(new double[3], flags(track, 3), 0);
      }
    }
  }

  @Test
  public void estimatesThatTheAgencyRejectsAreKeptAndFlagged() throws IOException {
    Track track =
        SralFile.enhanced(MARINE, "005")
            .without("waveform_20_ku", "waveform_20_plrm_ku")
            .column("range_ocean_20_ku", i -> i == 3 ? Double.NaN : 809_991)
            .column("range_ocean_qual_20_ku", i -> i == 0 || i == 3 ? 1 : 0)
            .column("quality_ssha_20_ku", i -> i == 2 ? 1 : 0)
            .read(folder);
    assertArrayEquals(
        new double[] {32, 0, QualityFlag.AGENCY_DOUBT.mask(), 16}, flags(track, 4), 0);
    assertEquals(809_991, first(track, Field.RANGE), 0);
  }

  private static Track apply(Step step, Track source) {
    return Processing.apply(step, source, Settings.defaults(), new SideFiles(), Workers.of(1));
  }

  private static double[] flags(Track track, int count) {
    return track.columns().slice(0, count).scalars(Field.QUALITY_FLAG);
  }
}
