package org.snapaltimetry.core.internal.surface;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.options.Region;

/**
 * Where and when there can be sea ice: a generous outline of its greatest extent. Elsewhere a
 * mirror-like echo is calm water.
 */
public final class FreezingSeas {
  /** From the first month through the new year to the last. */
  private record Sea(Region box, Month first, Month last) {
    boolean freezesIn(Month month) {
      return month.compareTo(first) >= 0 || month.compareTo(last) <= 0;
    }
  }

  private static final Sea SOUTHERN_OCEAN = always(-180, -90, 180, -53);
  private static final Sea HIGH_ARCTIC = always(-180, 72, 180, 90);

  /** All longitudes but those of the Norwegian Sea. */
  private static final Sea ARCTIC = always(32, 63, -10, 72);

  private static final List<Sea> SEAS =
      List.of(
          SOUTHERN_OCEAN,
          HIGH_ARCTIC,
          ARCTIC,
          // Hudson Bay, Labrador, the Gulf of St Lawrence and southern Greenland.
          new Sea(new Region(-100, 45, -35, 63), Month.NOVEMBER, Month.JULY),
          // The Sea of Okhotsk and the Bering Sea.
          new Sea(new Region(130, 42, -150, 63), Month.NOVEMBER, Month.JUNE),
          // The Baltic, the Sea of Azov and the Bohai Sea.
          new Sea(new Region(10, 53, 31, 66), Month.DECEMBER, Month.MAY),
          new Sea(new Region(30, 45, 40, 48), Month.DECEMBER, Month.MARCH),
          new Sea(new Region(117, 37, 126, 41), Month.DECEMBER, Month.MARCH));

  private static final LocalDate EPOCH = LocalDate.of(2000, 1, 1);
  private static final double DAY_SECONDS = 86_400;

  private FreezingSeas() {}

  private static Sea always(double west, double south, double east, double north) {
    return new Sea(new Region(west, south, east, north), Month.JANUARY, Month.DECEMBER);
  }

  /** Whether one of them holds a record's place at its time. */
  public static boolean hold(Table records, int record) {
    double latitude = records.get(Field.LATITUDE, record);
    double longitude = records.get(Field.LONGITUDE, record);
    for (Sea sea : SEAS) {
      if (sea.box.contains(latitude, longitude)) {
        int day = (int) Math.floor(records.get(Field.TIME, record) / DAY_SECONDS);
        return sea.freezesIn(EPOCH.plusDays(day).getMonth());
      }
    }
    return false;
  }
}
