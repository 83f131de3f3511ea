package org.snapaltimetry.reader.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.esa.snap.core.datamodel.GeoCoding;
import org.esa.snap.core.datamodel.Product;
import org.junit.Assume;
import org.junit.Before;
import org.junit.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.l2.SeaLevel;
import org.snapaltimetry.core.internal.track.Selection;
import org.snapaltimetry.core.options.Region;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.SideFiles;

/** SNAP's Subset against a search of all the records. */
public class SubsetByRegionTest {
  private static final int BOXES = 100;

  /** In degrees. The outline is this wide, so a record so near an edge may fall either way. */
  private static final double EDGE = 2e-4;

  @Before
  public void needSnap() {
    Assume.assumeTrue("needs a real SNAP", Boolean.getBoolean("snap.real"));
  }

  @Test
  public void randomBoxesOnOrbitsWithGapsTurnsAndTheAntimeridian() {
    for (double inclination : new double[] {92, 98.65}) {
      assertBoxes("inclination " + inclination, Passes.l2(Passes.orbit(inclination)), BOXES / 4);
    }
  }

  @Test
  public void randomBoxesOnEachRealPass() {
    for (String name :
        List.of(
            Passes.STANDARD,
            "sentinel3/l2_g61/standard_measurement.nc",
            "sentinel3/l2_hydrology/standard_measurement.nc",
            "cryosat2/lrm_l1b/CS_LTA__SIR_LRM_1B_20110209T200819_20110209T201224_B001.DBL",
            "cryosat2/lrm_l1b/CS_OFFL_SIR_LRM_1B_20221214T020321_20221214T020524_E001.nc",
            "cryosat2/lrm_with_l2/CS_LTA__SIR_LRMI2__20200930T235609_20200930T235758_E001.nc",
            "cryosat2/lrm_with_l2/CS_LTA__SIR_LRM_1B_20200930T235609_20200930T235758_E001.nc",
            "cryosat2/lrm_with_l2/CS_OFFL_SIR_LRM_1B_20200930T235609_20200930T235758_D001.nc",
            "cryosat2/sar_l1b/CS_LTA__SIR_SAR_1B_20141118T092303_20141118T092355_D001.nc",
            "cryosat2/sar_ocean/CS_OFFL_SIR_SAR_1B_20170401T000352_20170401T000544_C001.DBL")) {
      assertBoxes(name, Passes.shared(name), BOXES);
    }
  }

  @Test
  public void theMediterraneanAndABoxInAGapOverAfrica() {
    Product pass = Passes.shared(Passes.STANDARD);
    // Counted in the file with other software.
    assertEquals(3689, Passes.subset(pass, new Region(0, 30, 30, 46)).getSceneRasterHeight(), 2);
    assertEquals(0, Passes.subset(pass, new Region(15, -5, 35, 5)).getSceneRasterHeight());
    assertEquals(2000, Passes.subset(pass, Map.of("region", "0,0,2,2000")).getSceneRasterHeight());
  }

  @Test
  public void aBoxInAGapOfWaveformsIsEmptyAndAnotherHasWholeRows() {
    Track waveforms = CountingTrack.waveforms(700).track;
    int[] kept = IntStream.range(0, 700).filter(i -> i < 205 || i >= 500).toArray();
    Product pass = TrackProducts.product(Selection.of(waveforms, kept), "gap");
    assertEquals(0, Passes.subset(pass, new Region(19, 10.8, 22, 11.3)).getSceneRasterHeight());
    // Records 100 to 204 lie between these latitudes.
    Track cut = TrackProducts.track(Passes.subset(pass, new Region(19, 10.2999, 22, 10.9)));
    assertEquals(105, cut.size());
  }

  @Test
  public void theDesktopsGeoCoordinatesGiveTheRowsInTheBox() throws ReflectiveOperationException {
    Product pass = Passes.shared(Passes.STANDARD);
    Track seconds =
        Processing.apply(
            Step.AVERAGE,
            SeaLevel.finished(TrackProducts.track(pass)),
            Settings.defaults(),
            new SideFiles(),
            Workers.of(1));
    for (Product product : List.of(pass, TrackProducts.product(seconds, "seconds"))) {
      for (Region box :
          List.of(
              new Region(5, 30, 20, 45),
              new Region(36.25, -69.34, 53.77, -64.63),
              new Region(0, 33, 12, 60))) {
        int[] rows = inside(TrackProducts.track(product).columns(), box, 0);
        Envelope pixels = asInTheDialog(product, box);
        assertEquals(box.toString(), rows[0], (int) pixels.getMinY(), 1);
        assertEquals(box.toString(), last(rows), (int) pixels.getMaxY(), 1);
      }
    }
  }

