package org.snapaltimetry.io.internal.own;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.Fixtures;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** What release 1.0.0 stored of a sea 20 m high. */
public class Version1Test {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyEarlierLevelGivesTheTrueHeightAlsoWhenWrittenAgain() throws IOException {
    for (String name :
        List.of(
            "simulated_l1a.zip",
            "simulated_l1b.nc",
            "l1a.zip",
            "sar_l1b.nc",
            "rdsar_l1b.nc",
            "dedop_l1b.nc")) {
      try (Track stored = open(name);
          Track again = rewritten(stored)) {
        // Three RDSAR records have a noise of 5 cm, and a gate is 47 cm.
        assertEquals(name, 20, height(again), 0.15);
        assertEquals(name, stored.header().layout(), again.header().layout());
        assertEquals(name, stored.header().calibrations(), again.header().calibrations());
        assertEquals(name, stored.header().instrument(), again.header().instrument());
      }
    }
  }

  @Test
  public void storedCalibrationIsTheOneThatDistortedTheBursts() throws IOException {
    Calibration today = Scene.of(Mission.SENTINEL_3A).calibrations().get(0);
    try (Track flight = open("l1a.zip");
        Track early = open("simulated_l1a.zip")) {
      assertArrayEquals(today.toArray(), flight.header().calibrations().get(0).toArray(), 2e-4);
      // The simulator of 1.0.0 had the same filter one gate earlier.
      for (int gate = 1; gate < Instrument.SAMPLES_PER_PULSE; gate++) {
        assertEquals(
            today.gateAmplitude(gate),
            early.header().calibrations().get(0).gateAmplitude(gate - 1),
            2e-4);
      }
    }
  }

  @Test
  public void stacksMoveByOneGate() throws IOException {
    try (Track stacks = open("l1bs.nc")) {
      assertEquals(88, stacks.header().layout().referenceGate(), 0);
    }
  }

  @Test
  public void anL2IsMendedOnceAndNamesTheReleaseThatComputedIt() throws IOException {
    try (Track stored = open("l2.nc");
        Track again = rewritten(stored)) {
      assertEquals(20, height(again), 0.05);
      assertEquals("1.0.0", Provenance.computedBy(again.header()));
      assertFalse(again.header().has(Concern.EARLY_GATE));
      assertEquals(
          1,
          again.header().warnings().stream()
              .filter(text -> text.contains("0.468 m too low"))
              .count());
    }
  }

  @Test
  public void agencyWaveformsKeepTheirGateAndLearnHowTheyWereMade() throws IOException {
    EchoLayout plain = EchoLayout.of(EchoLayout.Mode.SAR, 256, 2, 86);
    Map<String, EchoLayout> expected =
        Map.of(
            "marine_l1b.nc",
            plain.withRangeWalk(false),
            "sea_ice_l1b.nc",
            plain.withWindow(BurstWindow.HAMMING).withReferenceGate(88));
    for (Map.Entry<String, EchoLayout> sample : expected.entrySet()) {
      try (Track stored = open(sample.getKey());
          Track again = rewritten(stored)) {
        assertEquals(sample.getValue(), again.header().layout());
        assertFalse(again.header().warnings().toString().contains("burst window"));
      }
    }
  }

  @Test
  public void theHistoryGrowsWithEachRun() throws IOException {
    try (Track stored = open("sar_l1b.nc");
        Track l2 = rewritten(apply(Step.OCOG, stored));
        Track again = rewritten(l2)) {
      List<String> history = l2.header().history();
      String now = Software.title() + ": ";
      assertTrue(
          history.get(0), history.get(0).startsWith("SNAP Altimetry 1.0.0: read S3A_SR_1_SRA_A_"));
      assertEquals(
          "SNAP Altimetry 1.0.0: Altimetry-DelayDoppler with delay_doppler_options",
          history.get(1));
      assertTrue(history.get(2).startsWith(now + "migrated"));
      assertEquals(now + "Altimetry-OCOG with ocog_options", history.get(3));
      assertEquals(history, again.header().history());
    }
  }

  @Test
  public void heightsNameTheirEllipsoid() throws IOException {
    Map<L2Options.Ellipsoid, Double> axes =
        Map.of(L2Options.Ellipsoid.WGS84, 6_378_137.0, L2Options.Ellipsoid.TOPEX, 6_378_136.3);
    for (L2Options.Ellipsoid ellipsoid : L2Options.Ellipsoid.values()) {
      Settings settings = Settings.defaults().with(L2Options.ELLIPSOID, ellipsoid);
      try (Track stored = open("sar_l1b.nc");
          NcFile file =
              NetcdfInputs.open(
                  write(
                      Processing.apply(
                          Step.OCOG, stored, settings, new SideFiles(), Workers.of(1))))) {
        String mapping = file.variable("ssh").attributes().text("grid_mapping").orElseThrow();
        assertEquals(
            axes.get(ellipsoid),
            file.variable(mapping).attributes().number("semi_major_axis").orElseThrow(),
            0);
        assertEquals(Optional.of(Software.VERSION), file.attributes().text("software_version"));
      }
    }
  }

  private Track open(String name) throws IOException {
    return Products.open(Fixtures.copy("own/format-1/" + name, folder));
  }

  private Path write(Track track) throws IOException {
    Path path = folder.newFolder().toPath().resolve("again.nc");
    Products.write(track, path, Progress.NONE);
    return path;
  }

  private Track rewritten(Track track) throws IOException {
    return Products.open(write(track));
  }

  private static Track apply(Step step, Track source) {
    return Processing.apply(step, source, Settings.defaults(), new SideFiles(), Workers.of(1));
  }

  private static double height(Track track) {
    return switch (track.header().level()) {
      case L1A -> height(apply(Step.RDSAR, track));
      case L2 -> Robust.median(track.records(0, track.size()).scalars(Field.SSH_UNCORRECTED));
      default -> height(apply(Processing.retrackerFor(track.header()), track));
    };
  }
}
