package org.snapaltimetry.core;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snapaltimetry.core.internal.station.Stations;
import org.snapaltimetry.core.internal.track.SideFile;
import org.snapaltimetry.core.options.Option;

/** Reads the files that options name. The core has no file access of its own. */
public interface SideInputs {
  /**
   * What a product records of the file that an option names; unless overridden, only its name. For
   * this project's own readers; the type may change.
   */
  default SideFile identify(Option<?> option, String path) {
    return SideFile.at(path);
  }

  /** A table of angles in degrees and values. */
  AngleTable table(String path);

  /**
   * A table of the point target response's width by the wave height in metres. Unless overridden,
   * it is read as a {@link #table} whose angles are the heights.
   */
  default Map<Double, Double> widths(String path) {
    AngleTable table = table(path);
    double[] heights = table.degrees();
    double[] widths = table.values();
    return IntStream.range(0, heights.length)
        .boxed()
        .collect(Collectors.toMap(i -> heights[i], i -> widths[i]));
  }

  /**
   * The column {@code time} of a table, in rising seconds since 2000, and those of the wanted
   * columns that it has.
   */
  default Map<String, double[]> timeTable(String path, List<String> wanted) {
    throw new AltimetryException(path + ": these side inputs hold no table against time");
  }

  /** The stations of a GeoJSON file. For this project's own readers; the type may change. */
  default Stations stations(String path) {
    throw new AltimetryException(path + ": these side inputs hold no stations");
  }

  /**
   * The track with a grid's values at its records, in place of its own: the {@link
   * Field#MEAN_SEA_SURFACE} or {@link Field#GEOID} above the track's ellipsoid, or the {@link
   * Field#SURFACE_TYPE} by a land mask.
   */
  default Track withGrid(Track track, Field field, String path) {
    throw new AltimetryException(path + ": these side inputs hold no grid");
  }

  /** The weights of a burst's pulses. Unless overridden, the values of a {@link #table}. */
  default double[] pulseWeights(String path) {
    return table(path).values();
  }

  /** The nominal instrument with the file's constants in place of its own. */
  Instrument instrument(String path, Instrument nominal);

  /** CAL1 and CAL2 from ESA's CryoSat-2 characterisation file. */
  Calibration calibration(String path);

  /** A product to take geophysical corrections from. The caller closes it. */
  Track product(String path);

  /** As {@link #product}, but the product's pulse-limited series if it has one. */
  default Track pulseLimitedProduct(String path) {
    return product(path);
  }
}
