package org.snapaltimetry.core.options;

/** The model of a Delay-Doppler echo, and the steps that adapt its fit to the coast. */
public final class SamosaOptions {
  /** The waveform model. */
  public enum Model {
    NUMERICAL,
    SAMOSA2,
    SAMOSA3
  }

  /** How SAMOSA's basis functions are evaluated. */
  public enum Basis {
    TABULATED,
    EXACT
  }

  /** The area given to the Gaussian point target response. */
  public enum ResponseArea {
    UNIT,
    GAUSSIAN
  }

  /** Where the widths of the Gaussian responses come from. */
  public enum PtrWidths {
    CONSTANT,
    WAVE_HEIGHT
  }

  /** Where the model centres the looks. */
  public enum DopplerCentre {
    RECORDED,
    ZERO_DOPPLER,
    ANTENNA
  }

  /** The specular fit is Gaussian under any model. */
  static final Option.Idle FOR_NUMERICAL =
      Option.Idle.when(
          run ->
              run.step() == Step.SAMOSA
                  && !FitOptions.isGaussian(run)
                  && !run.get(SamosaOptions.SPECULAR_FIT),
          "it needs model samosa2 or samosa3");

  static final Option.Idle FOR_TABLED_WIDTHS =
      Option.Idle.when(
          run ->
              run.step() == Step.SAMOSA
                  && (run.has(SamosaOptions.PTR_WIDTH_FILE)
                      || run.get(SamosaOptions.PTR_WIDTHS) != PtrWidths.CONSTANT),
          "the widths follow the wave height");

  public static final Option<Model> MODEL =
      Option.choice(
          "model",
          Model.NUMERICAL,
          "numerical: the true point target response; samosa2: its Gaussian stand-in, which with constant widths reads"
              + " waves up to 0.8 m too high; samosa3: that without the first-order term.");

  public static final Option<Basis> BASIS_FUNCTIONS =
      Option.choice(
              "basisFunctions",
              Basis.TABULATED,
              "For samosa2 and samosa3: look the basis functions up, or integrate them each time.")
          .unless(FOR_NUMERICAL);

  public static final Option<ResponseArea> RESPONSE_AREA =
      Option.choice(
              "responseArea",
              ResponseArea.UNIT,
              "For samosa2 and samosa3: unit gives the physical sigma0; gaussian gives EUMETSAT's,"
                  + " 0.92 dB lower.")
          .unless(FOR_NUMERICAL);

  public static final Option<PtrWidths> PTR_WIDTHS =
      Option.choice(
              "ptrWidths",
              PtrWidths.CONSTANT,
              "For samosa2 and samosa3. constant: rangePtrWidth and azimuthPtrWidth, which setting"
                  + " either selects; wave-height: the SAMOSA team's table, which takes out the"
                  + " Gaussian's bias of wave height.")
          .unless(FOR_NUMERICAL)
          .unless(
              run ->
                  run.has(SamosaOptions.PTR_WIDTH_FILE)
                      && run.settings().isChosen(SamosaOptions.PTR_WIDTHS),
              "ptrWidthFile replaces it");

  public static final Option<String> PTR_WIDTH_FILE =
      Option.file(
              "ptrWidthFile",
              "For samosa2 and samosa3: table of wave height (m) and the width of both responses (gates"
                  + " and beams), in place of ptrWidths. It must suit the burst window.")
          .unless(FOR_NUMERICAL);

  public static final Option<Double> AZIMUTH_PTR_WIDTH =
      Option.number(
              "azimuthPtrWidth",
              0.2,
              2,
              "beams",
              "For samosa2 and samosa3: standard deviation of the along-track response. Unset: 0.3831,"
                  + " times the burst window's widening.")
          .unless(FOR_NUMERICAL)
          .unless(FOR_TABLED_WIDTHS);

  public static final Option<Boolean> WHOLE_BEAMS =
      Option.flag(
              "wholeBeams",
              false,
              "For samosa2 and samosa3: mask each Doppler beam of the model as a whole, which matches EUMETSAT's ranges, rather than look by look.")
          .unless(FOR_NUMERICAL);

  public static final Option<Double> SKEWNESS =
      Option.number("skewness", -0.5, 0.5, "", "Skewness of the surface elevation.").orElse(0.0);

  public static final Option<Double> SURFACE_SLOPE =
      Option.number(
              "surfaceSlope", -5, 5, "m/km", "Slope of the surface along the track, rising ahead.")
          .orElse(0.0);

  public static final Option<Double> MEAN_SQUARE_SLOPE =
      Option.number(
          "meanSquareSlope",
          1e-6,
          1,
          "",
          "Mean square slope of the surface. Unset: backscatter is the same at all angles.");

  public static final Option<Boolean> ELLIPTICAL_ANTENNA =
      Option.flag(
          "ellipticalAntenna",
          true,
          "Use the antenna's two beam widths rather than one circular beam.");

  public static final Option<DopplerCentre> DOPPLER_CENTRE =
      Option.choice(
          "dopplerCentre",
          DopplerCentre.RECORDED,
          "Centre of the model's looks: as the product records them (else nadir), at zero Doppler,"
              + " or on the antenna's boresight.");

  public static final Option<Integer> NEIGHBOURS =
      Option.integer(
              "neighbours", 0, 100, "Records on each side that are aligned for the first guess.")
          .orElse(0);

  public static final Option<Boolean> INTERFERENCE_MASKING =
      Option.flag(
          "interferenceMasking",
          false,
          "Leave gates with bright off-nadir targets out of the fit.");

  public static final Option<Boolean> SPECULAR_FIT =
      Option.flag("specularFit", false, "Fit peaky echoes again, with the mean square slope free.");

  private SamosaOptions() {}
}
