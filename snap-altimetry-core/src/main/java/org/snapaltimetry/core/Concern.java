package org.snapaltimetry.core;

import java.util.Arrays;
import java.util.Locale;

/** The code of a {@link Finding}, with what is done about it. */
public enum Concern {
  /** A warning that has no code of its own. */
  OTHER(Remedy.NONE),
  UNKNOWN_SATELLITE(Remedy.MISSING),
  BAD_TIMES(Remedy.FLAGGED),
  GUESSED_WINDOW(Remedy.NONE),
  /** It holds for every record. */
  PREDICTED_ORBIT(Remedy.FLAGGED),
  LACKING_CORRECTIONS(Remedy.MISSING),

  EDITED_RANGE(Remedy.CORRECTED),

  MEAN_SEA_SURFACE_GRID(Remedy.NONE),
  GEOID_GRID(Remedy.NONE),
  LAND_MASK_GRID(Remedy.NONE),

  IDLE_SEA_LEVEL_OPTION(Remedy.NONE);

  /** What becomes of the values that a finding touches. */
  public enum Remedy {
    CORRECTED,
    FLAGGED,
    MISSING,
    NONE
  }

  private final Remedy remedy;

  Concern(Remedy remedy) {
    this.remedy = remedy;
  }

  public Remedy remedy() {
    return remedy;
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
