package org.snapaltimetry.io.internal.grid;

import java.util.Locale;
import java.util.stream.Stream;
import org.snapaltimetry.core.options.SeaLevelOptions.TideSystem;

/** Brings a geoid to the mean-tide system of altimetry's heights (Ekman, 1989). */
final class PermanentTide {
  /** The Love number that tide-free models assume. */
  private static final double LOVE_K = 0.3;

  private PermanentTide() {}

  /** The system that an attribute names, as ICGEM's {@code tide_free} does; else AUTO. */
  static TideSystem named(String words) {
    String name = words.strip().toUpperCase(Locale.ROOT).replaceAll("[- ]", "_");
    return Stream.of(TideSystem.values())
        .filter(system -> system.name().equals(name))
        .findFirst()
        .orElse(TideSystem.AUTO);
  }

  /** In metres, to be added to the geoid at a latitude in degrees. */
  static double toMean(TideSystem system, double latitude) {
    double direct = 0.099 - 0.296 * Math.pow(Math.sin(Math.toRadians(latitude)), 2);
    return switch (system) {
      case ZERO_TIDE -> direct;
      case TIDE_FREE -> (1 + LOVE_K) * direct;
      case AUTO, MEAN_TIDE -> 0;
    };
  }
}
