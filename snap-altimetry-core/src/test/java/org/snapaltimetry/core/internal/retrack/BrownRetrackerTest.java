package org.snapaltimetry.core.internal.retrack;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.simulate.Scene.Quantity;
import org.snapaltimetry.core.options.BrownOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** The Brown retracker's estimators and fixed parameters. */
public class BrownRetrackerTest {
  private static final Track WAVEFORMS =
      Runs.inMemory(Runs.apply(Step.RDSAR, Runs.sea(), Runs.OCEAN));
  private static final Table PLAIN = Runs.toL2(Step.BROWN, WAVEFORMS, Runs.OCEAN);
  private static final Settings MLE4 =
      Runs.OCEAN.with(BrownOptions.ESTIMATOR, BrownOptions.Estimator.MLE4);

  private static Table retrack(Settings settings) {
    return Runs.toL2(Step.BROWN, WAVEFORMS, settings);
  }

  @Test
  public void mle4FindsAMispointingThatTheProductHides() {
    Scene scene = Runs.scene().with(Quantity.ROLL_DEG, 0.35);
    Track hidden =
        Runs.inMemory(
            Runs.apply(
                Step.RDSAR, Runs.edit(Runs.simulate(scene), Field.ROLL, i -> 0), Runs.OCEAN));
    Table records = Runs.toL2(Step.BROWN, hidden, MLE4);
    Runs.assertRecovered(scene, records);
    assertEquals(0.35 * 0.35, Runs.mean(records, Field.MISPOINTING_SQUARED), 0.01);
    assertTrue(Runs.mean(Runs.toL2(Step.BROWN, hidden, Runs.OCEAN), Field.SIGMA0) < 10.5);
    Settings told = Runs.OCEAN.with(BrownOptions.FIXED_MISPOINTING, 0.35);
    Runs.assertRecovered(
        scene, Runs.toL2(Step.BROWN, hidden, told.with(BrownOptions.BESSEL_ORDER, 2)));
    assertTrue(
        Runs.mean(
                Runs.toL2(Step.BROWN, hidden, told.with(BrownOptions.BESSEL_ORDER, 0)),
                Field.SIGMA0)
            > 11.3);
    Runs.assertRefused("besselOrder", () -> retrack(MLE4.with(BrownOptions.BESSEL_ORDER, 0)));
  }

  @Test
  public void red3UsesFewerGatesAndSoIsNoisierInAmplitude() {
    Table records = retrack(Runs.OCEAN.with(BrownOptions.ESTIMATOR, BrownOptions.Estimator.RED3));
    Runs.assertRecovered(Runs.scene(), records);
    assertTrue(Runs.deviation(records, Field.SIGMA0) > 1.5 * Runs.deviation(PLAIN, Field.SIGMA0));
  }

  @Test
  public void gaussianResponseCannotUseTheFootAndIsNoisier() {
    Table records =
        retrack(Runs.OCEAN.with(BrownOptions.POINT_RESPONSE, BrownOptions.PointResponse.GAUSSIAN));
    assertEquals(20, Runs.mean(records, Field.SSH_UNCORRECTED), 0.035);
    assertEquals(2, Runs.mean(records, Field.SWH), 0.3);
    assertTrue(Runs.deviation(records, Field.SWH) > 1.5 * Runs.deviation(PLAIN, Field.SWH));
  }

  @Test
  public void fixedParametersHoldAndKnownWavesSharpenTheRange() {
    Table knownWaves = retrack(Runs.OCEAN.with(BrownOptions.FIXED_SWH, 2.0));
    assertEquals(2, knownWaves.get(Field.SWH, 7), 0);
    assertTrue(
        Runs.deviation(knownWaves, Field.SSH_UNCORRECTED)
            < Runs.deviation(PLAIN, Field.SSH_UNCORRECTED));
    double amplitude = PLAIN.get(Field.AMPLITUDE, 7);
    Table held =
        retrack(
            Runs.OCEAN
                .with(BrownOptions.FIXED_EPOCH, 0.1)
                .with(BrownOptions.FIXED_SWH, 2.0)
                .with(BrownOptions.FIXED_AMPLITUDE, amplitude)
                .with(BrownOptions.FIXED_NOISE, amplitude / 50));
    assertEquals(0.1, held.get(Field.EPOCH, 7), 1e-12);
    assertEquals(amplitude, held.get(Field.AMPLITUDE, 7), 1e-12);
    assertEquals(amplitude / 50, held.get(Field.NOISE, 7), 1e-12);
  }
}
