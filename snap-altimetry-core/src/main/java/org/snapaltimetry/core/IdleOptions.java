package org.snapaltimetry.core;

import java.util.List;
import java.util.Set;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.BrownOptions;
import org.snapaltimetry.core.options.FitOptions;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.MotionOptions;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.SamosaOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/** Warns of an option that was changed although the other settings leave it nothing to do. */
final class IdleOptions {
  private final Step step;
  private final Settings settings;
  private Header header;

  private IdleOptions(Step step, Settings settings, Header header) {
    this.step = step;
    this.settings = settings;
    this.header = header;
  }

  static Header warn(Step step, Settings settings, Header header, Set<Field> given) {
    IdleOptions idle = new IdleOptions(step, settings, header);
    idle.checkWaveforms();
    idle.checkModels();
    idle.checkPreset();
    idle.when(
        !given.contains(Field.SWH) && !(step == Step.SEA_LEVEL && Provenance.isRetracked(header)),
        step.declaration().role().isRetracker()
            ? step.declaration().name() + " gives no wave height"
            : "the product has no wave height",
        L2Options.SWH_BIAS);
    return idle.header;
  }

  private void checkWaveforms() {
    when(
        step.options().contains(WaveformOptions.BURST_WINDOW_FILE)
            && settings.find(WaveformOptions.BURST_WINDOW_FILE).isPresent(),
        "burstWindowFile replaces it",
        WaveformOptions.BURST_WINDOW);
    when(
        header.instrument().mission() != Mission.CRYOSAT_2,
        "Sentinel-3 bursts bring their own calibration",
        InputOptions.CAL_FILE);
    when(
        !settings.get(WaveformOptions.STACK_STATISTICS),
        "it needs stackStatistics",
        WaveformOptions.SUB_STACK_SIZE);
    when(
        settings.find(WaveformOptions.ANTENNA_WEIGHT_FILE).isPresent(),
        "antennaWeightFile replaces it",
        WaveformOptions.ANTENNA_WEIGHTING);
    when(
        settings.find(WaveformOptions.SURFACE_WEIGHT_FILE).isPresent(),
        "surfaceWeightFile replaces it",
        WaveformOptions.SURFACE_WEIGHT_WIDTH);
    when(
        settings.get(WaveformOptions.OUTPUT_STACKS),
        "stacks are not multilooked",
        WaveformOptions.INCLUDE_ZEROS,
        WaveformOptions.ANTENNA_WEIGHTING,
        WaveformOptions.ANTENNA_WEIGHT_FILE,
        WaveformOptions.SURFACE_WEIGHT_WIDTH,
        WaveformOptions.SURFACE_WEIGHT_FILE);
  }

  private void checkPreset() {
    Settings preset = Settings.of(settings.preset());
    List<Step> run = Provenance.steps(header);
    boolean changesNothing =
        run.stream()
            .flatMap(each -> each.options().stream())
            .allMatch(option -> preset.text(option).equals(Settings.defaults().text(option)));
    if (step.declaration().role().isRetracker()
        && run.stream().anyMatch(Step::hasPresets)
        && changesNothing
        && settings.preset() != Preset.OCEAN) {
      header =
          header.withWarning(
              "the preset "
                  + Preset.OPTION.format(settings.preset())
                  + " has no effect: it changes no option of "
                  + step.alias());
    }
  }

  private void checkModels() {

    boolean gaussian =
        step == Step.BROWN
            ? settings.get(BrownOptions.POINT_RESPONSE) == BrownOptions.PointResponse.GAUSSIAN
            : settings.get(SamosaOptions.MODEL) != SamosaOptions.Model.NUMERICAL;
    when(
        gaussian, "a Gaussian response is fitted with equal weights", FitOptions.SPECKLE_WEIGHTING);
    when(
        step == Step.SAMOSA && !gaussian && !settings.get(SamosaOptions.SPECULAR_FIT),
        "it needs model samosa2 or samosa3",
        SamosaOptions.BASIS_FUNCTIONS,
        SamosaOptions.RESPONSE_AREA,
        SamosaOptions.WHOLE_BEAMS,
        SamosaOptions.PTR_WIDTHS,
        SamosaOptions.PTR_WIDTH_FILE,
        SamosaOptions.AZIMUTH_PTR_WIDTH,
        FitOptions.RANGE_PTR_WIDTH);
    when(
        !settings.get(MotionOptions.WAVE_MOTION), "it needs waveMotion", MotionOptions.WAVE_PERIOD);
    boolean widthFile = settings.find(SamosaOptions.PTR_WIDTH_FILE).isPresent();
    when(
        widthFile && settings.isChosen(SamosaOptions.PTR_WIDTHS),
        "ptrWidthFile replaces it",
        SamosaOptions.PTR_WIDTHS);
    when(
        step == Step.SAMOSA
            && (widthFile
                || settings.get(SamosaOptions.PTR_WIDTHS) != SamosaOptions.PtrWidths.CONSTANT),
        "the widths follow the wave height",
        SamosaOptions.AZIMUTH_PTR_WIDTH,
        FitOptions.RANGE_PTR_WIDTH);
    when(
        step == Step.BROWN && !gaussian,
        "it needs pointResponse gaussian",
        FitOptions.RANGE_PTR_WIDTH);
  }

  /** Operators pass every default on, so a value counts as changed only if the preset's differs. */
  private void when(boolean idle, String why, Option<?>... options) {
    Settings preset = Settings.of(settings.preset());
    for (Option<?> option : options) {
      if (idle
          && step.options().contains(option)
          && !settings.text(option).equals(preset.text(option))) {
        header = header.withWarning(option.name() + " has no effect: " + why);
      }
    }
  }
}
