package org.snapaltimetry.core.internal.l2;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** The sigma0 recipes against the figures of their sources. */
public class Sigma0Test {
  private static final Track SENTINEL =
      Runs.inMemory(Runs.apply(Step.OCOG, Runs.waveforms(), Runs.OCEAN));

  private static double change(Track track, Settings settings) {
    return Runs.all(Runs.apply(Step.SIGMA0, track, settings)).get(Field.SIGMA0, 70)
        - Runs.all(track).get(Field.SIGMA0, 70);
  }

  private static Settings method(L2Options.Sigma0Method method) {
    return Runs.OCEAN.with(L2Options.SIGMA0_METHOD, method);
  }

  @Test
  public void cryosatNoteIsHigherByItsNarrowerCell() {
    Track sar = Runs.apply(Step.OCOG, Runs.waveforms(Mission.CRYOSAT_2), Runs.OCEAN);
    assertEquals(0.22, change(sar, method(L2Options.Sigma0Method.CRYOSAT_NOTE)), 0.005);
    Runs.assertRefused(
        "CryoSat-2 SAR", () -> change(SENTINEL, method(L2Options.Sigma0Method.CRYOSAT_NOTE)));
  }

  @Test
  public void radsFollowsTheRecipeAsPrinted() {
    Track waveforms = Runs.apply(Step.RDSAR, Runs.sea(Mission.CRYOSAT_2), Runs.OCEAN);
    Table record =
        Runs.all(
            Runs.apply(
                Step.SIGMA0,
                Runs.apply(Step.BROWN, waveforms, Runs.OCEAN),
                method(L2Options.Sigma0Method.RADS)));
    // The recipe's amplitude is a sum over 256 unnormalised FFTs; its gains lack the digitiser's 60
    // dB.
    double amplitude = Decibels.of(record.get(Field.AMPLITUDE, 70) * 256 * 128 * 128);
    double gains = -record.get(Field.POWER_SCALE, 70) - 60;
    double altitude = record.get(Field.ALTITUDE, 70);
    double expected =
        amplitude
            - gains
            - 125.8
            + 151.125
            + Decibels.of((1 + altitude / 6371e3) / (1 + 735.0 / 6371))
            + 30 * Math.log10(altitude / 735e3);
    assertEquals(expected, record.get(Field.SIGMA0, 70), 0.001);
  }

  @Test
  public void productsScaleFactorIsCheckedAndUsedOnRequest() {
    double[] ours = SENTINEL.columns().scalars(Field.SIGMA0_SCALE_FACTOR);
    Track stated = Runs.edit(SENTINEL, Field.PRODUCT_SCALE_FACTOR, i -> ours[i] - 0.46);
    assertEquals(-0.46, change(stated, method(L2Options.Sigma0Method.PRODUCT)), 1e-9);
    assertTrue(
        Runs.apply(Step.SIGMA0, stated, Runs.OCEAN)
            .header()
            .warnings()
            .toString()
            .contains("by +0.460 dB"));
    Runs.assertRefused(
        "states its scale factor", () -> change(SENTINEL, method(L2Options.Sigma0Method.PRODUCT)));
  }

  @Test
  public void atmosphereIsAddedByDefaultAndBiasesOnlyWhenAsked() {
    Track humid = Runs.edit(SENTINEL, Field.ATMOSPHERIC_ATTENUATION, i -> 0.3);
    Track biased =
        LazyTrack.relabel(
            humid, humid.header().with(Fact.SIGMA0_SYSTEM_BIAS, -0.425), humid.columns());
    assertEquals(0.3, change(biased, Runs.OCEAN), 1e-9);
    assertEquals(0, change(biased, Runs.OCEAN.with(L2Options.ATMOSPHERIC_CORRECTION, false)), 1e-9);
    assertEquals(
        0.3 - 0.425 + 2,
        change(
            biased, Runs.OCEAN.with(L2Options.SYSTEM_BIAS, true).with(L2Options.SIGMA0_BIAS, 2.0)),
        1e-9);
    Runs.assertRefused(
        "states none", () -> change(humid, Runs.OCEAN.with(L2Options.SYSTEM_BIAS, true)));
  }

  @Test
  public void aScaleFactorThatDiffersFromTheProductsIsHeldInTheUncertaintyOnce() {
    double[] ours = Runs.waveforms().columns().scalars(Field.SIGMA0_SCALE_FACTOR);
    Track stated = Runs.edit(Runs.waveforms(), Field.PRODUCT_SCALE_FACTOR, i -> ours[i] + 2);
    Track again = Runs.apply(Step.SIGMA0, Runs.apply(Step.SAMOSA, stated, Runs.OCEAN), Runs.OCEAN);
    assertEquals(2, again.records(70, 71).get(Field.SIGMA0_UNCERTAINTY, 0), 0.01);
  }
}
