package org.snapaltimetry.io.internal.grid;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.options.L2Options.Ellipsoid;
import org.snapaltimetry.io.internal.netcdf.NcAttributes;

/** Finds the ellipsoid that a grid's attributes name. */
final class StatedEllipsoid {
  private static final String AXIS = "semi_major_axis";
  private static final double WGS84_AXIS = 6378137;
  private static final double TOPEX_AXIS = 6378136.3;

  /** In metres: tells the two apart even as floats, whose step there is 0.5. */
  private static final double SAME_AXIS = 0.25;

  /** A title names TOPEX as a source of data too, so the word counts only beside "ellipsoid". */
  private static final Pattern TOPEX = beside("topex|\\bt/?p\\b");

  private static final Pattern WGS84 = beside("wgs.?84|grs.?80");

  private StatedEllipsoid() {}

  private static Pattern beside(String name) {
    return Pattern.compile(
        "(%s)[^.;\\n]{0,30}ellips|ellips[^.;\\n]{0,40}(%s)".formatted(name, name));
  }

  /**
   * The variable's own number settles it. Else its words, or the file's, must agree with the grid
   * mapping, since GDAL adds one of WGS84 to any grid in degrees.
   */
  static Optional<Ellipsoid> in(
      NcAttributes variable, List<NcAttributes> mappings, NcAttributes file) {
    if (variable.number(AXIS).isPresent()) {
      return Optional.of(withAxis(variable.number(AXIS).getAsDouble()));
    }
    Set<Ellipsoid> stated = named(variable);
    if (stated.isEmpty()) {
      stated.addAll(byNumberOrName(file));
    }
    mappings.stream().limit(1).forEach(mapping -> stated.addAll(byNumberOrName(mapping)));
    if (stated.size() > 1) {
      throw new AltimetryException(
          "it names both ellipsoids; give its variable a semi_major_axis: 6378137 for WGS84, or"
              + " 6378136.3 for TOPEX/Poseidon");
    }
    return stated.stream().findFirst();
  }

  private static Set<Ellipsoid> byNumberOrName(NcAttributes attributes) {
    OptionalDouble axis = attributes.number(AXIS);
    return axis.isPresent() ? Set.of(withAxis(axis.getAsDouble())) : named(attributes);
  }

  private static Ellipsoid withAxis(double metres) {
    if (Math.abs(metres - WGS84_AXIS) < SAME_AXIS) {
      return Ellipsoid.WGS84;
    }
    if (Math.abs(metres - TOPEX_AXIS) < SAME_AXIS) {
      return Ellipsoid.TOPEX;
    }
    throw new AltimetryException(
        "its semi_major_axis, " + metres + ", is that of neither WGS84 nor TOPEX/Poseidon");
  }

  private static Set<Ellipsoid> named(NcAttributes attributes) {
    Set<Ellipsoid> named = EnumSet.noneOf(Ellipsoid.class);
    if (says(attributes, TOPEX)) {
      named.add(Ellipsoid.TOPEX);
    }
    if (says(attributes, WGS84)) {
      named.add(Ellipsoid.WGS84);
    }
    return named;
  }

  private static boolean says(NcAttributes attributes, Pattern words) {
    return attributes.texts().entrySet().stream()
        .filter(text -> !text.getKey().equals("history"))
        .map(text -> (text.getKey() + " " + text.getValue()).toLowerCase(Locale.ROOT))
        .anyMatch(text -> words.matcher(text).find());
  }
}
