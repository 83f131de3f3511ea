package org.snapaltimetry.core.options;

import java.util.List;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.internal.step.StepRun;
import org.snapaltimetry.core.internal.track.Provenance;

/** What is made of the retracked values: heights, sigma0 and averages. */
public final class L2Options {
  /** The corrections that {@code ssh} applies. */
  public enum CorrectionSet {
    OCEAN,
    OCEAN_WITHOUT_SSB,
    INLAND
  }

  /** The ellipsoid that heights refer to. */
  public enum Ellipsoid {
    WGS84,
    TOPEX
  }

  /** How the sigma0 scale factor is found. */
  public enum Sigma0Method {
    RADAR_EQUATION,
    CRYOSAT_NOTE,
    RADS,
    PRODUCT,
    BASELINE_006_2
  }

  public static final Option<Double> OCOG_THRESHOLD =
      Option.number(
          "ocogThreshold",
          0.01,
          0.99,
          "",
          "Share of the OCOG amplitude that marks the surface. Unset: 0.8 for SAR, 0.3 for"
              + " pulse-limited waveforms.");

  public static final Option<String> CORRECTIONS_FILE =
      Option.file(
          "correctionsFile",
          "A product of the same pass, such as its L2, for the corrections that the input lacks.");

  public static final Option<CorrectionSet> CORRECTION_SET =
      Option.choice(
          "correctionSet",
          CorrectionSet.OCEAN,
          "ocean: every correction at sea, and the inland set elsewhere; ocean-without-ssb: the same"
              + " without the sea state bias; inland: no ocean tide, sea state or air pressure"
              + " anywhere.");

  public static final Option<Ellipsoid> ELLIPSOID =
      Option.choice("ellipsoid", Ellipsoid.WGS84, "The ellipsoid of the altitude and the heights.");

  public static final Option<Double> RANGE_BIAS =
      Option.number("rangeBias", -10, 10, "m", "Added to the range.").orElse(0.0);

  public static final Option<Double> SWH_BIAS =
      Option.number("swhBias", -5, 5, "m", "Added to the wave height.")
          .orElse(0.0)
          .unless(new Option.Idle(L2Options::lacksWaves, L2Options::whyNoWaves));

  public static final Option<Boolean> INCLUDE_WAVEFORMS =
      Option.flag("includeWaveforms", false, "Keep each waveform and its fitted model.");

  public static final Option<Sigma0Method> SIGMA0_METHOD =
      Option.choice(
          "sigma0Method",
          Sigma0Method.RADAR_EQUATION,
          "radar-equation: the physical value; cryosat-note: ESA's narrower cell for CryoSat-2 SAR;"
              + " rads: the RADS recipe for CryoSat-2 RDSAR; product: the input's scale factor;"
              + " baseline-006-2: Sentinel-3's revised constants, for data of any baseline.");

  public static final Option<Boolean> ATMOSPHERIC_CORRECTION =
      Option.flag(
          "atmosphericCorrection", true, "Add the atmospheric attenuation, where it is known.");

  public static final Option<Boolean> SYSTEM_BIAS =
      Option.flag("systemBias", false, "Add the sigma0 system bias that the input product states.");

  public static final Option<Double> SIGMA0_BIAS =
      Option.number("sigma0Bias", -50, 50, "dB", "Added to sigma0.").orElse(0.0);

  public static final Option<Boolean> RADAR_CROSS_SECTION =
      Option.flag(
          "radarCrossSection",
          false,
          "Add rcs, the cross section of a specular target at nadir. It needs pulse-limited waveforms, or SAR stacks of 12 looks at most.");

  public static final Option<Double> AVERAGE_RATE =
      Option.number("averageRate", 0.1, 40, "Hz", "Averages a second.").orElse(1.0);

  public static final Option<Double> OUTLIER_THRESHOLD =
      Option.number(
              "outlierThreshold",
              1,
              100,
              "",
              "Leave out of an average what lies more than this many robust deviations from it.")
          .orElse(3.0);

  /** What shapes the heights and the waves of any L2. A later step keeps them unless set anew. */
  public static final List<Option<?>> BUDGET =
      List.of(CORRECTION_SET, ELLIPSOID, RANGE_BIAS, SWH_BIAS);

  private L2Options() {}

  /** A retracker of ours has said so already, when its sea level is made. */
  private static boolean lacksWaves(StepRun run) {
    return !run.fields().contains(Field.SWH)
        && !(run.step() == Step.SEA_LEVEL && Provenance.isRetracked(run.header()));
  }

  private static String whyNoWaves(StepRun run) {
    return run.step().declaration().role().isRetracker()
        ? run.step().declaration().name() + " gives no wave height"
        : "the product has no wave height";
  }
}
