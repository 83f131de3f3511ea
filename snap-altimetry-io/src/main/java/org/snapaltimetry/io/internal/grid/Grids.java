package org.snapaltimetry.io.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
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

  private final Table columns;
  private final Field field;
  private final String subject;
  private final List<String> warnings = new ArrayList<>();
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
    Concern concern =
        switch (field) {
          case SURFACE_TYPE -> Concern.LAND_MASK_GRID;
          case GEOID -> Concern.GEOID_GRID;
          default -> Concern.MEAN_SEA_SURFACE_GRID;
        };
    Header noted = header.withNote(name, note);
    if (!again) {
      return noted.with(concern, warnings);
    }
    for (String warning : warnings) {
      noted = noted.with(concern.finding(warning));
    }
    return noted;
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
    Optional<Ellipsoid> stated = file.ellipsoid();
    note += stated.map(name -> ", on " + name).orElse(", taken to be on WGS84");
    int move =
        Boolean.compare(Ellipsoids.isTopex(header), stated.equals(Optional.of(Ellipsoid.TOPEX)));
    double[] heights =
        Columns.of(stored.length, i -> stored[i] * unit + move * Wgs84.toTopex(latitudes[i]));
    if (stated.isEmpty() && field == Field.MEAN_SEA_SURFACE) {
      warnings.add(subject + "names no ellipsoid: if it is on TOPEX's, ssha is 0.7 m too low");
    }
    checkHeights(heights);
    return heights;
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
  private void checkHeights(double[] heights) {
    int[] wanted =
        IntStream.range(0, heights.length)
            .filter(i -> field == Field.GEOID || SurfaceClass.isMarine(columns, i))
            .filter(i -> !Double.isNaN(columns.get(Field.LATITUDE, i)))
            .toArray();
    long missing = Arrays.stream(wanted).filter(i -> Double.isNaN(heights[i])).count();
    if (missing > 0) {
      warnings.add(subject + "has no value for " + missing + " of " + wanted.length + " records");
    }
    double difference =
        Robust.median(
            Arrays.stream(wanted).mapToDouble(i -> heights[i] - columns.get(field, i)).toArray());
    if (Math.abs(difference) > MOST_DIFFERENCE) {
      warnings.add(
          subject
              + String.format(Locale.ROOT, "differs from the product's by %+.2f m", difference)
              + "; is its ellipsoid stated rightly?");
    }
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
      warnings.add(subject + "covers no record");
    } else if (2 * changed > values.length) {
      warnings.add(
          subject
              + "differs from the product on whether most records are at sea; if its 1 is water,"
              + " give it the standard_name sea_binary_mask");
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
