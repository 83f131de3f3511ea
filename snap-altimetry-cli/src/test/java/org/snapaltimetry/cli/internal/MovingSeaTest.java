package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** Wave motion from file to file: on another simulator's bursts, and on flight echoes. */
public class MovingSeaTest {

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Table process(Path input, Object... options) {
    return Run.process(input, folder.getRoot().toPath().resolve("out.nc"), options);
  }

  @Test
  public void theSeaIsRecoveredInOneStepOrTwo() {
    Path bursts = SharedData.file("sentinel3/moving_sea/measurement_l1a.nc");
    Table direct = process(bursts);
    Table good = Run.good(direct);
    assertEquals(5.6, Run.mean(good, Field.SSH_UNCORRECTED), 0.012);
    assertEquals(4, Run.mean(good, Field.SWH), 0.07);
    assertEquals(9.5, Run.mean(good, Field.SIGMA0), 0.05);
    assertEquals(0.885, Run.mean(good, Field.VERTICAL_VELOCITY), 0.06);
    assertEquals(7.1, Run.mean(good, Field.MEAN_WAVE_PERIOD), 0.5);

    Path stored = folder.getRoot().toPath().resolve("l1b.nc");
    Run.ok("l1b", bursts, "-o", stored);
    Table later = process(stored);
    for (Field field : List.of(Field.RANGE, Field.SWH, Field.VERTICAL_VELOCITY_UNCERTAINTY)) {
      assertArrayEquals(direct.scalars(field), later.scalars(field), 0);
    }
    assertTrue(Run.mean(Run.good(process(stored, "--wave-motion false")), Field.SWH) > 4.3);
  }

  /** ESA moves each echo some seven gates forward, and the mask of the looks with it. */
  @Test
  public void theModelFollowsTheTailOfCryosatsEchoes() {
    Table sea =
        process(
            SharedData.file(
                "cryosat2/sar_ocean/CS_OFFL_SIR_SAR_1B_20170401T000352_20170401T000544_C001.DBL"),
            "--include-waveforms --start-time 2017-04-01T00:05:20");
    double echo = 0;
    double fit = 0;
    for (int record = 0; record < sea.size(); record++) {
      for (int sample = 170; sample < 230; sample++) {
        echo += sea.vectors(Field.WAVEFORM)[record][sample];
        fit += sea.vectors(Field.FITTED_WAVEFORM)[record][sample];
      }
    }
    assertEquals(1, echo / fit, 0.05);
  }
}
