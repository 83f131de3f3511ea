package org.snapaltimetry.core.internal.series;

import java.util.Locale;

/** The bits of a water level's {@code quality}. A level with none is good. */
public enum LevelFlag {
  NO_CORRECTIONS(
      1,
      "the inputs lack the station's corrections, so only height_uncorrected has a value (corrections none makes that the height)"),
  OUTSIDE(
      2,
      "the track crosses between two records, so the nearer one is used (see the column distance)"),
  OTHER_METHOD(
      4,
      "another retracker, kind of echo or option than in the station's other rows may make a step"),
  RIVAL_VERSIONS(
      8,
      "an overpass is given with different options, and each has a row (see the column options)"),
  UNSUITED_RETRACKER(16, "OCOG was asked for at sea, where it is some 0.4 m too high");

  private final int mask;
  private final String description;

  LevelFlag(int mask, String description) {
    this.mask = mask;
    this.description = description;
  }

  public int mask() {
    return mask;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }

  int maskIf(boolean set) {
    return set ? mask : 0;
  }
}
