package org.snapaltimetry.core.options;

import java.util.List;
import org.snapaltimetry.core.options.Step.Group;

/** The options that belong together in a dialog or a help text. */
final class OptionGroups {
  private OptionGroups() {}

  static Group of(String title, Option<?>... options) {
    return new Group(title, List.of(options));
  }

  static Group beams() {
    return of(
        "Beams",
        WaveformOptions.BEAM_FORMING,
        WaveformOptions.BURST_WINDOW,
        WaveformOptions.BURST_WINDOW_FILE,
        WaveformOptions.ZERO_PADDING,
        WaveformOptions.POSTING_RATE,
        WaveformOptions.FOCUS_POINTS,
        WaveformOptions.WINDOW_REFERENCE);
  }

  static Group multilooking() {
    return of(
        "Multilooking",
        WaveformOptions.INCLUDE_ZEROS,
        WaveformOptions.MIN_LOOK_ANGLE,
        WaveformOptions.MAX_LOOK_ANGLE,
        WaveformOptions.ANTENNA_WEIGHTING,
        WaveformOptions.ANTENNA_WEIGHT_FILE,
        FitOptions.PITCH_BIAS,
        WaveformOptions.SURFACE_WEIGHT_WIDTH,
        WaveformOptions.SURFACE_WEIGHT_FILE,
        WaveformOptions.PER_BEAM_SCALE_FACTOR,
        WaveformOptions.SIGMA0_PATTERN_FILE,
        MotionOptions.WAVE_MOTION);
  }

  static Group stackOutput() {
    return of(
        "Stacks",
        WaveformOptions.STACK_STATISTICS,
        WaveformOptions.SUB_STACK_SIZE,
        WaveformOptions.OUTPUT_STACKS);
  }

  static Group pulseAlignment() {
    return of(
        "RDSAR",
        WaveformOptions.ZERO_PADDING,
        WaveformOptions.ADJUST_FAI,
        WaveformOptions.VERTICAL_ALIGNMENT);
  }

  static Group burstInput() {
    return of(
        "Input",
        InputOptions.REGION,
        InputOptions.STATIONS,
        InputOptions.START_TIME,
        InputOptions.STOP_TIME,
        InputOptions.INSTRUMENT_FILE,
        InputOptions.CAL_FILE,
        InputOptions.ORBIT_FILE,
        InputOptions.ATTITUDE_FILE,
        InputOptions.OSCILLATOR_FILE,
        SeaLevelOptions.LAND_MASK_FILE);
  }

  static Group waveformInput() {
    return of(
        "Input",
        InputOptions.REGION,
        InputOptions.STATIONS,
        InputOptions.START_TIME,
        InputOptions.STOP_TIME,
        InputOptions.STRIDE,
        InputOptions.INSTRUMENT_FILE,
        InputOptions.ORBIT_FILE,
        InputOptions.ATTITUDE_FILE,
        InputOptions.OSCILLATOR_FILE,
        SeaLevelOptions.LAND_MASK_FILE);
  }

  static Group samosaModel() {
    return of(
        "SAMOSA model",
        SamosaOptions.MODEL,
        SamosaOptions.BASIS_FUNCTIONS,
        SamosaOptions.RESPONSE_AREA,
        SamosaOptions.PTR_WIDTHS,
        SamosaOptions.PTR_WIDTH_FILE,
        SamosaOptions.AZIMUTH_PTR_WIDTH,
        SamosaOptions.WHOLE_BEAMS,
        MotionOptions.WAVE_MOTION,
        MotionOptions.WAVE_PERIOD,
        SamosaOptions.SKEWNESS,
        SamosaOptions.SURFACE_SLOPE,
        SamosaOptions.MEAN_SQUARE_SLOPE,
        SamosaOptions.ELLIPTICAL_ANTENNA,
        SamosaOptions.DOPPLER_CENTRE,
        InputOptions.WAVEFORM_WINDOW);
  }

  static Group coast() {
    return of(
        "Coast",
        SamosaOptions.NEIGHBOURS,
        SamosaOptions.INTERFERENCE_MASKING,
        SamosaOptions.SPECULAR_FIT);
  }

  static Group brownModel() {
    return of(
        "Brown model",
        BrownOptions.ESTIMATOR,
        BrownOptions.BESSEL_ORDER,
        BrownOptions.POINT_RESPONSE,
        BrownOptions.FIXED_EPOCH,
        BrownOptions.FIXED_SWH,
        BrownOptions.FIXED_AMPLITUDE,
        BrownOptions.FIXED_MISPOINTING,
        BrownOptions.FIXED_NOISE);
  }

  static Group fit() {
    return of(
        "Fit",
        FitOptions.SPECKLE_WEIGHTING,
        FitOptions.REMOVE_NOISE_BIAS,
        FitOptions.NOISE_METHOD,
        FitOptions.FIRST_GATE,
        FitOptions.LAST_GATE,
        FitOptions.NORMALISATION_WIDTH,
        FitOptions.MAX_MISFIT,
        FitOptions.RANGE_PTR_WIDTH,
        FitOptions.PITCH_BIAS,
        FitOptions.ROLL_BIAS);
  }

  static Group heights() {
    return of(
        "L2",
        L2Options.CORRECTIONS_FILE,
        L2Options.CORRECTION_SET,
        L2Options.ELLIPSOID,
        L2Options.RANGE_BIAS,
        L2Options.SWH_BIAS,
        L2Options.INCLUDE_WAVEFORMS);
  }

  static Group sigma0() {
    return of(
        "Sigma0",
        L2Options.SIGMA0_METHOD,
        L2Options.ATMOSPHERIC_CORRECTION,
        L2Options.SYSTEM_BIAS,
        L2Options.SIGMA0_BIAS,
        L2Options.RADAR_CROSS_SECTION);
  }
}
