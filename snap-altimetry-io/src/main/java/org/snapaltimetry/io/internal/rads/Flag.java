package org.snapaltimetry.io.internal.rads;

import java.util.stream.Stream;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;

/** The bits of RADS's flag word that we can tell. The others stay clear. */
enum Flag {
  SAR_MODE(0),
  CONTINENTAL_ICE(2),
  LAND(4),
  NOT_OCEAN(5),
  RAIN_OR_ICE(7),
  RAIN(8),
  BAD_RANGE(11),
  BAD_SWH(12),
  BAD_SIGMA0(13),
  DEGRADED_ORBIT(15);

  private final int bit;

  Flag(int bit) {
    this.bit = bit;
  }

  /** As a short, so the last is negative and a sum of masks is the word as RADS stores it. */
  int mask() {
    return (short) (1 << bit);
  }

  int maskIf(boolean set) {
    return set ? mask() : 0;
  }

  /** Whether a flag word leaves a row its anomaly, as RADS's own editing does. */
  static boolean admitAnomaly(int word) {
    return Stream.of(NOT_OCEAN, RAIN_OR_ICE, BAD_RANGE, DEGRADED_ORBIT)
        .noneMatch(flag -> (word & flag.mask()) != 0);
  }

  /** The bits for a mean's surface, and for the flags of its height, wave height and sigma0. */
  static int of(SurfaceClass surface, boolean marine, int height, int waves, int sigma0) {
    boolean rain = QualityFlag.RAIN.isSet(height | waves | sigma0);
    int orbit = QualityFlag.maskOf(QualityFlag.COARSE_ORBIT, QualityFlag.PLATFORM_STATE);
    int ownBits = QualityFlag.maskOf(QualityFlag.COARSE_ORBIT, QualityFlag.RAIN);
    return NOT_OCEAN.maskIf(!marine)
        | LAND.maskIf(!marine && surface != SurfaceClass.INLAND_WATER)
        | CONTINENTAL_ICE.maskIf(surface == SurfaceClass.LAND_ICE)
        | RAIN_OR_ICE.maskIf(rain || surface.isSeaIce())
        | RAIN.maskIf(rain)
        | BAD_RANGE.maskIf((height & ~ownBits) != 0)
        | BAD_SWH.maskIf(waves != 0)
        | BAD_SIGMA0.maskIf(sigma0 != 0)
        | DEGRADED_ORBIT.maskIf((height & orbit) != 0);
  }
}
