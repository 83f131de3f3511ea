package org.snapaltimetry.core.internal.geometry;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import org.junit.Test;

/** The ellipsoid against its defining figures. */
public class Wgs84Test {
  @Test
  public void geodeticCoordinatesSurviveTheRoundTrip() {
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      Wgs84.Geodetic place =
          new Wgs84.Geodetic(
              180 * random.nextDouble() - 90,
              360 * random.nextDouble() - 180,
              9e5 * random.nextDouble());
      Wgs84.Geodetic back = Wgs84.geodetic(place.position());
      assertEquals(place.latitude(), back.latitude(), 1e-10);
      assertEquals(place.longitude(), back.longitude(), 1e-10);
      assertEquals(place.height(), back.height(), 1e-6);
    }
  }

  @Test
  public void matchesPublishedFigures() {
    assertEquals(6_356_752.3142, new Wgs84.Geodetic(90, 0, 0).position().getZ(), 1e-4);
    assertEquals(0.700, Wgs84.toTopex(0), 1e-6);
    assertEquals(0.7137, Wgs84.toTopex(-90), 1e-4);
    // Sentinel-3's measured Earth-fixed speed at 22 N; 15 m/s is 0.01 dB of sigma0.
    assertEquals(7546.5, Wgs84.orbitalSpeed(22, 805e3, 98.65), 15);
  }
}
