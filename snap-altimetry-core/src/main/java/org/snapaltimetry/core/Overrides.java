package org.snapaltimetry.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.SideFile;
import org.snapaltimetry.core.options.FitOptions;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.SamosaOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/** Puts in a track's header what the user overrides: instrument constants, calibration, looks. */
final class Overrides {
  private Overrides() {}

  static Track apply(Step step, Track source, Settings settings, SideInputs files) {
    List<Option<?>> known = step.options();
    Header header = source.header();
    Instrument instrument = header.instrument();
    Optional<String> file = settings.find(InputOptions.INSTRUMENT_FILE);
    if (known.contains(InputOptions.INSTRUMENT_FILE) && file.isPresent()) {
      instrument = files.instrument(file.get(), instrument);
    }
    if (known.contains(FitOptions.PITCH_BIAS)) {
      instrument =
          override(instrument, Constant.PITCH_BIAS_DEG, settings.find(FitOptions.PITCH_BIAS));
    }
    if (known.contains(FitOptions.ROLL_BIAS)) {
      instrument =
          override(instrument, Constant.ROLL_BIAS_DEG, settings.find(FitOptions.ROLL_BIAS));
    }
    header = withWeightsInPlace(source, header, instrument).withInstrument(instrument);
    if (known.contains(SamosaOptions.MEAN_SQUARE_SLOPE)) {
      header = withPatternOnce(header, settings);
    }
    if (known.contains(InputOptions.WAVEFORM_WINDOW)) {
      header = withWindow(header, settings.get(InputOptions.WAVEFORM_WINDOW));
    }
    if (known.contains(SamosaOptions.DOPPLER_CENTRE)
        && settings.get(SamosaOptions.DOPPLER_CENTRE) != SamosaOptions.DopplerCentre.RECORDED
        && source.fields().contains(Field.LOOK_ANGLE_START)) {
      header =
          header.with(
              Concern.USERS_WORD,
              "dopplerCentre overrides the look angles that the product records, which biases the results unless those are wrong");
    }
    Track track = LazyTrack.relabel(source, header, source.columns());
    return known.contains(InputOptions.CAL_FILE) ? calibrated(track, settings, files) : track;
  }

  /** Antenna weights stay on the looks that they were given to, when the boresight is revised. */
  private static Header withWeightsInPlace(Track source, Header header, Instrument revised) {
    EchoLayout layout = header.layout();
    double turn = boresightOffset(revised) - boresightOffset(header.instrument());
    if (turn == 0
        || layout.antennaWeights().equals(AngleTable.UNIFORM)
        || !source.columns().has(Field.PITCH)) {
      return header;
    }
    AngleTable weights = layout.antennaWeights();
    AngleTable turned =
        AngleTable.of(
            Arrays.stream(weights.degrees()).map(angle -> angle - turn).toArray(),
            weights.values());
    return header.processedTo(header.level(), layout.withWeights(turned, layout.surfaceWeights()));
  }

  /** What the pitch bias adds to the boresight's angle ahead, in degrees. */
  private static double boresightOffset(Instrument instrument) {
    return -instrument.get(Constant.PITCH_BIAS_DEG)
        * Math.signum(instrument.get(Constant.PITCH_SIGN));
  }

  /** A pattern file and a mean square slope each make up for backscatter that falls off nadir. */
  private static Header withPatternOnce(Header header, Settings settings) {
    if (Provenance.value(header, WaveformOptions.SIGMA0_PATTERN_FILE).isEmpty()) {
      return header;
    }
    if (settings.find(SamosaOptions.MEAN_SQUARE_SLOPE).isPresent()) {
      throw new AltimetryException(
          "meanSquareSlope and the waveforms' sigma0PatternFile would each correct sigma0 for the same pattern; leave one out");
    }
    return settings.get(SamosaOptions.SPECULAR_FIT)
        ? header.with(
            Concern.WRONG_SIGMA0,
            "sigma0 is too high in the records that have a mean_square_slope: specularFit and sigma0PatternFile both correct it")
        : header;
  }

  private static Header withWindow(Header header, InputOptions.WaveformWindow stated) {
    EchoLayout layout = header.layout();
    if (stated == InputOptions.WaveformWindow.PRODUCT) {
      return header;
    }
    if (layout.isPulseLimited()) {
      return header.with(
          Concern.IDLE_OPTION, "waveformWindow has no effect: these waveforms are pulse-limited");
    }
    BurstWindow window = BurstWindow.valueOf(stated.name());
    Header changed =
        header
            .processedTo(header.level(), layout.withWindow(window))
            .without(Concern.GUESSED_WINDOW);
    return !Arrays.equals(window.weights(), layout.pulseWeights())
            && Provenance.value(header, WaveformOptions.BURST_WINDOW).isPresent()
        ? changed.with(
            Concern.WRONG_WAVES,
            "waveformWindow differs from the burstWindow that made these waveforms, which biases the results")
        : changed;
  }

  private static Instrument override(
      Instrument instrument, Constant constant, Optional<Double> value) {
    return value.map(given -> instrument.with(constant, given)).orElse(instrument);
  }

  /** ESA's file describes CryoSat-2 alone; Sentinel-3 bursts bring their own tables. */
  private static Track calibrated(Track bursts, Settings settings, SideInputs files) {
    Header header = bursts.header();
    boolean cryosat = header.instrument().mission() == Mission.CRYOSAT_2;
    Optional<String> file = settings.find(InputOptions.CAL_FILE);
    if (cryosat && file.isPresent()) {
      SideFile named = files.identify(InputOptions.CAL_FILE, file.get());
      return LazyTrack.relabel(
          bursts,
          header
              .withCalibrations(List.of(files.calibration(file.get())))
              .withNote(Provenance.CALIBRATION, named.name())
              .withNote(Provenance.CALIBRATION_CHECKSUM, named.checksum()),
          bursts.columns().without(Set.of(Field.CALIBRATION_INDEX)));
    }
    boolean ideal = header.fact(Fact.IDEAL_RECEIVER).orElse(false);
    if (header.calibrations().isEmpty() && !ideal) {
      header =
          header.with(
              Concern.NO_CALIBRATION,
              cryosat
                  ? "CAL1 and CAL2 are not applied, so all is flagged uncalibrated. ESA publishes"
                      + " cs_users_characterization_C002.nc with its technical note \"CryoSat"
                      + " Characterisation for FBR users\" on Earth Online (earth.esa.int); put it"
                      + " beside the input or give it as calFile"
                  : "CAL1 and CAL2 are not applied, because the input lacks them");
    }
    return LazyTrack.relabel(bursts, header, bursts.columns());
  }
}
