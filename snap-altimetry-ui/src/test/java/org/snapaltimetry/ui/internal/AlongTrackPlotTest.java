package org.snapaltimetry.ui.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.Rectangle;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** Scales, axes and names of the along-track plot. */
public class AlongTrackPlotTest {
  private static XYPlot plot(Table table, Field field) {
    return AlongTrackPlot.of(
            table,
            Quantity.of(field),
            Fixtures.choice(ViewChoice.Kind.PLOT, field.id()),
            Optional.empty())
        .chart()
        .getXYPlot();
  }

  @Test
  public void outliersAreCountedAndSetNoScaleButAStormDoes() {
    Random random = new Random(1);
    for (int every : new int[] {10, 50, 500}) {
      // A sea of 2 m with a storm of 9 m over a tenth of the pass, and spikes.
      double[] sea =
          Fixtures.series(
              1000,
              i ->
                  i % every == 3
                      ? 200 + 1e4 * random.nextDouble()
                      : 1.5 + random.nextDouble() + 7 * Math.max(0, 1 - Math.abs(i - 500) / 200.0));
      XYPlot plot = plot(Fixtures.pass(sea), Field.SWH);
      Range scale = plot.getRangeAxis().getRange();
      assertTrue(scale.toString(), scale.getUpperBound() > 8.5 && scale.getUpperBound() < 11);
      assertEquals(
          1000 / every + " of 1000 off the scale",
          ((OffScaleCount) plot.getAnnotations().get(1))
              .text(Viewport.of(plot, new Rectangle(100, 100))));
    }
  }

  @Test
  public void anyValuesGiveAScaleWithALength() {
    double[][] cases = {
      {}, {Double.NaN}, {0, 0}, {1e-15}, {Double.POSITIVE_INFINITY, 3}, {5, 5, 5, 5, 5, 5, 6}
    };
    for (double[] values : cases) {
      for (Range scale : List.of(Scales.robust(values), Scales.forColours(values))) {
        assertTrue(scale.getLength() > 0);
        assertTrue(Arrays.stream(values).filter(Double::isFinite).allMatch(scale::contains));
      }
    }
  }

  @Test
  public void flaggedRecordsAreToldApartAndSetNoScale() {
    Table table =
        Fixtures.pass(Double.NaN, 9, 2, 3).with(Field.QUALITY_FLAG, new double[] {0, 40, 0, 0});
    Points all = new Points(Abscissa.RECORD.values(table), table.scalars(Field.SWH));
    List<AlongTrackPlot.Series> series =
        AlongTrackPlot.series(table, Quantity.of(Field.SSH_UNCORRECTED), all, true);
    assertArrayEquals(new double[] {9}, series.get(0).points().within(new Range(0, 3)), 0);
    assertArrayEquals(new double[] {2, 3}, series.get(1).points().within(new Range(0, 3)), 0);
    assertEquals(
        1, AlongTrackPlot.series(table, Quantity.of(Field.SSH_UNCORRECTED), all, false).size());
    assertEquals(3, plot(table, Field.SWH).getRangeAxis().getUpperBound(), 0.1);
  }

  @Test
  public void flagsAndSurfacesShowByName() {
    Table table = Fixtures.pass(1, 2, 3).with(Field.QUALITY_FLAG, new double[] {0, 40, 32});
    assertArrayEquals(
        new String[] {"good (1)", "incomplete_stack (1)", "high_misfit (2)"},
        ((SymbolAxis) plot(table, Field.QUALITY_FLAG).getRangeAxis()).getSymbols());
    assertEquals("incomplete_stack, high_misfit", Quantity.of(Field.QUALITY_FLAG).text(40));
    assertEquals("land", Quantity.of(Field.SURFACE_TYPE).text(3));
    assertEquals("7", Quantity.of(Field.SURFACE_TYPE).text(7));
    assertEquals("2.000 m", Quantity.of(Field.SWH).text(2));
  }

  @Test
  public void theAxesKeepGapsAndRunOnAcross180Degrees() {
    Table equator =
        Fixtures.pass(1, 1, 1, 1)
            .with(Field.LATITUDE, new double[] {0, Double.NaN, 0, 0})
            .with(Field.LONGITUDE, new double[] {179, 0, -179, -170});
    assertArrayEquals(
        new double[] {179, Double.NaN, 181, 190}, Abscissa.LONGITUDE.values(equator), 1e-9);
    // A degree is 111.195 km on the mean sphere.
    assertArrayEquals(
        new double[] {0, Double.NaN, 222.39, 1223.14}, Abscissa.DISTANCE.values(equator), 0.01);
    assertEquals(
        Instant.parse("2022-03-07T20:26:40Z").toEpochMilli(), Abscissa.TIME.values(equator)[0], 0);
  }

  @Test
  public void aClickTakesThePointDrawnNearest() {
    Points points = new Points(new double[] {1, 2, 3, 9}, new double[] {1, 500, Double.NaN, 1});
    Viewport view = new Viewport(new Range(0, 10), new Range(0, 10), 100, 100);
    assertEquals(1, points.nearest(view, 10, 3).orElseThrow());
    assertEquals(0, points.nearest(view, 30, 90).orElseThrow());
    assertEquals(2, points.only(i -> false).nearest(view, 30, 90).orElseThrow());
  }
}
