package org.snapaltimetry.io.internal.cryosat;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.Series;

/**
 * What the name of a CryoSat-2 product says about it.
 *
 * @param type the ten-character file type, such as {@code SIR_SAR_1B}
 * @param baseline 0, A, B and so on
 */
public record ProductId(String name, String type, char baseline) {
  private static final Pattern NAME =
      Pattern.compile("CS_\\w{4}_(\\w{10})_\\d{8}T\\d{6}_\\d{8}T\\d{6}_{1,2}([0A-Z])\\w{3}");
  private static final Pattern SARIN = Pattern.compile("SIR.(SI[ND][_N](1B|FR)|[GIN]OPN1B)");
  private static final Pattern LEVEL_2 = Pattern.compile("SIR[_N]\\w{3}([_IN]2.|._2)");

  /** The families of products that can be read. */
  enum Kind {
    FBR("SIR[12]SAR_FR"),
    SAR("SIR_SAR[_N]1B"),
    LRM("SIR_LRM_1B"),
    OCEAN_SAR("SIR_[GIN]OPR1B");

    private final Pattern types;

    Kind(String types) {
      this.types = Pattern.compile(types);
    }
  }

  /** The first product name in a text, such as a header line or a file's name. */
  public static Optional<ProductId> in(String text) {
    Matcher match = NAME.matcher(text);
    return match.find()
        ? Optional.of(new ProductId(match.group(), match.group(1), match.group(2).charAt(0)))
        : Optional.empty();
  }

  /**
   * Whether it holds SIRAL's echoes or estimates. SARIn echoes and binary Level 2 count, so that
   * their users are told why they are refused.
   */
  public boolean holdsMeasurements() {
    return knownKind().isPresent() || SARIN.matcher(type).matches() || isLevel2();
  }

  boolean isLevel2() {
    return LEVEL_2.matcher(type).matches();
  }

  /** Whether it is from the ocean processor, which counts its baselines apart. */
  boolean isOcean() {
    return type.matches("SIR_[GIN]OP.*");
  }

  /** False if the file has lost its name, so that the type and the baseline are guesses. */
  boolean isStated() {
    return in(name).isPresent();
  }

  /** A fault of all Baseline D's LRM, which ESA announced on 10 February 2022. */
  boolean lacksLrmPowerCalibration() {
    return baseline == 'D' && !isOcean();
  }

  /** Refuses, by name, a product that cannot be read. */
  Kind kind() {
    return knownKind().orElseThrow(() -> new AltimetryException(refusal()));
  }

  /** Refuses to read SAR waveforms as pulse-limited. Bursts serve for either kind. */
  void requireSeries(Series series) {
    if (series == Series.PULSE_LIMITED && kind() != Kind.LRM && kind() != Kind.FBR) {
      throw new AltimetryException(
          kind() == Kind.OCEAN_SAR
              ? "the pseudo-LRM waveforms of CryoSat-2 ocean products are not supported"
              : "this " + type + " product has no pulse-limited waveforms");
    }
  }

  /** Baseline C changed the layout, the gains and the attitude. */
  boolean isBeforeC() {
    return baseline < 'C';
  }

  boolean isSecondChain() {
    return type.startsWith("SIR2");
  }

  private Optional<Kind> knownKind() {
    for (Kind kind : Kind.values()) {
      if (kind.types.matcher(type).matches()) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  private String refusal() {
    if (SARIN.matcher(type).matches()) {
      return "CryoSat-2 SARIn products (" + type + ") are not supported; SAR and LRM are";
    }
    if (isLevel2()) {
      return "CryoSat-2 Level 2 (" + type + ") is read as netCDF only, from Baseline D on";
    }
    return "CryoSat-2 products of type "
        + type
        + " are not supported; SAR FBR, SAR L1b, ocean SAR L1b, LRM L1b and Level 2 are";
  }
}
