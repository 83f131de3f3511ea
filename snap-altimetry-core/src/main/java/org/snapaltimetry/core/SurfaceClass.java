package org.snapaltimetry.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.snapaltimetry.core.internal.track.Plausible;

/** The values of {@link Field#SURFACE_CLASS}. The first four are those of the surface type too. */
public enum SurfaceClass {
  OCEAN(0),
  INLAND_WATER(1),
  LAND_ICE(2),
  LAND(3),
  LEAD(4),
  FLOE(5),
  /** Among sea ice, and neither clearly a lead nor a floe. */
  SEA_ICE(6),
  UNKNOWN(7);

  private static final List<SurfaceClass> BY_CODE = List.of(values());

  private final int code;

  SurfaceClass(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  /** The name in CF's {@code flag_meanings} and in SNAP's index coding. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Any number that is no code is unknown. */
  public static SurfaceClass withCode(double code) {
    return code >= 0 && code < BY_CODE.size() ? BY_CODE.get((int) code) : UNKNOWN;
  }

  /** A record's class; in a table that has none, what its surface type says. */
  public static SurfaceClass of(Table records, int record) {
    return withCode(
        records.get(
            records.has(Field.SURFACE_CLASS) ? Field.SURFACE_CLASS : Field.SURFACE_TYPE, record));
  }

  /**
   * Whether a record has the tides of the sea. If its class is unknown, its surface type decides,
   * and else whether it could be at sea level.
   */
  public static boolean isMarine(Table records, int record) {
    SurfaceClass surface = of(records, record);
    if (surface != UNKNOWN) {
      return surface.isSea();
    }
    double type = records.get(Field.SURFACE_TYPE, record);
    return Double.isNaN(type) ? Plausible.atSeaLevel(records, record) : type == OCEAN.code;
  }

  /** Whether a record is processed as the open sea: it is that, or is most likely so. */
  public static boolean mayBeOpenSea(Table records, int record) {
    return !of(records, record).isSeaIce() && isMarine(records, record);
  }

  /** Whether it lies in the pack, as a lead does too. */
  public boolean isSeaIce() {
    return this == LEAD || this == FLOE || this == SEA_ICE;
  }

  /** Whether it is the sea, open or frozen. */
  public boolean isSea() {
    return this == OCEAN || isSeaIce();
  }

  /** Whether its height is the sea's own. */
  public boolean isSeaSurface() {
    return this == OCEAN || this == LEAD;
  }

  /** The commonest of some classes; of equals, the first in the order of their codes. */
  public static SurfaceClass commonest(List<SurfaceClass> classes) {
    int[] counts = new int[BY_CODE.size()];
    classes.forEach(surface -> counts[surface.code]++);
    return Collections.max(BY_CODE, Comparator.comparingInt(surface -> counts[surface.code]));
  }

  /** Whether the width of a leading edge can be that of waves. */
  public boolean mayHaveWaves() {
    return this == OCEAN || this == INLAND_WATER || this == UNKNOWN;
  }
}
