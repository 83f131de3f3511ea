package org.snapaltimetry.core;

import java.util.List;
import java.util.Optional;

/** What an altimeter measures. Each has a flag of its own, since a doubt may spare the others. */
public enum Estimate {
  HEIGHT(Field.SSH_FLAG),
  WAVES(Field.SWH_FLAG),
  BACKSCATTER(Field.SIGMA0_FLAG);

  /** Unlike {@link #values}, it is no new array each time. */
  public static final List<Estimate> ALL = List.of(values());

  private static final int OF_HEIGHT =
      QualityFlag.maskOf(
          QualityFlag.SSHA_OUT_OF_LIMITS,
          QualityFlag.CORRECTION_OUT_OF_LIMITS,
          QualityFlag.COARSE_ORBIT,
          QualityFlag.NOT_RELOCATED,
          QualityFlag.AMBIGUOUS_PLACE);

  private final Field flag;

  Estimate(Field flag) {
    this.flag = flag;
  }

  public Field flag() {
    return flag;
  }

  /** The estimate whose flag judges a field. */
  public static Optional<Estimate> of(Field field) {
    return switch (field) {
      case RANGE, SSH_UNCORRECTED, SSH, SSHA, HEIGHT_ABOVE_GEOID, SSH_SPREAD -> Optional.of(HEIGHT);
      case SWH, SWH_SQUARED, SWH_SPREAD, MEAN_WAVE_PERIOD -> Optional.of(WAVES);
      case SIGMA0, SIGMA0_SPREAD, WIND_SPEED, RCS -> Optional.of(BACKSCATTER);
      default -> Optional.empty();
    };
  }

  /** Whether a record's value of a field has no flag. */
  public static boolean isGood(Field field, Table records, int record) {
    return of(field)
            .map(estimate -> estimate.flags(records, record))
            .orElseGet(() -> (int) records.get(Field.QUALITY_FLAG, record, 0))
        == 0;
  }

  /** Whether a record has a value of this estimate. */
  public boolean isIn(Table records, int record) {
    return switch (this) {
      case HEIGHT ->
          Double.isFinite(records.get(Field.RANGE, record))
              || Double.isFinite(records.get(Field.SSH_UNCORRECTED, record))
              || Double.isFinite(records.get(Field.SSH, record))
              || Double.isFinite(records.get(Field.SSHA, record));
      case WAVES -> Double.isFinite(records.get(Field.SWH, record));
      case BACKSCATTER -> Double.isFinite(records.get(Field.SIGMA0, record));
    };
  }

  /**
   * A record's flags for this estimate. {@code quality_flag} has the last word, so that a user can
   * set and clear bits there; one that no estimate has counts for all that it can touch.
   */
  public int flags(Table records, int record) {
    int own = (int) records.get(flag, record, 0);
    if (!records.has(Field.QUALITY_FLAG)) {
      return own;
    }
    int quality = (int) records.get(Field.QUALITY_FLAG, record, 0);
    int unclaimed = quality;
    for (int i = 0; i < ALL.size() && unclaimed != 0; i++) {
      Estimate other = ALL.get(i);
      unclaimed &= other.isIn(records, record) ? ~(int) records.get(other.flag, record, 0) : -1;
    }
    return (own != 0 && isIn(records, record) ? own & quality : own)
        | (this == HEIGHT ? unclaimed : unclaimed & ~OF_HEIGHT);
  }
}
