package org.snapaltimetry.io.internal.cryosat;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeNoException;
import static org.snapaltimetry.io.internal.cryosat.Checks.agencyFile;
import static org.snapaltimetry.io.internal.cryosat.Checks.readAll;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.io.Products;

/** ESA's own products. Expected values are from their headers and from independent decoding. */
public class AgencyFilesTest {
  private static final double HALF_C = 299_792_458.0 / 2;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static double peak(float[] waveform) {
    return IntStream.range(0, waveform.length).mapToDouble(i -> waveform[i]).max().orElseThrow();
  }

  @Test
  public void lrmOfBaselineB() throws IOException {
    Table records = readAll(agencyFile("cryosat2/lrm_l1b", ".DBL"));
    assertEquals(4259, records.size());
    // RADS takes 4.699112 ms off the time of this baseline, and 0.673 m off its range.
    double early = 4.699112e-3;
    assertEquals(4057 * 86400.0 + 72533.204651 - 34 - early, records.get(Field.TIME, 0), 1e-6);
    assertEquals(4057 * 86400.0 + 72778.074729 - 34 - early, records.get(Field.TIME, 4258), 1e-6);
    assertEquals(50.8467338, records.get(Field.LATITUDE, 0), 1e-9);
    assertEquals(36.0571472, records.get(Field.LATITUDE, 4258), 1e-9);
    assertEquals(102.0014112, records.get(Field.LONGITUDE, 0), 1e-9);
    assertEquals(732848.617 + 12.111 * early, records.get(Field.ALTITUDE, 0), 1e-6);
    assertEquals(-12.111, records.get(Field.ALTITUDE_RATE, 0), 1e-9);
    assertEquals(-474.754, records.get(Field.VELOCITY_X, 0), 1e-9);
    assertEquals(5820.210, records.get(Field.VELOCITY_Y, 0), 1e-9);
    assertEquals(-4731.363, records.get(Field.VELOCITY_Z, 0), 1e-9);
    assertEquals(
        HALF_C * 4877763538e-12 * (1 + 2900612e-15) - 0.673,
        records.get(Field.TRACKER_RANGE, 0),
        1e-6);
    assertEquals(39.08, records.get(Field.AGC, 0), 1e-9);
    assertEquals(-10 * Math.log10(28.840315), records.get(Field.POWER_SCALE, 0), 1e-9);
    assertEquals(-0.023, records.get(Field.DOPPLER_CORRECTION, 0), 1e-9);
    assertEquals(-3.781, records.get(Field.INTERNAL_PATH_CORRECTION, 0), 1e-9);
    assertEquals(-1.888, records.get(Field.DRY_TROPOSPHERE, 0), 1e-9);
    assertEquals(3, records.get(Field.SURFACE_TYPE, 0), 0);
    assertEquals(91, records.get(Field.LOOKS, 0), 0);
    double counts = Math.scalb(peak(records.vectors(Field.WAVEFORM)[0]), 56) / 0.523028942;
    assertEquals("whole counts", Math.rint(counts), counts, 0.01);
    assertTrue(counts > 60_000 && counts < 65_536);
    assertEquals(
        0, IntStream.range(0, 4259).filter(i -> records.get(Field.QUALITY_FLAG, i) != 0).count());
  }

  @Test
  public void sarOfBaselineD() throws IOException {
    Table records = readAll(agencyFile("cryosat2/sar_l1b", ".nc"));
    assertEquals(1136, records.size());
    // Its sensing_start: 09:23:02.971353 UTC on 18 November 2014, which is day 5435.
    assertEquals(5435 * 86400.0 + 33782.971353, records.get(Field.TIME, 0), 1e-6);
    assertEquals(HALF_C * 4925937514e-12, records.get(Field.TRACKER_RANGE, 0), 1e-6);
    double counts = Math.scalb(peak(records.vectors(Field.WAVEFORM)[0]), 64) / 0.362200097;
    assertEquals(65535, counts, 0.01);
    assertEquals(0.597, Robust.median(records.scalars(Field.LOOK_ANGLE_START)), 0.005);
    assertEquals(-0.116, Robust.median(records.scalars(Field.ROLL)), 0.001);
    assertEquals(0.163, records.get(Field.DYNAMIC_ATMOSPHERE, 0), 1e-9);
  }

  /** The biases must move Baseline B's attitude towards that which later baselines report. */
  @Test
  public void attitudeBiasesHaveTheSignOfLaterBaselines() throws IOException {
    Path path = agencyFile("cryosat2/lrm_l1b", ".DBL");
    Table later = readAll(agencyFile("cryosat2/sar_l1b", ".nc"));
    try (Track early = Products.open(path)) {
      Instrument instrument = early.header().instrument();
      assertEquals(
          Robust.median(later.scalars(Field.PITCH)),
          Robust.median(early.columns().scalars(Field.PITCH))
              - instrument.get(Instrument.Constant.PITCH_BIAS_DEG),
          0.04);
      assertEquals(
          Robust.median(later.scalars(Field.ROLL)),
          Robust.median(early.columns().scalars(Field.ROLL))
              - instrument.get(Instrument.Constant.ROLL_BIAS_DEG),
          0.04);
    }
  }

  @Test
  public void rewrittenFilesGiveTheSameValues() throws Exception {
    Path original = agencyFile("cryosat2/sar_l1b", ".nc");
    Table expected = readAll(original);
    for (String tool :
        List.of("nccopy -s -d 1 -c time_20_ku/77,ns_20_ku/50", "ncks -5", "ncks -7")) {
      Checks.assertSameValues(expected, readAll(rewritten(tool, original)));
    }
    Checks.assertSameValues(expected, readAll(rewritten("ncpdq -U", original)));
    Checks.assertSameValues(
        expected.slice(200, 500), readAll(rewritten("ncks -d time_20_ku,200,499", original)));
  }

  private Path rewritten(String tool, Path original) throws Exception {
    Path copy = folder.newFolder().toPath().resolve("copy.nc");
    List<String> command = new ArrayList<>(List.of(tool.split(" ")));
    command.addAll(List.of(original.toString(), copy.toString()));
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(folder.newFile())
              .start();
      assertEquals(tool, 0, process.waitFor());
    } catch (IOException notInstalled) {
      assumeNoException(notInstalled);
    }
    return copy;
  }
}