  /** SNAP's own calls behind that tab, by reflection since the plugin does not link to them. */
  private static Envelope asInTheDialog(Product product, Region box)
      throws ReflectiveOperationException {
    String outer = "org.esa.snap.core.dataio.ProductSubsetByPolygon$";
    Class<?> clipper = Class.forName(outer + "PolygonClipper");
    GeometryFactory shapes = new GeometryFactory();
    GeoCoding coding = product.getSceneGeoCoding();
    Dimension size = new Dimension(product.getSceneRasterWidth(), product.getSceneRasterHeight());
    Geometry area =
        shapes.toGeometry(new Envelope(box.west(), box.east(), box.south(), box.north()));
    Geometry clipped =
        (Geometry)
            clipper
                .getMethod(
                    "clipGeoPolygonToProductBounds",
                    Polygon.class,
                    GeoCoding.class,
                    Dimension.class)
                .invoke(null, area, coding, size);
    Coordinate[] corners =
        (Coordinate[])
            Class.forName(outer + "PolygonSubsetLoader")
                .getMethod("projectGeoCoordinatesToPixel", Coordinate[].class, GeoCoding.class)
                .invoke(null, clipped.getCoordinates(), coding);
    Object pixels =
        clipper
            .getMethod("clipPixelPolygonToProductBounds", Polygon.class, Dimension.class)
            .invoke(null, shapes.createPolygon(corners), size);
    return ((Geometry) pixels).getEnvelopeInternal();
  }

  private static void assertBoxes(String name, Product pass, int boxes) {
    Table records = TrackProducts.track(pass).columns();
    Random random = new Random(12);
    List<String> wrong = new ArrayList<>();
    int hits = 0;
    for (int i = 0; i < boxes; i++) {
      Region box = box(records, random);
      Product subset = Passes.subset(pass, box);
      int rows = subset.getSceneRasterHeight();
      int first = rows == 0 ? -1 : RowIndex.firstRecord(subset, records.size());
      int[] sure = inside(records, box, -EDGE);
      int[] maybe = inside(records, box, EDGE);
      boolean whole =
          sure.length == 0 || (rows > 0 && first <= sure[0] && first + rows > last(sure));
      boolean tight =
          maybe.length == 0
              ? rows <= 2
              : rows == 0 || (first >= maybe[0] - 1 && first + rows <= last(maybe) + 2);
      // At L2, a record outside the box is never further from it than the footprint reaches.
      boolean near = rows == 0 || pass.getSceneRasterWidth() > 2 || isNear(records, first, box);
      if (!whole || !tight || !near) {
        wrong.add(box + " gave " + rows + " from " + first + " for " + maybe.length);
      }
      hits += sure.length > 0 ? 1 : 0;
    }
    pass.dispose();
    assertEquals(name, List.of(), wrong);
    assertTrue(name + ": " + hits, hits >= boxes / 4 && hits < boxes);
  }

  /** A box of any size near a record: any one, one beside a gap, or the furthest north or south. */
  private static Region box(Table records, Random random) {
    int[] placed = inside(records, new Region(-180, -90, 180, 90), 0);
    double[] latitudes = records.scalars(Field.LATITUDE);
    DoubleSummaryStatistics span =
        Arrays.stream(placed).mapToDouble(i -> latitudes[i]).summaryStatistics();
    double extreme = random.nextBoolean() ? span.getMin() : span.getMax();
    double wanted =
        random.nextInt(5) == 0 ? extreme : random.nextDouble(span.getMin(), span.getMax());
    int record =
        random.nextBoolean()
            ? placed[random.nextInt(placed.length)]
            : Arrays.stream(placed)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(latitudes[i] - wanted)))
                .orElseThrow();
    double size = (span.getMax() - span.getMin()) * Math.pow(10, random.nextDouble(-2.5, 0));
    double south = latitudes[record] - size * random.nextDouble(-0.2, 1.2);
    double west =
        Math.IEEEremainder(records.get(Field.LONGITUDE, record), 360)
            - size * random.nextDouble(-0.4, 2.4);
    south = Math.max(-90, Math.min(89, south));
    west = Math.max(-180, Math.min(179, west));
    return new Region(west, south, Math.min(180, west + 2 * size), Math.min(90, south + size));
  }

  private static boolean isNear(Table records, int record, Region box) {
    double kilometre = 0.0091 / Math.cos(Math.toRadians(records.get(Field.LATITUDE, record)));
    return inside(
                records.slice(record, Math.min(records.size(), record + 2)),
                box,
                Double.isNaN(kilometre) ? 0 : kilometre)
            .length
        > 0;
  }

  private static int[] inside(Table records, Region box, double margin) {
    Region grown =
        new Region(
            box.west() - margin, box.south() - margin, box.east() + margin, box.north() + margin);
    double[] latitudes = records.scalars(Field.LATITUDE);
    double[] longitudes = records.scalars(Field.LONGITUDE);
    return IntStream.range(0, records.size())
        .filter(i -> grown.contains(latitudes[i], longitudes[i]))
        .toArray();
  }

  private static int last(int[] records) {
    return records[records.length - 1];
  }
}
