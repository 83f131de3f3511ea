package org.snapaltimetry.core;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/**
 * The code of a {@link Finding}, with the estimates that it touches and what is done about them.
 */
// The set of estimates is unmodifiable.
@SuppressWarnings("ImmutableEnumChecker")
public enum Concern {
  OTHER(Remedy.NONE, "A warning from a later release, or from a program of yours"),
  IDLE_OPTION(Remedy.NONE, "An option changes nothing in this run"),
  IDLE_SEA_LEVEL_OPTION(Remedy.NONE, "So does an option of the sea level"),
  USERS_WORD(
      Remedy.NONE,
      "You overruled the product, or a place or station of yours was mended or is not reached"),
  PLATFORM_NOTICE(
      Remedy.NONE, "A state on board that the ground segment mends, or reports by another mark"),
  UNTRIED_FORMAT(
      Remedy.NONE, "The product is read by rules that no real file of its kind has confirmed"),
  GEOID_GRID(Remedy.NONE, "Your geoid has gaps, or differs from the product's"),
  LAND_MASK_GRID(Remedy.NONE, "Your mask misses the track, or differs from the product's"),
  KNOWN_BIAS(
      Remedy.CORRECTED,
      "A published bias, or a fault of an earlier release, is taken out",
      Estimate.HEIGHT,
      Estimate.BACKSCATTER),
  RELOCATED(
      Remedy.CORRECTED, "The agency has moved records to their echoing point", Estimate.HEIGHT),
  EDITED_RANGE(
      Remedy.CORRECTED,
      "The range or the altitude was edited, and the heights follow",
      Estimate.HEIGHT),
  SUBSTITUTE(
      Remedy.CORRECTED,
      "What the product lacks is derived from its other variables, or from its maker's defaults",
      Estimate.HEIGHT,
      Estimate.WAVES,
      Estimate.BACKSCATTER),
  UNKNOWN_SATELLITE(
      Remedy.CORRECTED,
      "The satellite is new, so sigma0 follows the product's own scale and gives no wind",
      Estimate.BACKSCATTER),
  NOMINAL_VALUE(
      Remedy.WITHIN_UNCERTAINTY,
      "A nominal value stands in, with an error far below a record's noise",
      Estimate.HEIGHT,
      Estimate.WAVES,
      Estimate.BACKSCATTER),
  SCALE_FACTOR(
      Remedy.WITHIN_UNCERTAINTY,
      "Our scale factor is not the product's; sigma0_uncertainty holds the difference",
      Estimate.BACKSCATTER),
  LOST_RCS(
      Remedy.MISSING,
      "An earlier release stored a cross section that was too low",
      Estimate.BACKSCATTER),
  LACKING_CORRECTIONS(
      Remedy.MISSING,
      "Corrections are lacking, and so is each height that needs them",
      Estimate.HEIGHT),
  MEAN_SEA_SURFACE_GRID(
      Remedy.MISSING, "Your mean sea surface has gaps, where there is no ssha", Estimate.HEIGHT),
  NO_SIGMA0(Remedy.MISSING, "The gains are lacking or known to be wrong", Estimate.BACKSCATTER),
  GUESSED_WINDOW(
      Remedy.MISSING, "Nothing states the burst window; waveformWindow does", Estimate.WAVES),
  UNMARKED_SURFACES(
      Remedy.FLAGGED,
      "The L2 was stored without marks of ice and rain. Ice is told by its mirror-like echoes, and rain cannot be",
      Estimate.HEIGHT,
      Estimate.WAVES,
      Estimate.BACKSCATTER),
  BAD_TIMES(
      Remedy.FLAGGED,
      "Some records have a missing, repeated or stray time",
      Estimate.HEIGHT,
      Estimate.WAVES,
      Estimate.BACKSCATTER),
  BAD_RECORDS(
      Remedy.FLAGGED,
      "Some records or bursts are marked as bad, impossible, lost, out of focus, or outside a table of yours",
      Estimate.HEIGHT,
      Estimate.WAVES,
      Estimate.BACKSCATTER),
  PREDICTED_ORBIT(
      QualityFlag.COARSE_ORBIT,
      "The orbit is a predicted one; orbitFile replaces it",
      Estimate.HEIGHT),
  NO_CALIBRATION(
      QualityFlag.UNCALIBRATED,
      "CAL1 or CAL2 is not applied; for CryoSat-2, calFile supplies both",
      Estimate.HEIGHT,
      Estimate.WAVES,
      Estimate.BACKSCATTER),
  OSCILLATOR_ERROR(
      QualityFlag.UNCALIBRATED,
      "Sentinel-3B's oscillator correction is wrong before baseline 005; oscillatorFile replaces it",
      Estimate.HEIGHT),
  RANGE_CHECK(
      QualityFlag.FAILED_CHECK,
      "The range is further from the agency's than the presets explain",
      Estimate.HEIGHT),
  SWH_CHECK(QualityFlag.FAILED_CHECK, "So is the wave height", Estimate.WAVES),
  SIGMA0_CHECK(QualityFlag.FAILED_CHECK, "So is sigma0", Estimate.BACKSCATTER),
  WEAK_ECHOES(
      QualityFlag.FAILED_CHECK,
      "The sea's echoes are far weaker than any real one",
      Estimate.BACKSCATTER),
  MIRRORED_ECHOES(
      QualityFlag.FAILED_CHECK,
      "The sea's echoes have their tail ahead of their edge",
      Estimate.HEIGHT,
      Estimate.WAVES,
      Estimate.BACKSCATTER),
  MISPLACED_EDGE(
      QualityFlag.FAILED_CHECK,
      "The sea's edge is far from the tracker's gate. Heights that the geoid or the agency bears out stay good",
      Estimate.HEIGHT),
  HEIGHTS_DISAGREE(
      QualityFlag.FAILED_CHECK,
      "The agency's heights do not follow from its altitude and range",
      Estimate.HEIGHT),
  GRID_DISAGREES(
      QualityFlag.FAILED_CHECK,
      "Your mean sea surface is over 0.5 m from the product's; gridEllipsoid vouches for it",
      Estimate.HEIGHT),
  UNSTATED_ELLIPSOID(
      QualityFlag.UNSETTLED,
      "Nothing tells the ellipsoid of your mean sea surface; gridEllipsoid does",
      Estimate.HEIGHT),
  UNSETTLED_RANGE(
      QualityFlag.UNSETTLED,
      "A convention of the range is guessed. A self-check that passes settles it",
      Estimate.HEIGHT),
  UNSETTLED_POWER(
      QualityFlag.UNSETTLED,
      "A gain or a scale is guessed. A self-check that passes settles it",
      Estimate.BACKSCATTER),
  LOST_FLAGS(
      QualityFlag.UNSETTLED,
      "The file has lost the agency's marks of failed fits",
      Estimate.HEIGHT,
      Estimate.WAVES,
      Estimate.BACKSCATTER),
  WRONG_HEIGHTS(
      QualityFlag.KNOWN_FAULT,
      "A rewrite of the file, or an earlier release, has spoilt the heights",
      Estimate.HEIGHT),
  EARLY_GATE(
      QualityFlag.KNOWN_FAULT,
      "Release 1.0.0 took Sentinel-3's bursts one gate early. Reading such an L2 mends that",
      Estimate.HEIGHT),
  WRONG_WAVES(
      QualityFlag.KNOWN_FAULT,
      "The model does not suit how the waveforms were made",
      Estimate.WAVES),
  WRONG_SIGMA0(
      QualityFlag.KNOWN_FAULT,
      "Sigma0 has an error that cannot be taken out",
      Estimate.BACKSCATTER);

