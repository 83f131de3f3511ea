package org.snapaltimetry.io.internal.cryosat;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.internal.common.Columns;

/** Bursts written as FBR and read back. */
public class FbrWriterTest {
  private static final int SIZE = 23;

  /** Each field's lowest value, highest value, and half the step in which it is stored. */
  private static final Map<Field, double[]> RANGES =
      Map.of(
          Field.LATITUDE, new double[] {-88, 88, 5e-8},
          Field.LONGITUDE, new double[] {-180, 180, 5e-8},
          Field.ALTITUDE, new double[] {7.1e5, 7.6e5, 5e-4},
          Field.VELOCITY_X, new double[] {-7500, 7500, 5e-4},
          Field.VELOCITY_Y, new double[] {-7500, 7500, 5e-4},
          Field.VELOCITY_Z, new double[] {-7500, 7500, 5e-4},
          Field.PITCH, new double[] {-0.3, 0.3, 3e-5},
          Field.ROLL, new double[] {-0.3, 0.3, 3e-5},
          Field.TRACKER_RANGE, new double[] {7.1e5, 7.6e5, 8e-5},
          Field.POWER_SCALE, new double[] {-200, -80, 1e-6});

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Table bursts() {
    Random random = new Random(3);
    Table table =
        Table.ofSize(SIZE)
            .with(Field.TIME, Columns.of(SIZE, i -> 6e8 + 0.011793 * i))
            .with(Field.BURST_IN_CYCLE, Columns.of(SIZE, i -> (i + (i < 9 ? 2 : 3)) % 4 + 1))
            .with(Field.SURFACE_TYPE, Columns.of(SIZE, i -> 1));
    for (Field field : Field.values()) {
      double[] range = RANGES.get(field);
      if (range != null) {
        table = table.with(field, random.doubles(SIZE, range[0], range[1]).toArray());
      }
    }
    float[][][] echoes = new float[2][SIZE][8192];
    for (int n = 0; n < 2 * SIZE * 8192; n++) {
      echoes[n % 2][n / 2 / 8192][n / 2 % 8192] = random.nextInt(255) - 127;
    }
    return table.with(Field.ECHO_I, echoes[0]).with(Field.ECHO_Q, echoes[1]);
  }

  private static Track track(Table bursts, int referenceGate) {
    EchoLayout layout = EchoLayout.of(EchoLayout.Mode.SAR, 128, 1, referenceGate);
    return LazyTrack.of(Header.of(Level.L1A, Instrument.of(Mission.CRYOSAT_2), layout), bursts);
  }

  private Table writtenAndRead(Track track) throws IOException {
    Path path = folder.getRoot().toPath().resolve("sea.DBL");
    FbrWriter.write(track, path, (done, total) -> {});
    assertEquals(1247 + 1112 + 280 + 2 * 331184, Files.size(path));
    return Checks.readAll(path);
  }

  @Test
  public void valuesSurviveToTheFormatsPrecision() throws IOException {
    Table bursts = bursts();
    Table read = writtenAndRead(track(bursts, 64));
    RANGES.forEach(
        (field, range) ->
            assertArrayEquals(field.id(), bursts.scalars(field), read.scalars(field), range[2]));
    for (Field field : new Field[] {Field.TIME, Field.BURST_IN_CYCLE, Field.SURFACE_TYPE}) {
      assertArrayEquals(field.id(), bursts.scalars(field), read.scalars(field), 1e-6);
    }
    assertTrue(Arrays.deepEquals(bursts.vectors(Field.ECHO_I), read.vectors(Field.ECHO_I)));
    assertTrue(Arrays.deepEquals(bursts.vectors(Field.ECHO_Q), read.vectors(Field.ECHO_Q)));
    assertArrayEquals(new double[SIZE], read.scalars(Field.QUALITY_FLAG), 0);
    assertFalse("corrections that were not given stay missing", read.has(Field.DRY_TROPOSPHERE));
  }

  @Test
  public void refersTheRangeToTheMiddleGateAndFlagsMissingValues() throws IOException {
    Table bursts = bursts();
    bursts.scalars(Field.POWER_SCALE)[1] = Double.NaN;
    bursts.vectors(Field.ECHO_Q)[2][9] = Float.NaN;
    Table read = writtenAndRead(track(bursts, 34));
    assertEquals(
        bursts.get(Field.TRACKER_RANGE, 0) + 14.0528, read.get(Field.TRACKER_RANGE, 0), 2e-4);
    assertArrayEquals(new double[] {0, 1, 1, 0}, read.slice(0, 4).scalars(Field.QUALITY_FLAG), 0);
  }

  @Test
  public void cancellingLeavesNoFile() {
    Path path = folder.getRoot().toPath().resolve("sea.DBL");
    assertThrows(
        CancellationException.class,
        () ->
            FbrWriter.write(
                track(bursts(), 64),
                path,
                (done, total) -> {
                  throw new CancellationException();
                }));
    assertEquals(0, folder.getRoot().list().length);
  }
}
