package org.snapaltimetry.core.internal.station;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * A polygon's edges, indexed in runs. JTS's prepared geometry indexes each edge, which for a
 * detailed shore takes several times the memory of its points.
 */
final class Edges {
  private static final int RUN = 64;

  /** The edges between the corners {@code first} and {@code last} of a ring. */
  private record Run(CoordinateSequence ring, int first, int last) {}

  private final STRtree index = new STRtree();
  private final double east;

  Edges(Geometry polygon) {
    east = polygon.getEnvelopeInternal().getMaxX();
    for (Object line : LinearComponentExtracter.getLines(polygon)) {
      CoordinateSequence ring = ((LineString) line).getCoordinateSequence();
      for (int first = 0; first < ring.size() - 1; first += RUN) {
        Run run = new Run(ring, first, Math.min(first + RUN, ring.size() - 1));
        Envelope box = new Envelope();
        for (int corner = first; corner <= run.last; corner++) {
          box.expandToInclude(ring.getCoordinate(corner));
        }
        index.insert(box, run);
      }
    }
    index.build();
  }

  /** Whether a place is inside the polygon, or on an edge. */
  boolean enclose(Coordinate place) {
    RayCrossingCounter ray = new RayCrossingCounter(place);
    for (Run run : runs(new Envelope(place.x, east, place.y, place.y))) {
      for (int i = run.first; i < run.last; i++) {
        ray.countSegment(run.ring.getCoordinate(i), run.ring.getCoordinate(i + 1));
      }
    }
    return ray.isPointInPolygon();
  }

  boolean touch(Coordinate from, Coordinate to) {
    LineIntersector crossing = new RobustLineIntersector();
    for (Run run : runs(new Envelope(from, to))) {
      for (int i = run.first; i < run.last; i++) {
        crossing.computeIntersection(
            from, to, run.ring.getCoordinate(i), run.ring.getCoordinate(i + 1));
        if (crossing.hasIntersection()) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Run> runs(Envelope box) {
    List<Run> runs = new ArrayList<>();
    index.query(box, run -> runs.add((Run) run));
    return runs;
  }
}