  /** What becomes of the values that a finding touches. */
  public enum Remedy {
    CORRECTED,
    WITHIN_UNCERTAINTY,
    FLAGGED,
    MISSING,
    NONE
  }

  private final Remedy remedy;
  private final int mask;
  private final String meaning;
  private final Set<Estimate> touched;

  /** Whoever makes the finding applies the remedy. */
  Concern(Remedy remedy, String meaning, Estimate... touched) {
    this(remedy, 0, meaning, touched);
  }

  /** The finding itself flags every record. */
  Concern(QualityFlag flag, String meaning, Estimate... touched) {
    this(Remedy.FLAGGED, flag.mask(), meaning, touched);
  }

  Concern(Remedy remedy, int mask, String meaning, Estimate... touched) {
    this.remedy = remedy;
    this.mask = mask;
    this.meaning = meaning;
    this.touched = Set.of(touched);
  }

  public Remedy remedy() {
    return remedy;
  }

  public String meaning() {
    return meaning;
  }

  public boolean touches(Estimate estimate) {
    return touched.contains(estimate);
  }

  /** The flag that it sets on an estimate along the whole track, or 0. */
  public int flagOf(Estimate estimate) {
    return touches(estimate) ? mask : 0;
  }

  /** The name in the attribute {@code warning_codes}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A code of a later release is {@link #OTHER}. */
  public static Concern withId(String id) {
    return Arrays.stream(values()).filter(known -> known.id().equals(id)).findFirst().orElse(OTHER);
  }

  public Finding finding(String warning) {
    return new Finding(this, warning);
  }
}
