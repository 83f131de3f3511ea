package org.snapaltimetry.core;

import java.util.Arrays;
import java.util.Locale;

/** The bits of {@link Field#QUALITY_FLAG}, and of each {@link Estimate}'s own flag. */
public enum QualityFlag {
  BAD_INPUT(1, "The input record is degraded, or lacks its position, range or gain"),
  BAD_TIME(2, "The time is missing, repeated or earlier than the record before"),
  NO_ECHO(4, "The waveform is missing or holds no power above the noise"),
  INCOMPLETE_STACK(8, "Bursts are missing, at a gap or an end of the track"),
  FIT_FAILED(16, "The retracker found no solution inside its bounds"),
  HIGH_MISFIT(32, "The model does not describe the echo"),
  TOO_FEW_VALUES(64, "Too few good records went into the average"),
  PLATFORM_STATE(128, "The product reports a manoeuvre, or invalid navigation or timing"),
  SSHA_OUT_OF_LIMITS(256, "The sea level anomaly is outside its editing limits"),
  SWH_OUT_OF_LIMITS(512, "The wave height is outside its editing limits"),
  SIGMA0_OUT_OF_LIMITS(1024, "Sigma0 or the wind speed is outside its editing limits"),
  CORRECTION_OUT_OF_LIMITS(2048, "A geophysical correction is outside its editing limits"),
  OTHER_OUT_OF_LIMITS(4096, "A spread or another variable is outside its editing limits"),
  GRATING_LOBE(8192, "The focused echo is the ghost of a brighter one along the track"),
  RAIN(1 << 14, "The product reports rain"),
  COARSE_ORBIT(1 << 15, "The orbit is a predicted or on-board one, too coarse for heights"),
  UNSUITED_RETRACKER(1 << 16, "The retracker gives no sound value on this surface"),
  UNKNOWN_SURFACE(1 << 17, "Nothing settles whether the record lies on the open sea"),
  NOT_RELOCATED(1 << 18, "The height of land ice is not moved from nadir to the echoing point"),
  AMBIGUOUS_PLACE(
      1 << 19, "The echoing point is in doubt, as where a SARIn phase may have wrapped"),
  SSH_SPREAD_TOO_HIGH(1 << 20, "ssh_spread is outside its editing limits"),
  SWH_SPREAD_TOO_HIGH(1 << 21, "swh_spread is outside its editing limits"),
  SIGMA0_SPREAD_TOO_HIGH(1 << 22, "sigma0_spread is outside its editing limits"),
  AGENCY_DOUBT(1 << 23, "The agency's own quality flag rejects the value"),
  UNCALIBRATED(1 << 24, "A calibration of the instrument is missing or wrong"),
  FAILED_CHECK(1 << 25, "A check of the whole product has found a fault"),
  UNSETTLED(1 << 26, "The value hangs on something that had to be guessed"),
  KNOWN_FAULT(1 << 27, "The value has a known error that cannot be taken out");

  /** The bits that editing sets. */
  public static final int EDITING =
      maskOf(
          SSHA_OUT_OF_LIMITS,
          SWH_OUT_OF_LIMITS,
          SIGMA0_OUT_OF_LIMITS,
          CORRECTION_OUT_OF_LIMITS,
          OTHER_OUT_OF_LIMITS,
          SSH_SPREAD_TOO_HIGH,
          SWH_SPREAD_TOO_HIGH,
          SIGMA0_SPREAD_TOO_HIGH);

  /** The bits that follow from the surface, and say nothing against the range. */
  public static final int SURFACE = maskOf(UNSUITED_RETRACKER, UNKNOWN_SURFACE, NOT_RELOCATED);

  /** The bits that only a track's findings set, and that go when those do. */
  public static final int FINDINGS = maskOf(FAILED_CHECK, UNSETTLED, KNOWN_FAULT);

  /** The bits that judge a value which was measured soundly. The others say that it was not. */
  public static final int DOUBTS =
      EDITING | SURFACE | FINDINGS | maskOf(RAIN, COARSE_ORBIT, AGENCY_DOUBT, UNCALIBRATED);

  private final int mask;
  private final String description;

  QualityFlag(int mask, String description) {
    this.mask = mask;
    this.description = description;
  }

  public static int maskOf(QualityFlag... flags) {
    return Arrays.stream(flags).mapToInt(QualityFlag::mask).reduce(0, (a, b) -> a | b);
  }

  /** Whether a value with these flags was measured soundly, whatever doubts it carries. */
  public static boolean isMeasured(int flags) {
    return (flags & ~DOUBTS) == 0;
  }

  public int mask() {
    return mask;
  }

  /** The name in CF's {@code flag_meanings} and in SNAP's flag coding. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }

  /** Whether this bit is set in a value of the flag field. */
  public boolean isSet(double flags) {
    return ((int) flags & mask) != 0;
  }
}
