package org.snapaltimetry.core.internal.sealevel;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.l2.SralLink;
import org.snapaltimetry.core.internal.retrack.WidthChoice;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.SamosaOptions;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** Wind speed by the model of Abdalla (2007), with a track's sigma0 brought to its level. */
public final class Wind {

  /** In dB: the median over a whole pass of Sentinel-3A, for a track that has none. */
  private static final double USUAL_ATTENUATION = 0.16;

  /** In dB: the area of EUMETSAT's Gaussian responses, 2π × 0.513 × 0.3831 cells. */
  private static final double GAUSSIAN_AREA = Decibels.of(2 * Math.PI * 0.513 * 0.3831);

  /** In dB: that area, and the sidelobes' power, which a Gaussian model misses. */
  private static final double TRUE_RESPONSE = 1.13;

  /** Decibels to add to the sigma0 of each kind of echo. */
  private record Offsets(double sar, double pulseLimited) {
    double of(EchoLayout layout) {
      return layout.isPulseLimited() ? pulseLimited : sar;
    }
  }

  // As products of baselines 005.02 (Sentinel-3A) and 006.01 (3B) state them. Together they lead
  // from sigma0 by EUMETSAT's radar budget before baseline 006.2 to the model's level.
  private static final Map<Mission, Offsets> SYSTEM_BIASES =
      Map.of(
          Mission.SENTINEL_3A,
          new Offsets(-0.425, -1.58),
          Mission.SENTINEL_3B,
          new Offsets(-0.53, -1.74));
  private static final Map<Mission, Offsets> WIND_BIASES =
      Map.of(
          Mission.SENTINEL_3A,
          new Offsets(-0.0413, -0.0382),
          Mission.SENTINEL_3B,
          new Offsets(-0.0008, 0.02795));

  private final double offset;
  private final boolean lacksAtmosphere;

  public Wind(Header header, Settings settings) {
    offset =
        settings
            .find(SeaLevelOptions.WIND_SIGMA0_OFFSET)
            .orElseGet(
                () ->
                    Provenance.isRetracked(header)
                        ? ownOffset(header) - added(header)
                        : header.fact(Fact.WIND_BIAS).orElse(Double.NaN)
                            - Provenance.value(header, L2Options.SIGMA0_BIAS).orElse(0.0));
    lacksAtmosphere = !header.fact(Fact.SIGMA0_ATMOSPHERE).orElse(true);
  }

  /** The sigma0 in dB, at the model's level, that gives a wind in m/s. */
  public static double sigma0Of(double speed) {
    return new BrentSolver(1e-6).solve(100, sigma0 -> speed(sigma0) - speed, -20, 40);
  }

  /** In m/s at 10 m, from sigma0 in dB at the model's level. */
  static double speed(double sigma0) {
    double first = sigma0 <= 10.917 ? 46.5 - 3.6 * sigma0 : 1690 * Math.exp(-sigma0 / 2);
    return first + 1.4 * Math.pow(first, 0.096) * Math.exp(-0.32 * Math.pow(first, 1.096));
  }

  public boolean isKnown() {
    return !Double.isNaN(offset);
  }

  /** A record's wind speed; NaN if its sigma0 or the offset is unknown. */
  public double speed(Table records, int record) {
    return speed(levelled(records, record));
  }

  /** A record's sigma0 at the model's level, which is also that of RADS. */
  public double levelled(Table records, int record) {
    double attenuation =
        lacksAtmosphere ? records.get(Field.ATMOSPHERIC_ATTENUATION, record, USUAL_ATTENUATION) : 0;
    return records.get(Field.SIGMA0, record) + attenuation + offset;
  }

  /** How the wind is made, or why there is none. */
  public String describe() {
    return isKnown()
        ? String.format(
            Locale.ROOT,
            "Abdalla (2007), of sigma0 %+.3f dB%s",
            offset,
            lacksAtmosphere ? " plus the attenuation" : "")
        : "none: this sigma0's offset from the wind model is unknown; windSigma0Offset supplies it";
  }

  /** The offset of our sigma0 at its default options, or NaN. */
  private static double ownOffset(Header header) {
    Optional<Step> retracker = Provenance.step(header, Role.SEA_RETRACKER::equals);
    EchoLayout layout = header.layout();
    if (retracker.isEmpty()
        || layout.mode() == EchoLayout.Mode.LRM
        || header.has(Concern.UNKNOWN_SATELLITE)) {
      return Double.NaN;
    }
    Instrument instrument = header.instrument();
    // What a later budget has already added: nothing, or all of the revision.
    double revision =
        SralLink.riseTo0062(Instrument.of(instrument.mission())) - SralLink.riseTo0062(instrument);
    Mission mission = instrument.mission();
    if (!SYSTEM_BIASES.containsKey(mission)) {
      return Double.NaN;
    }
    double stated = SYSTEM_BIASES.get(mission).of(layout) + WIND_BIASES.get(mission).of(layout);
    return (layout.isPulseLimited() ? stated : stated - overAgencyModel(header)) - revision;
  }

  /** By how much the SAR model that was fitted reads sigma0 higher than EUMETSAT's does. */
  private static double overAgencyModel(Header header) {
    Settings fit = Provenance.settings(header, Step.SAMOSA);
    return fit.get(SamosaOptions.MODEL) == SamosaOptions.Model.NUMERICAL
        ? TRUE_RESPONSE
        : GAUSSIAN_AREA - Decibels.of(new WidthChoice(fit, header.layout()).area());
  }

  /** What the options of the Sigma0 step have put into sigma0. */
  private static double added(Header header) {
    Settings sigma0 = Provenance.settings(header, Step.SIGMA0);
    double added = sigma0.get(L2Options.SIGMA0_BIAS);
    if (sigma0.get(L2Options.SYSTEM_BIAS)) {
      added += header.fact(Fact.SIGMA0_SYSTEM_BIAS).orElse(Double.NaN);
    }
    return switch (sigma0.get(L2Options.SIGMA0_METHOD)) {
      case RADAR_EQUATION -> added;
      case BASELINE_006_2 -> added + SralLink.riseTo0062(header.instrument());
      case PRODUCT -> added - header.fact(Fact.SCALE_FACTOR_EXCESS).orElse(0.0);
      case CRYOSAT_NOTE, RADS -> Double.NaN;
    };
  }
}
