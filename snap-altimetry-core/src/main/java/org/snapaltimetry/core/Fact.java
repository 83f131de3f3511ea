package org.snapaltimetry.core;

import java.util.function.Function;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.SeaLevelOptions;

/** A typed value in a {@link Header}, which a later step needs. It is stored among the notes. */
public record Fact<T>(String name, Function<String, T> parser, Function<T, String> formatter) {
  /** The decibels that the product states as the system bias of these echoes' sigma0. */
  public static final Fact<Double> SIGMA0_SYSTEM_BIAS = number("sigma0_system_bias");

  /** The decibels that the agency adds to its own sigma0 for its wind. */
  public static final Fact<Double> WIND_BIAS = number("sigma0_wind_bias");

  /** The decibels by which our sigma0 scale factor exceeds the product's. */
  public static final Fact<Double> SCALE_FACTOR_EXCESS = number("scale_factor_excess");

  /** Whether sigma0 holds the atmosphere's attenuation. */
  public static final Fact<Boolean> SIGMA0_ATMOSPHERE =
      new Fact<>("sigma0_atmosphere", "included"::equals, has -> has ? "included" : "not included");

  public static final Fact<L2Options.Ellipsoid> ELLIPSOID =
      new Fact<>("ellipsoid", L2Options.ELLIPSOID::parse, Enum::name);

  /** Whether the surface classes are from finer masks than the surface types, and overrule them. */
  public static final Fact<Boolean> FINE_MASK =
      new Fact<>("surface_mask", "fine"::equals, fine -> fine ? "fine" : "coarse");

  /** The satellite, if it is none of the {@link Mission}s and has the constants of one. */
  public static final Fact<String> SATELLITE = text("satellite");

  /** The release that computed an L2's values, if it is not the one that wrote the file. */
  public static final Fact<String> COMPUTED_BY = text("computed_by");

  /** The published bias that has been taken out of the range and the time, with its source. */
  public static final Fact<String> BIAS_REMOVED = text("bias_removed");

  /** Whether the bursts are simulated ones that need no calibration. */
  public static final Fact<Boolean> IDEAL_RECEIVER =
      new Fact<>("ideal_receiver", Boolean::valueOf, String::valueOf);

  /** What the user states of the mean sea surface that is about to be read. */
  public static final Fact<SeaLevelOptions.GridEllipsoid> GRID_ELLIPSOID =
      of(SeaLevelOptions.GRID_ELLIPSOID, "stated_grid_ellipsoid");

  /** What the user states of the geoid that is about to be read. */
  public static final Fact<SeaLevelOptions.TideSystem> GEOID_TIDE_SYSTEM =
      of(SeaLevelOptions.GEOID_TIDE_SYSTEM, "stated_geoid_tide_system");

  private static <T> Fact<T> of(Option<T> option, String name) {
    return new Fact<>(name, option::parse, option::format);
  }

  private static Fact<String> text(String name) {
    return new Fact<>(name, text -> text, text -> text);
  }

  private static Fact<Double> number(String name) {
    return new Fact<>(name, Double::valueOf, String::valueOf);
  }
}
