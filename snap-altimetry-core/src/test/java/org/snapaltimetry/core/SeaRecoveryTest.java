package org.snapaltimetry.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.simulate.Scene.Quantity;
import org.snapaltimetry.core.options.Step;

/** Bursts to L2 on seas of point scatterers, whose truth owes nothing to the models. */
@RunWith(Parameterized.class)
public class SeaRecoveryTest {
  private final Scene scene;

  public SeaRecoveryTest(String name, Scene scene) {
    this.scene = scene;
  }

  @Parameterized.Parameters(name = "{0}")
  public static Object[][] scenes() {
    Scene sentinel = Runs.scene();
    Scene cryosat = Runs.scene(Mission.CRYOSAT_2);
    return new Object[][] {
      {"1 m, sinking", sentinel.with(Quantity.SWH_M, 1).with(Quantity.ALTITUDE_RATE_M_PER_S, -25)},
      {"8 m, climbing", sentinel.with(Quantity.SWH_M, 8).with(Quantity.ALTITUDE_RATE_M_PER_S, 25)},
      {
        "pitch and roll",
        sentinel.with(Quantity.PITCH_DEG, 0.2).with(Quantity.ROLL_DEG, -0.15).withSeed(2)
      },
      {
        "far south, across longitude 180",
        sentinel
            .with(Quantity.LATITUDE_DEG, -80)
            .with(Quantity.LONGITUDE_DEG, 179)
            .with(Quantity.HEADING_DEG, 100)
            .withSeed(3)
      },
      {
        "CryoSat-2, 4 m, near the pole",
        cryosat.with(Quantity.SWH_M, 4).with(Quantity.LATITUDE_DEG, 88)
      },
      {
        "CryoSat-2, pitch, tracker off",
        cryosat
            .with(Quantity.PITCH_DEG, -0.15)
            .with(Quantity.TRACKER_OFFSET_M, 4)
            .with(Quantity.ALTITUDE_RATE_M_PER_S, -20)
      }
    };
  }

  @Test
  public void bothChainsRecoverTheSea() {
    Track bursts = Runs.simulate(scene);
    Table sar = Runs.toL2(Step.DELAY_DOPPLER, bursts, Runs.OCEAN);
    Table rdsar = Runs.toL2(Step.RDSAR, bursts, Runs.OCEAN);
    Runs.assertRecovered(scene, sar);
    Runs.assertRecovered(scene, rdsar);
    for (Table records : List.of(sar, rdsar)) {
      assertTrue(Arrays.stream(records.scalars(Field.LONGITUDE)).allMatch(v -> Math.abs(v) <= 180));
      double ratio =
          Runs.mean(records, Field.RANGE_UNCERTAINTY)
              / Runs.deviation(records, Field.SSH_UNCORRECTED);
      assertEquals(1, ratio, 0.3);
    }
  }
}
