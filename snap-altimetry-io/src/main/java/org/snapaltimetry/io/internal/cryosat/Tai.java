package org.snapaltimetry.io.internal.cryosat;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;

/** Converts between TAI and UTC, both as seconds since 2000-01-01 in days of 86,400 seconds. */
final class Tai {
  static final int SECONDS_PER_DAY = 86_400;
  static final LocalDate EPOCH = LocalDate.of(2000, 1, 1);

  private static final int OFFSET_AT_EPOCH = 32;

  /** The UTC midnights at which TAI - UTC grew by one second. */
  private static final double[] STEPS =
      Stream.of("2006-01-01", "2009-01-01", "2012-07-01", "2015-07-01", "2017-01-01")
          .mapToDouble(day -> secondsAt(LocalDate.parse(day)))
          .toArray();

  private Tai() {}

  static double secondsAt(LocalDate midnight) {
    return (double) ChronoUnit.DAYS.between(EPOCH, midnight) * SECONDS_PER_DAY;
  }

  /** A leap second has no count of its own, so it repeats the last second of its day. */
  static double toUtc(double tai) {
    int offset = OFFSET_AT_EPOCH;
    for (double step : STEPS) {
      if (tai - offset >= step) {
        offset++;
      }
    }
    return tai - offset;
  }

  static double fromUtc(double utc) {
    int offset = OFFSET_AT_EPOCH;
    for (double step : STEPS) {
      if (utc >= step) {
        offset++;
      }
    }
    return utc + offset;
  }
}
