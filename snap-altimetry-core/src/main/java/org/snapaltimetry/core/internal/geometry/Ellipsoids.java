package org.snapaltimetry.core.internal.geometry;

import java.util.Arrays;
import java.util.List;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.options.L2Options;

/** Moves a track's heights from one reference ellipsoid to the other. */
public final class Ellipsoids {

  /** The fields that refer to the ellipsoid. */
  public static final List<Field> HEIGHTS =
      List.of(
          Field.ALTITUDE, Field.SSH_UNCORRECTED, Field.SSH, Field.MEAN_SEA_SURFACE, Field.GEOID);

  private Ellipsoids() {}

  public static boolean isTopex(Header header) {
    return header.fact(Fact.ELLIPSOID).filter(L2Options.Ellipsoid.TOPEX::equals).isPresent();
  }

  /** Records above WGS84, referred to the TOPEX/Poseidon ellipsoid. */
  public static Table toTopex(Table records) {
    return moved(records, 1);
  }

  /** Records of a track with this header, referred to WGS84. */
  public static Table toWgs84(Table records, Header header) {
    return isTopex(header) ? moved(records, -1) : records;
  }

  private static Table moved(Table records, int sign) {
    double[] latitudes = records.scalars(Field.LATITUDE);
    Table moved = records;
    for (Field field : HEIGHTS) {
      if (records.has(field)) {
        double[] heights = records.scalars(field).clone();
        Arrays.setAll(heights, i -> heights[i] + sign * Wgs84.toTopex(latitudes[i]));
        moved = moved.with(field, heights);
      }
    }
    return moved;
  }
}
