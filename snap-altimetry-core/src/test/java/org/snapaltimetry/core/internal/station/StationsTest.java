package org.snapaltimetry.core.internal.station;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.options.SeriesOptions;

/** Which records of a track along a meridian at the equator lie at a station. */
public class StationsTest {
  private static final double METRES_PER_DEGREE = 110_574.3;

  private static Table track(int records, double step) {
    return Table.ofSize(records)
        .with(Field.LONGITUDE, new double[records])
        .with(
            Field.LATITUDE,
            IntStream.range(0, records).mapToDouble(i -> i * step / METRES_PER_DEGREE).toArray());
  }

  private static Shape river(double from, double to) {
    double south = from / METRES_PER_DEGREE;
    double north = to / METRES_PER_DEGREE;
    return new Area(
        List.of(
            List.of(
                new Coordinate(-1, south),
                new Coordinate(1, south),
                new Coordinate(1, north),
                new Coordinate(-1, north))));
  }

  private static Stations of(Shape... shapes) {
    return new Stations(
        List.of(new Station("a", List.of(shapes), SeriesOptions.Corrections.AUTO)), List.of());
  }

  @Test
  public void aRiverBetweenTwoRecordsHasTheNearerOne() {
    for (Shape narrow :
        List.of(river(860, 900), new Circle(new Coordinate(0, 880 / METRES_PER_DEGREE), 20))) {
      Visit visit = of(narrow).visits(track(10, 330)).get(0);
      assertEquals(List.of(), visit.inside());
      assertEquals(3, visit.crossings().get(0).nearest());
      assertEquals(90, visit.crossings().get(0).distance(), 0.2);
      assertEquals("{2, 3}", of(narrow).records(track(10, 330)).toString());
    }
  }

  @Test
  public void aStationInAGapOrBesideTheTrackHasNoRecord() {
    assertTrue(of(river(860, 900)).visits(track(10, 660)).isEmpty());
    assertTrue(of(new Circle(new Coordinate(0.001, 0.01), 100)).visits(track(10, 330)).isEmpty());
  }

  private static List<Coordinate> star(int corners, Random random) {
    return IntStream.range(0, corners)
        .mapToObj(
            i -> {
              double radius = random.nextDouble(0.5, 1);
              double angle = 2 * Math.PI * i / corners;
              return new Coordinate(radius * Math.cos(angle), radius * Math.sin(angle));
            })
        .toList();
  }

  @Test
  public void aRaggedShoreHoldsAndMeetsWhatJtsSays() {
    Random random = new Random(21);
    List<Coordinate> shore = star(500, random);
    Area area = new Area(List.of(shore));
    GeometryFactory factory = new GeometryFactory();
    Geometry oracle =
        factory.createPolygon(
            IntStream.rangeClosed(0, 500)
                .mapToObj(i -> shore.get(i % 500))
                .toArray(Coordinate[]::new));
    for (int trial = 0; trial < 300; trial++) {
      Coordinate from = new Coordinate(random.nextDouble(-1, 1), shore.get(trial).y);
      Coordinate to = new Coordinate(from.x + random.nextDouble(0.02), from.y + 0.01);
      assertEquals(oracle.covers(factory.createPoint(from)), area.contains(from));
      assertEquals(
          oracle.intersects(factory.createLineString(new Coordinate[] {from, to})),
          area.meets(from, to));
    }
  }

  @Test
  public void aPolygonTooLargeToRepairIsRefused() {
    List<Coordinate> tie =
        IntStream.range(0, 260_000)
            .mapToDouble(i -> 2 * Math.PI * (i + 0.3) / 260_000)
            .mapToObj(angle -> new Coordinate(Math.cos(angle), Math.sin(2 * angle)))
            .toList();
    String message =
        assertThrows(AltimetryException.class, () -> new Area(List.of(tie))).getMessage();
    assertTrue(message, message.contains("crosses itself"));
  }

  @Test
  public void selectingTwiceLosesNothingAndACoarseTrackFindsEveryRecord() {
    Random random = new Random(15);
    for (int trial = 0; trial < 100; trial++) {
      double start = 500 + 2000 * random.nextDouble();
      Stations stations =
          of(
              river(start, start + 600 * Math.pow(random.nextDouble(), 3) + 1),
              new Circle(new Coordinate(0, 0.01 + 0.02 * random.nextDouble()), 1 + trial));
      double step = random.nextBoolean() ? 330 : 11;
      Table track = track((int) (5000 / step), step);
      int[] kept = stations.records(track).stream().toArray();
      assertTrue(kept.length > 0);
      assertEquals(kept.length, stations.records(track.select(kept)).cardinality());
      BitSet coarse = stations.recordsNear(track(60, 85), 43);
      assertTrue(coarse.cardinality() < 40);
      Arrays.stream(kept).forEach(i -> assertTrue(coarse.get((int) Math.round(i * step / 85))));
    }
  }
}
