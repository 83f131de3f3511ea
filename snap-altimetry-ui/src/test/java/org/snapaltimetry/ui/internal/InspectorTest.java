package org.snapaltimetry.ui.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.FitOptions;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.op.internal.StepOperator;

/** The echo and fit shown are the ones that the operators make. */
public class InspectorTest {
  private static final Settings UNUSUAL =
      Settings.of(Preset.SENTINEL3).withText(FitOptions.LAST_GATE, "100");
  private static final int RECORD = Fixtures.MIDDLE;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static RecordView inspect(Track track, Track... others) {
    return new Inspector(
            Fixtures.open("shown", track),
            Arrays.stream(others).map(other -> Fixtures.open("other", other)).toList())
        .inspect(RECORD, Preset.SENTINEL3);
  }

  private static float[] model(RecordView view) {
    float[] model = view.echoes().vectors(Field.FITTED_WAVEFORM)[0];
    assertTrue(model[model.length / 2] > 0);
    return model;
  }

  private static Track l2(Settings settings, boolean withWaveforms) {
    return Fixtures.apply(
        Step.SAMOSA, Fixtures.WAVEFORMS, settings.with(L2Options.INCLUDE_WAVEFORMS, withWaveforms));
  }

  @Test
  public void waveformsAreFittedAsTheOperatorWouldWithThePreset() {
    assertArrayEquals(
        model(inspect(l2(Settings.of(Preset.SENTINEL3), true))),
        model(inspect(Fixtures.WAVEFORMS)),
        0);
  }

  @Test
  public void aPlainL2IsFittedAgainWithItsOwnOptionsFromWaveformsOrBursts() {
    float[] stored = model(inspect(l2(UNUSUAL, true)));
    assertArrayEquals(stored, model(inspect(l2(UNUSUAL, false), Fixtures.WAVEFORMS)), 0);
    assertArrayEquals(stored, model(inspect(l2(UNUSUAL, false), Fixtures.BURSTS)), 0);
  }

  @Test
  public void otherEchoesOfTheSameNameAndTimeAreNotPassedOffAsTheSource() {
    RecordView view = inspect(l2(UNUSUAL, false), Fixtures.bursts(2));
    assertFalse(view.echoes().has(Field.WAVEFORM));
    assertTrue(
        view.remark(), view.remark().matches(".*Include waveforms.*\\n.*does not give.*: other"));
  }

  private static RecordView inspectSaved(Path file, Track l2, Track source) {
    OpenTrack saved = new OpenTrack("shown", Optional.of(file), l2.header(), () -> l2);
    return new Inspector(saved, List.of(Fixtures.open("other", source)))
        .inspect(RECORD, Preset.OCEAN);
  }

  private static Track made(Step step, Track source, Settings settings) {
    return Processing.apply(step, source, settings, new SideFiles(), Workers.of(1));
  }

  @Test
  public void aSideFileIsLookedForBesideTheProductUnlessTheSourceHoldsItsValues()
      throws IOException {
    Path constants =
        Files.writeString(folder.newFolder().toPath().resolve("my.txt"), "pitch_bias_deg = 0.05");
    Settings settings =
        Settings.defaults().with(InputOptions.INSTRUMENT_FILE, constants.toString());
    Track l2 = made(Step.SAMOSA, Fixtures.WAVEFORMS, settings);
    Path elsewhere = folder.newFolder().toPath().resolve("l2.nc");
    String remark = inspectSaved(elsewhere, l2, Fixtures.WAVEFORMS).remark();
    assertTrue(remark, remark.contains("instrumentFile my.txt is not beside"));
    Files.copy(constants, elsewhere.resolveSibling("my.txt"));
    model(inspectSaved(elsewhere, l2, Fixtures.WAVEFORMS));
    Files.writeString(elsewhere.resolveSibling("my.txt"), "pitch_bias_deg = 0.06");
    remark = inspectSaved(elsewhere, l2, Fixtures.WAVEFORMS).remark();
    assertTrue(remark, remark.contains("content differs"));

    Track l1b = made(Step.DELAY_DOPPLER, Fixtures.BURSTS, settings);
    model(inspectSaved(elsewhere, made(Step.SAMOSA, l1b, settings), l1b));
  }

  @Test
  public void recordedValuesMayHoldSpaces() {
    Settings settings = UNUSUAL.withText(InputOptions.INSTRUMENT_FILE, "my files/a = b.txt");
    String note = settings.describe(Step.SAMOSA.options());
    Header header = Fixtures.WAVEFORMS.header().withNote(Step.SAMOSA.noteName(), note);
    assertEquals(
        note,
        StepOperator.settings(Step.SAMOSA, Provenance.values(header, Step.SAMOSA)::get)
            .describe(Step.SAMOSA.options()));
  }

  @Test
  public void aToneInABurstLandsAtItsGateWithItsPower() {
    float[][] inPhase = new float[1][8192];
    float[][] quadrature = new float[1][8192];
    for (int i = 0; i < 8192; i++) {
      inPhase[0][i] = (float) (3 * Math.cos(2 * Math.PI * 10 * i / 128));
      quadrature[0][i] = (float) (3 * Math.sin(2 * Math.PI * 10 * i / 128));
    }
    Track tone =
        LazyTrack.of(
            Fixtures.BURSTS.header(),
            Fixtures.BURSTS
                .records(0, 1)
                .with(Field.ECHO_I, inPhase)
                .with(Field.ECHO_Q, quadrature));
    float[] expected = new float[128];
    expected[64 + 10] = 9;
    RecordView view =
        new Inspector(Fixtures.open("tone", tone), List.of()).inspect(0, Preset.OCEAN);
    assertArrayEquals(expected, view.echoes().vectors(Field.WAVEFORM)[0], 1e-4f);
  }
}
