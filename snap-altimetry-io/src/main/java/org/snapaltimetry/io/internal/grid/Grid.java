package org.snapaltimetry.io.internal.grid;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.snapaltimetry.io.internal.grid.GridAxis.Cell;

/**
 * Values on nodes of latitude and longitude.
 *
 * @param nodes gives the values at rising offsets, with NaN for fill
 */
record Grid(GridAxis latitudes, GridAxis longitudes, Function<long[], double[]> nodes) {
  /** Places looked up together, which bounds the memory. */
  private static final int BATCH = 1 << 16;

  private static final int OVERVIEW_SIDE = 400;
  private static final int CORNERS = 4;
  private static final long NO_NODE = -1;

  /** Bilinear among the corners that have values; NaN outside, or where the nearest has none. */
  double[] interpolated(double[] latitude, double[] longitude) {
    return sample(latitude, longitude, false);
  }

  /** The nearest node's value, for classes; NaN outside the nodes' cells. */
  double[] nearest(double[] latitude, double[] longitude) {
    return sample(latitude, longitude, true);
  }

  /** Whether a place has a nearest node, be it fill. */
  boolean covers(double latitude, double longitude) {
    return latitudes.cell(latitude, 0.5).isPresent() && longitudes.cell(longitude, 0.5).isPresent();
  }

  /** The values of all nodes, or in a large grid of an even lattice of them. */
  double[] overview() {
    long[] columns = longitudes.spread(OVERVIEW_SIDE);
    return nodes.apply(
        Arrays.stream(latitudes.spread(OVERVIEW_SIDE))
            .flatMap(row -> Arrays.stream(columns).map(column -> row + column))
            .sorted()
            .toArray());
  }

  private double[] sample(double[] latitude, double[] longitude, boolean nearest) {
    double[] values = new double[latitude.length];
    for (int first = 0; first < values.length; first += BATCH) {
      int count = Math.min(BATCH, values.length - first);
      long[] offsets = new long[CORNERS * count];
      double[] weights = new double[CORNERS * count];
      Arrays.fill(offsets, NO_NODE);
      for (int i = 0; i < count; i++) {
        Optional<Cell> row = latitudes.cell(latitude[first + i], nearest ? 0.5 : 0);
        Optional<Cell> column = longitudes.cell(longitude[first + i], nearest ? 0.5 : 0);
        if (row.isPresent() && column.isPresent()) {
          corners(row.get(), column.get(), offsets, weights, CORNERS * i);
        }
      }
      double[] corners = read(offsets);
      for (int i = 0; i < count; i++) {
        values[first + i] = blend(corners, weights, CORNERS * i, nearest);
      }
    }
    return values;
  }

  private void corners(Cell row, Cell column, long[] offsets, double[] weights, int at) {
    for (int corner = 0; corner < CORNERS; corner++) {
      boolean north = corner / 2 == 1;
      boolean east = corner % 2 == 1;
      offsets[at + corner] =
          latitudes.offset(north ? row.second() : row.first())
              + longitudes.offset(east ? column.second() : column.first());
      weights[at + corner] =
          (north ? row.share() : 1 - row.share()) * (east ? column.share() : 1 - column.share());
    }
  }

  /** Each node is read once, in the order of the file. */
  private double[] read(long[] offsets) {
    long[] wanted =
        Arrays.stream(offsets).filter(at -> at != NO_NODE).sorted().distinct().toArray();
    double[] found = nodes.apply(wanted);
    return Arrays.stream(offsets)
        .mapToDouble(at -> at == NO_NODE ? Double.NaN : found[Arrays.binarySearch(wanted, at)])
        .toArray();
  }

  private static double blend(double[] corners, double[] weights, int at, boolean nearest) {
    int closest = at;
    double sum = 0;
    double weight = 0;
    for (int corner = at; corner < at + CORNERS; corner++) {
      closest = weights[corner] > weights[closest] ? corner : closest;
      if (!Double.isNaN(corners[corner])) {
        sum += weights[corner] * corners[corner];
        weight += weights[corner];
      }
    }
    return nearest || Double.isNaN(corners[closest]) ? corners[closest] : sum / weight;
  }
}
