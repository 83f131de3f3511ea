package org.snapaltimetry.io.internal.guard;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.cryosat.Checks.agencyFile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.special.Erf;
import org.junit.Test;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.internal.common.Columns;

/** Sound seas raise no warning; mirrored and displaced ones do. */
public class EchoGuardTest {
  private static final int SIZE = 40;

  private final Random random = new Random(5);

  /** Speckled echoes: an edge of the waves' width, then a slow decay or SAR's steep one. */
  private Table sea(double edge, double swh, boolean sar) {
    float[][] rows = new float[SIZE][128];
    double width = Math.hypot(0.5, swh / 4 / 0.4684);
    for (float[] row : rows) {
      for (int gate = 0; gate < row.length; gate++) {
        double behind = Math.max(0, gate - edge);
        double decay = Math.exp(-0.012 * behind) / (sar ? Math.sqrt(1 + behind / width) : 1);
        double power = 0.02 + decay * (1 + Erf.erf((gate - edge) / width / Math.sqrt(2))) / 2;
        row[gate] = (float) (1e-15 * power * (1 + 0.12 * random.nextGaussian()));
      }
    }
    return Table.ofSize(SIZE).with(Field.WAVEFORM, rows).with(Field.SURFACE_TYPE, new double[SIZE]);
  }

  private static Table mirrored(Table records) {
    if (records.has(Field.ECHO_I)) {
      return records
          .with(Field.ECHO_I, records.vectors(Field.ECHO_Q))
          .with(Field.ECHO_Q, records.vectors(Field.ECHO_I));
    }
    float[][] rows = records.vectors(Field.WAVEFORM);
    float[][] reversed = new float[rows.length][rows[0].length];
    for (int row = 0; row < rows.length; row++) {
      for (int gate = 0; gate < rows[row].length; gate++) {
        reversed[row][gate] = rows[row][rows[row].length - 1 - gate];
      }
    }
    return records.with(Field.WAVEFORM, reversed);
  }

  private static String warnings(Header header, Table records) {
    return String.join("; ", EchoGuard.check(LazyTrack.of(header, records)).header().warnings());
  }

  private static String warnings(Table records) {
    EchoLayout layout = EchoLayout.of(EchoLayout.Mode.SAR, 128, 1, 64);
    return warnings(Header.of(Level.L1B, Instrument.of(Mission.CRYOSAT_2), layout), records);
  }

  @Test
  public void tellsSoundSeasFromMirroredOnes() {
    for (int trial = 0; trial < 200; trial++) {
      Table sea = sea(random.nextDouble(24, 46), random.nextDouble(0, 12), trial % 2 == 0);
      assertEquals("trial " + trial, "", warnings(sea));
      assertTrue("trial " + trial, warnings(mirrored(sea)).contains("mirrored"));
    }
  }

  @Test
  public void warnsOfAnEdgeFarFromTheTrackingGate() {
    String warning = warnings(sea(63.6, 2, false));
    assertTrue(warning, warning.contains("gate 64 of 128, not 34") && warning.contains("14 m"));
  }

  @Test
  public void judgesNeitherLandNorNoiseNorMissingEchoes() {
    Table land = mirrored(sea(34, 2, false)).with(Field.SURFACE_TYPE, Columns.of(SIZE, i -> 3));
    assertEquals("", warnings(land));
    assertEquals("", warnings(sea(500, 2, false)));
    assertEquals("", warnings(sea(Double.NaN, 2, false)));
  }

  @Test
  public void agencyFilesPassAndWouldNotIfMirrored() throws IOException {
    List<Path> files =
        List.of(
            agencyFile("cryosat2/lrm_l1b", ".nc"),
            agencyFile("cryosat2/sar_l1b", ".nc"),
            agencyFile("cryosat2/simulated_sea", ".DBL"),
            agencyFile("sentinel3/simulated_sea", "l1a.nc"),
            agencyFile("sentinel3/coastal_l2", ".nc"));
    for (Path file : files) {
      try (Track track = Products.open(file)) {
        Header header =
            Header.of(track.header().level(), track.header().instrument(), track.header().layout());
        Table records = track.records(0, track.size());
        assertEquals(file.toString(), "", warnings(header, records));
        assertTrue(file.toString(), warnings(header, mirrored(records)).contains("mirrored"));
      }
    }
  }
}
