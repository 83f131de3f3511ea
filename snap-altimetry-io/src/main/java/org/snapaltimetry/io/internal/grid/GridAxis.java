package org.snapaltimetry.io.internal.grid;

import java.util.Arrays;
import java.util.Optional;
import org.snapaltimetry.core.AltimetryException;

/** The latitudes or longitudes of a grid's nodes, in either direction and evenly spaced or not. */
final class GridAxis {
  /** In degrees: what storing a coordinate as a float can lose. */
  private static final double ROUNDING = 5e-5;

  /**
   * The two nodes beside a place.
   *
   * @param share of the way from the first to the second
   */
  record Cell(int first, int second, double share) {}

  private final double[] rising;
  private final boolean reversed;
  private final boolean circular;
  private final long stride;

  private GridAxis(String name, double[] degrees, boolean circular, long stride) {
    this.circular = circular;
    this.stride = stride;
    int count = degrees.length;
    reversed = count > 1 && degrees[1] < degrees[0];
    rising = new double[count];
    Arrays.setAll(rising, i -> degrees[reversed ? count - 1 - i : i]);
    for (int i = 1; i < Math.max(count, 2); i++) {
      if (count < 2 || !(rising[i] > rising[i - 1])) {
        throw new AltimetryException("its " + name + " are not two or more values in order");
      }
    }
  }

  /**
   * An axis of latitudes.
   *
   * @param stride the number of stored values from one node to the next
   */
  static GridAxis latitudes(double[] degrees, long stride) {
    // Cell-centred grids can have a row beyond each pole.
    requireWithin("latitudes", degrees, 95);
    return new GridAxis("latitudes", degrees, false, stride);
  }

  /** An axis of longitudes, which may jump by a turn anywhere. */
  static GridAxis longitudes(double[] degrees, long stride) {
    requireWithin("longitudes", degrees, 540);
    double[] unwrapped = degrees.clone();
    for (int i = 1; i < degrees.length; i++) {
      unwrapped[i] -= 360 * Math.rint((degrees[i] - unwrapped[i - 1]) / 360);
    }
    return new GridAxis("longitudes", unwrapped, true, stride);
  }

  private static void requireWithin(String name, double[] degrees, double most) {
    if (!Arrays.stream(degrees).allMatch(value -> Math.abs(value) <= most)) {
      throw new AltimetryException("its " + name + " are not all degrees");
    }
  }

  /** The offsets of all nodes, or of so many that are evenly spread. */
  long[] spread(int most) {
    int count = Math.min(most, rising.length);
    long[] offsets = new long[count];
    Arrays.setAll(offsets, i -> stride * (i * (rising.length - 1L) / (count - 1)));
    return offsets;
  }

  /** Where a node lies among the stored values. */
  long offset(int node) {
    return stride * (reversed ? rising.length - 1 - node : node);
  }

  /**
   * The cell of a place; empty outside the grid.
   *
   * @param overhang how far the outermost nodes reach, in steps
   */
  Optional<Cell> cell(double degrees, double overhang) {
    int last = rising.length - 1;
    double lastStep = rising[last] - rising[last - 1];
    double seam = rising[0] + 360 - rising[last];
    boolean global = circular && seam < 1.5 * lastStep;
    double start = global ? rising[0] : rising[0] - ROUNDING - overhang * (rising[1] - rising[0]);
    double place = circular ? degrees - 360 * Math.floor((degrees - start) / 360) : degrees;
    if (global && place > rising[last]) {
      return Optional.of(new Cell(last, 0, (place - rising[last]) / seam));
    }
    if (!(place >= start - ROUNDING && place <= rising[last] + ROUNDING + overhang * lastStep)) {
      return Optional.empty();
    }
    int found = Arrays.binarySearch(rising, place);
    int first = Math.max(0, Math.min(last - 1, found >= 0 ? found : -found - 2));
    double share = (place - rising[first]) / (rising[first + 1] - rising[first]);
    return Optional.of(new Cell(first, first + 1, Math.max(0, Math.min(1, share))));
  }
}
