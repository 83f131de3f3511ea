package org.snapaltimetry.io.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.options.L2Options.Ellipsoid;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** Finds a field's grid and its two coordinates in a netCDF file, whatever their names. */
final class NetcdfGrid implements GridFile {
  /** What tells a field's variable from others in its file. */
  private static final Map<Field, Pattern> NAMES =
      Map.of(
          Field.MEAN_SEA_SURFACE, Pattern.compile("mss|mean.sea.surf"),
          Field.GEOID, Pattern.compile("geoid|undulation"),
          Field.SURFACE_TYPE, Pattern.compile("mask|lsm|land|surf.*type"));

  private static final Pattern ERRORS = Pattern.compile("err|uncert|std|sigma|accuracy");
  private static final Pattern LATITUDE =
      Pattern.compile("\\by\\b|(?<![a-z])lat|latitude|north|\\bdeg\\w*_?n\\b");
  private static final Pattern LONGITUDE =
      Pattern.compile("\\bx\\b|(?<![a-z])lon|longitude|east|\\bdeg\\w*_?e\\b");
  private static final Pattern NOT_GEOGRAPHIC =
      Pattern.compile(
          "projection|rotated|grid_l(at|ong)itude|\\b(k?m|(kilo)?met(er|re)s?|rad(ians?)?)\\b");

  private final NcFile file;
  private final List<NcVariable> variables;
  private final NcVariable values;
  private final Grid grid;

  NetcdfGrid(NcFile file, Field field) {
    this.file = file;
    variables = file.names().stream().flatMap(name -> file.findNumeric(name).stream()).toList();
    values = choose(field);
    int[] axes = longAxes(values);
    long rowLength = values.shape()[axes[1]];
    NcVariable slow = coordinate(axes[0]);
    NcVariable fast = coordinate(axes[1]);
    grid =
        isLatitudeFirst(slow, fast)
            ? new Grid(
                GridAxis.latitudes(slow.doubles(), rowLength),
                GridAxis.longitudes(fast.doubles(), 1),
                values::valuesAt)
            : new Grid(
                GridAxis.latitudes(fast.doubles(), 1),
                GridAxis.longitudes(slow.doubles(), rowLength),
                values::valuesAt);
  }

  private static int[] longAxes(NcVariable variable) {
    int[] shape = variable.shape();
    return IntStream.range(0, shape.length).filter(axis -> shape[axis] != 1).toArray();
  }

  private NcVariable choose(Field field) {
    List<NcVariable> grids =
        variables.stream()
            .filter(v -> longAxes(v).length == 2)
            .filter(v -> Arrays.stream(longAxes(v)).allMatch(axis -> !along(v, axis).isEmpty()))
            .toList();
    if (grids.isEmpty()) {
      throw new AltimetryException(
          "no variable has just two dimensions longer than 1, each with a variable of coordinates");
    }
    List<NcVariable> likely = grids.stream().filter(v -> !has(v.name(), ERRORS)).toList();
    for (List<NcVariable> narrowed :
        List.of(
            grids,
            likely.stream().filter(v -> has(v.name(), NAMES.get(field))).toList(),
            likely.stream().filter(v -> has(words(v), NAMES.get(field))).toList(),
            likely)) {
      if (narrowed.size() == 1) {
        return narrowed.get(0);
      }
    }
    throw new AltimetryException(
        ("any of " + Messages.plain(grids.stream().map(NcVariable::name).toList().toString()))
            + (" could be the " + field.id() + "; keep one, as with ncks -v"));
  }

  /** The variables on nothing but that dimension. */
  private List<NcVariable> along(NcVariable variable, int axis) {
    List<String> dimension = List.of(variable.dimensions().get(axis));
    return variables.stream()
        .filter(v -> v.dimensions().equals(dimension) && v.rows() == variable.shape()[axis])
        .toList();
  }

  /** A variable named as its dimension can be a mere index, beside another with the degrees. */
  private NcVariable coordinate(int axis) {
    List<NcVariable> all = along(values, axis);
    String dimension = values.dimensions().get(axis);
    NcVariable found =
        Stream.of(
                all.stream().filter(v -> v.attributes().text("units").orElse("").startsWith("deg")),
                all.stream().filter(v -> v.name().matches("(?i)(lat|lon).*")),
                all.stream().filter(v -> v.name().equals(dimension)),
                all.stream())
            .flatMap(candidates -> candidates)
            .findFirst()
            .orElseThrow();
    if (has(words(found), NOT_GEOGRAPHIC)) {
      throw new AltimetryException(
          Messages.plain(found.name()) + " is no latitude or longitude in degrees");
    }
    // A coordinate has no gaps, and its valid range is often that of another convention.
    return found.unmasked();
  }

  private static boolean isLatitudeFirst(NcVariable slow, NcVariable fast) {
    int order = Integer.compare(northness(slow), northness(fast));
    if (order == 0) {
      throw new AltimetryException(
          Messages.plain("which of " + slow.name() + " and " + fast.name())
              + " is the latitude? Give it the units degrees_north");
    }
    return order > 0;
  }

  /** Units count before names, and names before the range of the values. */
  private static int northness(NcVariable coordinate) {
    boolean beyondPole = Arrays.stream(coordinate.doubles()).anyMatch(v -> Math.abs(v) > 95);
    return 4 * northness(coordinate.attributes().text("units").orElse(""))
        + 2 * northness(words(coordinate))
        - (beyondPole ? 1 : 0);
  }

  private static int northness(String text) {
    return Boolean.compare(has(text, LATITUDE), has(text, LONGITUDE));
  }

  private static String words(NcVariable variable) {
    return Stream.of("standard_name", "long_name", "units", "axis")
        .flatMap(name -> variable.attributes().text(name).stream())
        .collect(Collectors.joining(" ", variable.name() + " ", ""));
  }

  private static boolean has(String text, Pattern words) {
    return words.matcher(text.toLowerCase(Locale.ROOT)).find();
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public String text(String attribute) {
    return values.attributes().text(attribute).orElse("");
  }

  @Override
  public String textOrGlobal(String attribute) {
    return values
        .attributes()
        .text(attribute)
        .or(() -> file.attributes().text(attribute))
        .orElse("");
  }

  @Override
  public double[] numbers(String attribute) {
    return values.attributes().numbers(attribute);
  }

  @Override
  public Optional<Ellipsoid> ellipsoid() {
    // CF's grid mapping is a variable of any type that holds nothing but attributes.
    Stream<NcVariable> mappings =
        Stream.of(text("grid_mapping"), "crs").flatMap(name -> file.find(name).stream());
    return StatedEllipsoid.in(
        values.attributes(), mappings.map(NcVariable::attributes).toList(), file.attributes());
  }

  @Override
  public void close() {
    file.close();
  }
}
