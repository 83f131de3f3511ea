package org.snapaltimetry.reader.internal;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;
import org.snapaltimetry.reader.internal.TrackPlaces.Place;

/**
 * SNAP's outline of a wide raster, which has a corner only every so many rows. Where a region's
 * edge crosses it in a gap, Subset must still learn the row, or it would lose the records up to the
 * next corner. Such a point gets a pixel beside the raster, which nothing else takes for a match.
 */
final class CoarseOutline {
  /** SNAP steps round a raster by its shorter side over this. */
  private static final int STEPS = 8;

  /**
   * Its outline for clipping polygons, as in the desktop's Subset, has a corner every so many rows.
   */
  private static final int CLIPPING_STEP = 100;

  /** The part of the outline from a row to the next corner, on the track or beside it. */
  private record Side(int first, boolean outer) {}

  private final TrackPlaces places;
  private final int width;
  private final int rows;
  private final int step;

  /** The first row of each side of the outline, by latitude. */
  private final SortedPackedIntervalRTree sides = new SortedPackedIntervalRTree();

  static CoarseOutline ofRegions(TrackPlaces places, int width, int rows) {
    return new CoarseOutline(places, width, rows, Math.min(width, rows) / STEPS);
  }

  static CoarseOutline ofPolygons(TrackPlaces places, int width, int rows) {
    return new CoarseOutline(places, width, rows, rows > 1 ? CLIPPING_STEP : 0);
  }

  private CoarseOutline(TrackPlaces places, int width, int rows, int step) {
    this.places = places;
    this.width = width;
    this.rows = rows;
    this.step = step;
    double margin = 3 * TrackPlaces.WIDTH;
    for (int first = 0; step > 1 && first < rows - 1; first += step) {
      double from = places.at(first).latitude();
      double to = places.at(last(first)).latitude();
      sides.insert(Math.min(from, to) - margin, Math.max(from, to) + margin, first);
    }
    if (step > 1) {
      // The first query builds the tree, and threads may share it after that.
      sides.query(0, 0, first -> {});
    }
  }

  /** The pixel beside the raster for a point on the outline. */
  Optional<Point2D> pixel(Place place) {
    return side(place).map(side -> pixel(side.first, place, side.outer));
  }

  /**
   * The pixel for a corner of a clipped polygon. The polygon must span the raster and not touch
   * itself, so the pixel keeps off the rows of the outline's own corners.
   *
   * @param near the record whose footprint holds the point; without one, it lies beside the raster
   */
  Optional<Point2D> corner(Place place, OptionalInt near) {
    return side(place)
        .map(
            side -> {
              boolean atStart = side.first == 0;
              if (isTwist(side.first, place) && atStart != (last(side.first) == rows - 1)) {
                // SNAP has dropped the outline's end beyond this point.
                double off = TrackGeoCoding.OFF_RASTER;
                return new Point2D.Double(0.5, atStart ? off : rows - off);
              }
              int row =
                  crossing(side.first, place)
                      .orElseGet(() -> near.orElseGet(() -> abeam(side.first, place)));
              double inset = near.isPresent() ? 0.5 : TrackGeoCoding.OFF_RASTER;
              double y =
                  near.isPresent()
                      ? row + 0.5
                      : Math.max(side.first + 0.75, Math.min(last(side.first) + 0.25, row + 0.5));
              return new Point2D.Double(side.outer ? width - inset : inset, y);
            });
  }

  /**
   * A long side strays from the track, so a box's edge cuts the two at different rows. The edge is
   * known by its one round coordinate, which a user has typed.
   */
  private OptionalInt crossing(int first, Place place) {
    boolean parallel = isRound(place.latitude());
    if (parallel == isRound(place.longitude())) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        least(
            first,
            row -> parallel ? places.at(row).to(place).getY() : places.at(row).to(place).getX()));
  }

  /** Whether the outline crosses itself here, as where the records at its end step back. */
  private boolean isTwist(int first, Place place) {
    return isOn(places.at(first), places.at(last(first)), place)
        && isOn(places.beside(first), places.beside(last(first)), place)
        && crossing(first, place).isEmpty();
  }

  private static boolean isRound(double degrees) {
    return Math.abs(Math.IEEEremainder(degrees, 1e-4)) < 1e-10;
  }

  private int abeam(int first, Place place) {
    Vector2D ahead = places.at(first).to(places.at(last(first)));
    return least(first, row -> places.at(row).to(place).dotProduct(ahead));
  }

  /** The row of a side at which a distance is nearest to 0. */
  private int least(int first, ToDoubleFunction<Integer> distance) {
    return Collections.min(
        IntStream.rangeClosed(first, last(first)).boxed().toList(),
        Comparator.comparingDouble(row -> Math.abs(distance.applyAsDouble(row))));
  }

  private Optional<Side> side(Place place) {
    if (step <= 1 || !place.isKnown()) {
      return Optional.empty();
    }
    List<Integer> near = new ArrayList<>();
    sides.query(place.latitude(), place.latitude(), first -> near.add((Integer) first));
    for (int first : near) {
      if (isOn(places.at(first), places.at(last(first)), place)) {
        return Optional.of(new Side(first, false));
      } else if (isOn(places.beside(first), places.beside(last(first)), place)) {
        return Optional.of(new Side(first, true));
      }
    }
    return Optional.empty();
  }

  /**
   * The two edges lie on either side of the raster, so that they span it. In a side's longest gap
   * they lie on the same side, so that a region inside that gap is empty.
   */
  private Point2D pixel(int first, Place place, boolean outer) {
    Place start = places.at(first);
    Vector2D ahead = start.to(places.at(last(first)));
    ToDoubleFunction<Integer> along = row -> start.to(places.at(row)).dotProduct(ahead);
    double target = start.to(place).dotProduct(ahead);

    int longest =
        Collections.max(
            IntStream.range(first, last(first)).boxed().toList(),
            Comparator.comparingDouble(
                row -> along.applyAsDouble(row + 1) - along.applyAsDouble(row)));
    boolean inLongest =
        along.applyAsDouble(longest) < target && target < along.applyAsDouble(longest + 1);
    double off = TrackGeoCoding.OFF_RASTER;
    return new Point2D.Double(outer && !inLongest ? width - off : off, abeam(first, place) + 0.5);
  }

  private static boolean isOn(Place from, Place to, Place place) {
    Vector2D end = from.to(to);
    Vector2D point = from.to(place);
    return new LineSegment(0, 0, end.getX(), end.getY())
            .distance(new Coordinate(point.getX(), point.getY()))
        < TrackPlaces.WIDTH / 2;
  }

  private int last(int first) {
    return Math.min(first + step, rows - 1);
  }
}
