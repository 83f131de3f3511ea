package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** Damaged files are refused or flagged: what is left as good is at least possible. */
public class MutationTest {
  private static final Path STORED = Run.ROOT.resolve("snap-altimetry-io/src/test/resources/own");

  /** Stated here anew, so that the test does not lean on the table that it checks. */
  private static final Map<Field, List<Double>> POSSIBLE =
      Map.of(
          Field.RANGE, List.of(3e5, 2e6),
          Field.SSH_UNCORRECTED, List.of(-1000.0, 9000.0),
          Field.SSH, List.of(-1000.0, 9000.0),
          Field.SSHA, List.of(-200.0, 200.0),
          Field.SWH, List.of(-10.0, 40.0),
          Field.SIGMA0, List.of(-60.0, 120.0),
          Field.WIND_SPEED, List.of(-10.0, 100.0),
          Field.LATITUDE, List.of(-90.0, 90.0),
          Field.LONGITUDE, List.of(-360.0, 360.0),
          Field.ALTITUDE, List.of(3e5, 2e6));

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Path simulated(String name, String mission) {
    Run.ok("simulate --bursts 24 --scatterers 2000 --mission", mission, "-o", file(name));
    return file(name);
  }

  private Path l2() {
    Run.ok("process", Run.SENTINEL_3, "--chain rdsar -o", file("l2.nc"));
    return file("l2.nc");
  }

  @Test
  public void storedEstimates() throws IOException {
    for (Path sound :
        List.of(
            l2(), STORED.resolve("format-2/agency.nc"), STORED.resolve("format-2/averaged.nc"))) {
      mutate(sound, 40, "");
      mutate(sound, 30, "--edit-limits none");
    }
  }

  @Test
  public void storedWaveforms() throws IOException {
    mutate(STORED.resolve("format-1/rdsar_l1b.nc"), 30, "--retracker ocog");
  }

  @Test
  public void theAgenciesBursts() throws IOException {
    mutate(simulated("sea.nc", "s3a"), 20, "--chain rdsar --retracker ocog");
    mutate(simulated("sea.DBL", "cryosat2"), 20, "--chain rdsar --retracker ocog");
  }

  /** Flips bits in a run of bytes, or zeroes it, more often among the values at the file's end. */
  private void mutate(Path sound, int trials, String options) throws IOException {
    Random random = new Random(trials);
    Path damaged = file("damaged_" + sound.getFileName());
    int read = 0;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes = Files.readAllBytes(sound);
      int start =
          bytes.length - 1 - (int) (0.9 * bytes.length * random.nextDouble() * random.nextDouble());
      if (trial % 3 == 0) {
        Arrays.fill(bytes, start, Math.min(bytes.length, start + random.nextInt(2000)), (byte) 0);
      }
      for (int flip = 0; trial % 3 != 0 && flip < 20; flip++) {
        int at = random.nextInt(start, Math.min(bytes.length, start + 400));
        bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
      }
      Run run = Run.of("process", Files.write(damaged, bytes), options, "-o", file("out.nc"));
      assertFalse(run.err(), run.err().contains("fault in the program"));
      if (run.status() == 0) {
        read++;
        assertPossible(sound.getFileName() + ", trial " + trial, file("out.nc"));
      }
    }
    assertTrue(sound + " was always refused", read > 0);
  }

  /** Reads the file's own variables, since opening it as a product would flag them. */
  private static void assertPossible(String what, Path output) {
    try (NcFile file = NetcdfInputs.open(output)) {
      POSSIBLE.forEach(
          (field, ends) -> {
            String flag =
                Estimate.of(field)
                    .map(Estimate::flag)
                    .filter(own -> file.has(own.id()))
                    .orElse(Field.QUALITY_FLAG)
                    .id();
            double[] flags = file.variable(flag).doubles();
            double[] values = file.find(field.id()).map(NcVariable::doubles).orElse(new double[0]);
            for (int i = 0; i < values.length; i++) {
              boolean impossible = values[i] < ends.get(0) || values[i] > ends.get(1);
              assertFalse(
                  what + ": " + field.id() + " is " + values[i], impossible && flags[i] == 0);
            }
          });
    }
  }

  @Test
  public void aFileThatEndsInZerosIsRefused() throws IOException {
    Path l2 = l2();
    byte[] bytes = Files.readAllBytes(l2);
    Arrays.fill(bytes, bytes.length - 200, bytes.length, (byte) 0);
    Run.of("process", Files.write(l2, bytes), "-o", file("out.nc")).assertRefused("ends in zeros");
  }

  @Test
  public void anImpossibleValueCostsOnlyItsOwnEstimate() {
    try (Track track = Products.open(l2())) {
      Table good = Run.good(track.records(0, track.size())).slice(0, 3);
      Table damaged =
          good.with(Field.SIGMA0, new double[] {232, 11, 11})
              .with(Field.DRY_TROPOSPHERE, new double[] {-2.3, -0.19, -2.3})
              .with(Field.IONOSPHERE_ALTIMETER, new double[] {0, 0, 30});
      Products.write(LazyTrack.of(track.header(), damaged), file("bad.nc"), Progress.NONE);
    }
    Table read = Run.read(file("bad.nc"));
    assertArrayEquals(new double[] {1, 0, 0}, read.scalars(Field.SIGMA0_FLAG), 0);
    assertArrayEquals(new double[] {0, 1, 0}, read.scalars(Field.SSH_FLAG), 0);
    assertArrayEquals(new double[] {0, 0, 0}, read.scalars(Field.SWH_FLAG), 0);
    assertEquals(232, read.get(Field.SIGMA0, 0), 0);
  }

  @Test
  public void theKnownDamageIsFlagged() {
    for (String name : List.of("sea_at_7568m.DBL", "sigma0_232dB.DBL", "s3_latitude_2147.nc")) {
      Table good = Run.good(Run.process(SharedData.file("faults/damaged/" + name), file("out.nc")));
      assertPossible(name, file("out.nc"));
      assertFalse(name, Arrays.stream(good.scalars(Field.SSH_UNCORRECTED)).anyMatch(h -> h > 7000));
    }
    Path dry = SharedData.file("faults/damaged/lrm_dry_troposphere.DBL");
    Table good = Run.good(Run.process(dry, file("out.nc"), "--retracker ocog"));
    assertFalse(Arrays.stream(good.scalars(Field.DRY_TROPOSPHERE)).anyMatch(delay -> delay > -1.5));
  }
}
