package org.snapaltimetry.io.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Finding;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.geometry.Ellipsoids;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.surface.SurfaceMasks;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.SideFile;
import org.snapaltimetry.core.options.L2Options.Ellipsoid;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.core.options.SeaLevelOptions.GridEllipsoid;
import org.snapaltimetry.core.options.SeaLevelOptions.TideSystem;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.files.Checksums;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** Puts a grid's values into a track, in place of the product's own. */
public final class Grids {
  /** In metres: the geoid is within 107 of the ellipsoid. */
  private static final double MOST_HEIGHT = 150;

  /** In metres: two models agree far better, and the two ellipsoids are 0.7 apart. */
  private static final double MOST_DIFFERENCE = 0.5;

  /**
   * In metres: nearer than this to the product's own, a surface is far from the other ellipsoid's.
   */
  private static final double SAME_SURFACE = 0.2;

  private static final Map<Field, List<Concern>> CONCERNS =
      Map.of(
          Field.SURFACE_TYPE,
          List.of(Concern.LAND_MASK_GRID),
          Field.GEOID,
          List.of(Concern.GEOID_GRID),
          Field.MEAN_SEA_SURFACE,
          List.of(
              Concern.MEAN_SEA_SURFACE_GRID, Concern.UNSTATED_ELLIPSOID, Concern.GRID_DISAGREES));

  private final Table columns;
  private final Field field;
  private final String subject;
  private final List<Finding> warnings = new ArrayList<>();
  private String note;

  private Grids(Table columns, Field field, Path path) {
    this.columns = columns;
    this.field = field;
    subject = "the " + field.id() + " grid ";
    note = String.valueOf(path.getFileName());
  }

