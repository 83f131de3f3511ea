package org.snapaltimetry.core.options;

import java.util.List;
import java.util.Map;
import org.snapaltimetry.core.internal.sealevel.Limits;
import org.snapaltimetry.core.internal.sealevel.SeaStateBias;

/** What finishes an L2 as sea level: grids, wind, sea state bias, timing and editing. */
public final class SeaLevelOptions {
  public static final Option<String> MEAN_SEA_SURFACE_FILE =
      Option.file(
          "meanSeaSurfaceFile",
          "A netCDF or GTX grid of the mean sea surface, for ssha. It replaces the product's.");

  public static final Option<String> GEOID_FILE =
      Option.file(
          "geoidFile",
          "A netCDF or GTX grid of the geoid, for height_above_geoid. It replaces the product's.");

  /** The ellipsoid of a mean sea surface. */
  public enum GridEllipsoid {
    AUTO,
    WGS84,
    TOPEX
  }

  /** How a geoid treats the permanent tide. */
  public enum TideSystem {
    AUTO,
    MEAN_TIDE,
    ZERO_TIDE,
    TIDE_FREE
  }

  public static final Option<GridEllipsoid> GRID_ELLIPSOID =
      Option.choice(
          "gridEllipsoid",
          GridEllipsoid.AUTO,
          "The ellipsoid of meanSeaSurfaceFile. auto: as the grid states it, or as the product's own surface implies; else heights are flagged.");

  public static final Option<TideSystem> GEOID_TIDE_SYSTEM =
      Option.choice(
          "geoidTideSystem",
          TideSystem.AUTO,
          "That of geoidFile, which is converted to mean tide. auto: by its attribute tide_system; else it is used as it stands.");

  public static final Option<String> LAND_MASK_FILE =
      Option.file(
          "landMaskFile",
          "A netCDF or GTX grid that sets the surface, and so the waves' motion and the corrections:"
              + " 0 water and 1 land, unless its attributes say otherwise.");

  public static final Option<Double> WIND_SIGMA0_OFFSET =
      Option.number(
          "windSigma0Offset",
          -50,
          50,
          "dB",
          "Brings sigma0 to the wind model's level. Unset: built in for Sentinel-3; CryoSat-2 and"
              + " OCOG then get no wind.");

  public static final Option<String> SSB_COEFFICIENTS =
      Option.text(
          "ssbCoefficients",
          text -> SeaStateBias.parse(text).toString(),
          "a,b,c,d of the sea state bias H (a + b H + c U + d U^2), used in place of the"
              + " product's. Unset: a built-in model, where the product has no bias.");

  public static final Option<Double> TIME_TAG_BIAS =
      Option.number(
              "timeTagBias",
              -20,
              20,
              "ms",
              "Added to the time; the altitude and the heights follow by the altitude rate.")
          .orElse(0.0);

  public static final Option<String> EDIT_LIMITS =
      Option.text(
          "editLimits",
          text -> Limits.parse(text).toString(),
          "Limits at sea on any variables, such as ssha=-1:1,swh=:12,sigma0=none. Other variables"
              + " keep RADS's limits, unless the list starts with none.");

  /** The options that describe a grid, each with the option that names it. */
  public static final Map<Option<?>, Option<String>> OF_GRIDS =
      Map.of(GRID_ELLIPSOID, MEAN_SEA_SURFACE_FILE, GEOID_TIDE_SYSTEM, GEOID_FILE);

  private SeaLevelOptions() {}

  static List<Step.Group> groups() {
    return List.of(
        OptionGroups.of(
            "Grids",
            MEAN_SEA_SURFACE_FILE,
            GRID_ELLIPSOID,
            GEOID_FILE,
            GEOID_TIDE_SYSTEM,
            LAND_MASK_FILE),
        OptionGroups.of(
            "Sea level", WIND_SIGMA0_OFFSET, SSB_COEFFICIENTS, TIME_TAG_BIAS, EDIT_LIMITS),
        new Step.Group("L2", L2Options.BUDGET));
  }
}
