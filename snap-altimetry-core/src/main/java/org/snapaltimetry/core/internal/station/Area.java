package org.snapaltimetry.core.internal.station;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.snapaltimetry.core.AltimetryException;

/** A polygon, as of a river or a lake. Its edges are straight in longitude and latitude. */
public final class Area implements Shape {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** In degrees: an edge whose ends are this near across 180 jumps there. */
  private static final double WIDEST_JUMP = 20;

  /** In degrees: one whose ends are farther apart across 180 is straight, as GeoJSON has it. */
  private static final double WIDEST_DOUBT = 90;

  /** A repair takes many times the memory of the points. */
  private static final int MOST_REPAIRED_POINTS = 250_000;

  private final Envelope bounds;
  private final Edges edges;
  private final boolean repaired;

  /** A corner of each piece, since a repair can leave several. */
  private final Coordinate[] anchors;

  /**
   * Closes open rings, and repairs those that cross themselves or each other.
   *
   * @param rings the outline, then any holes, each in either direction
   */
  public Area(List<List<Coordinate>> rings) {
    LinearRing shell = ring(rings.get(0), 0);
    double middle = shell.getEnvelopeInternal().centre().x;
    Geometry drawn =
        FACTORY.createPolygon(
            shell,
            rings.stream().skip(1).map(hole -> ring(hole, middle)).toArray(LinearRing[]::new));
    repaired = !drawn.isValid();
    if (repaired && drawn.getNumPoints() > MOST_REPAIRED_POINTS) {
      throw new AltimetryException(
          ("its polygon crosses itself, and has over " + MOST_REPAIRED_POINTS + " points; ")
              + "repair it, as with ogr2ogr -makevalid");
    }
    Geometry valid = repaired ? GeometryFixer.fix(drawn) : drawn;
    if (valid.isEmpty()) {
      throw new AltimetryException("its polygon encloses no area");
    }
    bounds = valid.getEnvelopeInternal();
    edges = new Edges(valid);
    anchors = new Coordinate[valid.getNumGeometries()];
    Arrays.setAll(anchors, piece -> valid.getGeometryN(piece).getCoordinate());
  }

  /** The ring in unbroken longitudes, as near as can be to the given one. */
  private static LinearRing ring(List<Coordinate> corners, double longitude) {
    corners.forEach(Degrees::check);
    if (corners.stream().distinct().limit(3).count() < 3) {
      throw new AltimetryException("a ring of its polygon has fewer than three corners");
    }
    CoordinateList unbroken = new CoordinateList();
    Envelope box = new Envelope();
    boolean band = isBand(corners);
    double turns = 0;
    Coordinate last = corners.get(0);
    for (int i = 0; i <= corners.size(); i++) {
      Coordinate corner = corners.get(i % corners.size());
      if (Math.abs(corner.x - last.x) != Degrees.TURN || !band) {
        turns += jump(last, corner);
      }
      unbroken.add(moved(corner, turns), false);
      box.expandToInclude(corner.x + turns, corner.y);
      last = corner;
    }
    if (turns != 0) {
      throw new AltimetryException(
          "its polygon goes round a pole, or has an edge nearly round the Earth; cut it in two");
    }
    Coordinate[] placed = unbroken.toCoordinateArray();
    double shift = Degrees.turns(box.centre().x, longitude);
    Arrays.setAll(placed, i -> moved(placed[i], shift));
    return FACTORY.createLinearRing(placed);
  }

  /** Most corners stay, and a copy of each would double the memory. */
  private static Coordinate moved(Coordinate corner, double degrees) {
    return degrees == 0 ? corner : new Coordinate(corner.x + degrees, corner.y);
  }

  /** The turns that an edge adds to the longitudes after it, if it jumps across 180. */
  private static double jump(Coordinate from, Coordinate to) {
    double turns = Degrees.turns(to.x, from.x);
    double shortWay = Math.abs(to.x + turns - from.x);
    if (turns == 0 || shortWay <= WIDEST_JUMP) {
      return turns;
    }
    boolean endsAt180 = Math.abs(from.x) == Degrees.TURN / 2 || Math.abs(to.x) == Degrees.TURN / 2;
    if (shortWay <= WIDEST_DOUBT && !endsAt180) {
      throw new AltimetryException(
          ("its edge from longitude " + from.x + " to " + to.x + " may go either way round; ")
              + "add a corner half way along it");
    }
    return 0;
  }

  /** Whether a ring takes in every longitude, rather than hopping from 180 to -180 on its way. */
  private static boolean isBand(List<Coordinate> corners) {
    return corners.stream().allMatch(corner -> Math.abs(corner.x) == Degrees.TURN / 2)
        || corners.stream().anyMatch(corner -> Math.abs(corner.x) < Degrees.TURN / 4);
  }

  boolean isRepaired() {
    return repaired;
  }

  @Override
  public Envelope bounds() {
    return bounds;
  }

  @Override
  public boolean contains(Coordinate place) {
    return edges.enclose(place);
  }

  @Override
  public boolean meets(Coordinate from, Coordinate to) {
    return edges.touch(from, to) || contains(from);
  }

  @Override
  public boolean isNear(Coordinate place, double metres) {
    Envelope box = Degrees.around(place, metres);
    Coordinate[] sides = FACTORY.toGeometry(box).getCoordinates();
    return contains(place)
        || IntStream.range(1, sides.length).anyMatch(i -> edges.touch(sides[i - 1], sides[i]))
        || Arrays.stream(anchors).anyMatch(box::contains);
  }
}