  /** The track with a mean sea surface, a geoid or surface types from a file. */
  public static Track addTo(Track track, Field field, Path path) throws IOException {
    Grids grids = new Grids(track.columns(), field, path);
    double[] values;
    try (GridFile file = open(path, field)) {
      values =
          field == Field.SURFACE_TYPE ? grids.surfaces(file) : grids.heights(file, track.header());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    Header header = grids.noteIn(track.header(), path);
    return field == Field.SURFACE_TYPE
        ? SurfaceMasks.masked(
            SurfaceMasks.classified(LazyTrack.relabel(track, header, track.columns())), values)
        : LazyTrack.relabel(track, header, track.columns().with(field, values));
  }

  private static GridFile open(Path path, Field field) throws IOException {
    try (InputStream start = Files.newInputStream(path)) {
      if (!NcFile.hasSignature(start.readNBytes(4))) {
        return new GtxFile(path);
      }
    }
    // The caller puts the file's name before each error.
    NcFile file = new NcFile(path, "netCDF", AltimetryException::new);
    try {
      return new NetcdfGrid(file, field);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** A second run compares the grid with itself, so it keeps the warnings of the first. */
  private Header noteIn(Header header, Path path) {
    String name = field.id() + "_grid";
    Option<String> option =
        switch (field) {
          case SURFACE_TYPE -> SeaLevelOptions.LAND_MASK_FILE;
          case GEOID -> SeaLevelOptions.GEOID_FILE;
          default -> SeaLevelOptions.MEAN_SEA_SURFACE_FILE;
        };
    boolean again =
        Provenance.file(header, option)
            .map(SideFile::checksum)
            .filter(known -> !known.isEmpty())
            .map(known -> known.equals(Checksums.sampled(path)))
            .orElse(header.note(name).filter(note::equals).isPresent());

    Header noted = header.withNote(name, note);
    for (Concern concern : CONCERNS.get(field)) {
      noted = again && concern == CONCERNS.get(field).get(0) ? noted : noted.without(concern);
    }
    for (Finding finding : warnings) {
      noted = noted.with(finding);
    }
    return noted;
  }

  /** The first of a grid's concerns is that of its gaps. */
  private void warn(String warning) {
    warnings.add(CONCERNS.get(field).get(0).finding(subject + warning));
  }

  private double[] heights(GridFile file, Header header) {
    double[] latitudes = columns.scalars(Field.LATITUDE);
    double[] stored = file.grid().interpolated(latitudes, columns.scalars(Field.LONGITUDE));
    double unit = metres(file.text("units"));
    for (double value : stored) {
      if (Math.abs(value * unit) > MOST_HEIGHT) {
        throw new AltimetryException(
            String.format(
                Locale.ROOT,
                "%.4g m is no %s; does the grid lack its units or its _FillValue?",
                value * unit,
                field.id()));
      }
    }
    double[] read = Columns.map(stored, value -> value * unit);
    return field == Field.GEOID ? geoid(read, file, header) : meanSurface(read, file, header);
  }

  private double[] geoid(double[] read, GridFile file, Header header) {
    TideSystem given = header.fact(Fact.GEOID_TIDE_SYSTEM).orElse(TideSystem.AUTO);
    TideSystem system =
        given == TideSystem.AUTO ? PermanentTide.named(file.textOrGlobal("tide_system")) : given;
    Optional<Ellipsoid> stated = file.ellipsoid();
    note += stated.map(name -> ", on " + name).orElse(", taken to be on WGS84");
    note +=
        system == TideSystem.AUTO
            ? ", in its own tide system"
            : ", from " + SeaLevelOptions.GEOID_TIDE_SYSTEM.format(system) + " to mean-tide";
    double[] moved = onOurs(read, stated.orElse(Ellipsoid.WGS84), header);
    double[] heights =
        Columns.of(
            read.length,
            i -> moved[i] + PermanentTide.toMean(system, columns.get(Field.LATITUDE, i)));
    checkGaps(heights);
    double difference = difference(heights);
    if (Math.abs(difference) > MOST_DIFFERENCE) {
      warn(differs(difference));
    }
    return heights;
  }

  private double[] meanSurface(double[] read, GridFile file, Header header) {
    GridEllipsoid given = header.fact(Fact.GRID_ELLIPSOID).orElse(GridEllipsoid.AUTO);
    // A surface that an earlier grid left in doubt settles nothing.
    boolean comparable =
        !header.has(Concern.UNSTATED_ELLIPSOID) && !header.has(Concern.GRID_DISAGREES);
    Optional<Ellipsoid> known =
        given != GridEllipsoid.AUTO
            ? Optional.of(Ellipsoid.valueOf(given.name()))
            : file.ellipsoid()
                .or(
                    () ->
                        Stream.of(Ellipsoid.values())
                            .filter(
                                each ->
                                    comparable
                                        && Math.abs(difference(onOurs(read, each, header)))
                                            < SAME_SURFACE)
                            .findFirst());
    note += known.map(name -> ", on " + name).orElse(", taken to be on WGS84");
    double[] heights = onOurs(read, known.orElse(Ellipsoid.WGS84), header);
    checkGaps(heights);
    double difference = difference(heights);
    boolean sameAsDoubted = header.has(Concern.GRID_DISAGREES) && difference == 0;
    if (known.isEmpty()) {
      warnings.add(
          Concern.UNSTATED_ELLIPSOID.finding(
              subject
                  + "names no ellipsoid, and on TOPEX's ssha would be 0.7 m too low: heights are flagged until you give it again with gridEllipsoid"));
    } else if (given == GridEllipsoid.AUTO && sameAsDoubted) {
      header.findings().stream()
          .filter(old -> old.concern() == Concern.GRID_DISAGREES)
          .forEach(warnings::add);
    } else if (given == GridEllipsoid.AUTO
        && comparable
        && Math.abs(difference) > MOST_DIFFERENCE) {
      warnings.add(
          Concern.GRID_DISAGREES.finding(
              subject
                  + differs(difference)
                  + " Heights are flagged until you give it again with gridEllipsoid"));
    }
    return heights;
  }

  private double[] onOurs(double[] read, Ellipsoid theirs, Header header) {
    int move = Boolean.compare(Ellipsoids.isTopex(header), theirs == Ellipsoid.TOPEX);
    return Columns.of(
        read.length, i -> read[i] + move * Wgs84.toTopex(columns.get(Field.LATITUDE, i)));
  }

  private static double metres(String units) {
    return switch (units.toLowerCase(Locale.ROOT).replaceFirst("met(er|re)s?$", "m")) {
      case "", "m" -> 1;
      case "cm", "centim" -> 0.01;
      case "mm", "millim" -> 0.001;
      default ->
          throw new AltimetryException(
              "its units, " + Messages.plain(units) + ", are none of m, cm and mm");
    };
  }

  /** A mean sea surface need not cover the land. */
  private IntStream wanted() {
    return IntStream.range(0, columns.size())
        .filter(i -> field == Field.GEOID || SurfaceClass.isMarine(columns, i))
        .filter(i -> !Double.isNaN(columns.get(Field.LATITUDE, i)));
  }

  private void checkGaps(double[] heights) {
    long missing = wanted().filter(i -> Double.isNaN(heights[i])).count();
    if (missing > 0) {
      warn("has no value for " + missing + " of " + wanted().count() + " records");
    }
  }

  /** From the product's own surface; NaN if it has none. */
  private double difference(double[] heights) {
    return Robust.median(wanted().mapToDouble(i -> heights[i] - columns.get(field, i)).toArray());
  }

  private static String differs(double difference) {
    return String.format(
        Locale.ROOT,
        "differs from the product's by %+.2f m; is its ellipsoid stated rightly?",
        difference);
  }

  private double[] surfaces(GridFile file) {
    LandMask mask = new LandMask(file);
    double[] values =
        file.grid().nearest(columns.scalars(Field.LATITUDE), columns.scalars(Field.LONGITUDE));
    double[] surfaces = Columns.of(values.length, i -> mask.surface(values[i], columns, i));
    long changed =
        IntStream.range(0, values.length)
            .filter(i -> (columns.get(field, i, surfaces[i]) == 0) != (surfaces[i] == 0))
            .count();
    if (!Columns.hasValue(values) && changed == 0) {
      warn("covers no record");
    } else if (2 * changed > values.length) {
      long sea = IntStream.range(0, values.length).filter(i -> columns.get(field, i) == 0).count();
      long lost =
          IntStream.range(0, values.length)
              .filter(i -> columns.get(field, i) == 0 && surfaces[i] != 0)
              .count();
      if (2 * lost > sea && !mask.statesMeaning()) {
        throw new AltimetryException(
            "read as 0 water and 1 land, it calls most of the product's sea land. Say which is meant: give it the standard_name sea_binary_mask if its 1 is water, or land_binary_mask");
      }
      warn("differs from the product on whether most records are at sea");
    }
    // Where the mask has no value, it does not settle the surface even if the product agrees.
    return Columns.of(
        values.length,
        i -> {
          if (mask.isGap(values[i], columns, i)) {
            return SurfaceClass.UNKNOWN.code();
          }
          return Double.isNaN(values[i]) && surfaces[i] == columns.get(field, i)
              ? Double.NaN
              : surfaces[i];
        });
  }
}
