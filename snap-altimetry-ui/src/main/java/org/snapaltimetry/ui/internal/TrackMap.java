package org.snapaltimetry.ui.internal;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.geometry.Wgs84;

/** Draws the track on a map, coloured by a quantity. */
final class TrackMap {
  /** The least that is shown, in Earth radii: 60 km, so that a short track has surroundings. */
  private static final double LEAST_SPAN = 60e3 / Wgs84.MEAN_RADIUS;

  private static final int DOT = 8;
  private static final int FLAGGED_DOT = 4;

  /** For flags and surface types; the first four suit sea, lake, ice and land. */
  private static final List<Color> CATEGORY_COLOURS =
      Stream.of(
              0x0072b2, 0x009e73, 0xcc79a7, 0x8c510a, 0xf0e442, 0x000000, 0xd55e00, 0x56b4e9,
              0x762a83)
          .map(Color::new)
          .toList();

  private TrackMap() {}

  static Drawing of(
      Table table, Quantity quantity, ViewChoice choice, WorldPainter.Imagery imagery) {
    int[] placed = Abscissa.placed(table).toArray();
    if (placed.length == 0) {
      return Drawing.message("No record has a position");
    }
    List<Vector3D> places = Arrays.stream(placed).mapToObj(i -> Abscissa.up(table, i)).toList();
    Projection projection = Projection.around(places);
    double[] x = new double[table.size()];
    Arrays.fill(x, Double.NaN);
    double[] y = x.clone();
    for (int i = 0; i < placed.length; i++) {
      Point2D point = projection.project(places.get(i));
      x[placed[i]] = point.getX();
      y[placed[i]] = point.getY();
    }
    Points track = new Points(x, y);
    XYPlot plot = new MapPlot(frame(x), frame(y));
    plot.addAnnotation(new Backdrop(new WorldPainter(projection, imagery)));
    plot.addAnnotation(Dots.of(track, i -> Color.GRAY, 2));
    return new Drawing(
        quantity.categories().isEmpty()
            ? byValue(plot, track, table, quantity, choice)
            : byCategory(plot, track, quantity.categories(), quantity.values(table)),
        track);
  }

  private static Range frame(double[] coordinates) {
    DoubleSummaryStatistics all =
        Arrays.stream(coordinates).filter(Double::isFinite).summaryStatistics();
    double middle = (all.getMin() + all.getMax()) / 2;
    double half = Math.max(LEAST_SPAN, 1.1 * (all.getMax() - all.getMin())) / 2;
    return new Range(middle - half, middle + half);
  }

  private static JFreeChart byValue(
      XYPlot plot, Points track, Table table, Quantity quantity, ViewChoice choice) {
    double[] values = quantity.values(table);
    Points coloured =
        track.only(
            i -> Double.isFinite(values[i]) && (choice.flagged() || !quantity.isFlagged(table, i)));
    int[] records = IntStream.range(0, values.length).filter(coloured::has).toArray();
    double[] shown = Arrays.stream(records).mapToDouble(i -> values[i]).toArray();
    double[] good =
        Arrays.stream(records)
            .filter(i -> !quantity.isFlagged(table, i))
            .mapToDouble(i -> values[i])
            .toArray();
    ColourScale scale =
        new ColourScale(
            choice.everything()
                ? Scales.whole(shown)
                : Scales.forColours(good.length > 0 ? good : shown));
    for (boolean flagged : List.of(true, false)) {
      plot.addAnnotation(
          Dots.of(
              coloured.only(i -> quantity.isFlagged(table, i) == flagged),
              i -> scale.getPaint(values[i]),
              flagged ? FLAGGED_DOT : DOT));
    }
    JFreeChart chart = Charts.chart(plot, false);
    chart.addSubtitle(scale.bar(quantity.label()));
    long off = Arrays.stream(shown).filter(value -> !scale.range().contains(value)).count();
    Charts.caption(
        chart,
        (off + " of " + shown.length + " off the scale")
            + (good.length < shown.length ? ". Small dots are flagged." : ""));
    return chart;
  }

  /** The rarest is drawn last, where it hides least and is not hidden. */
  private static JFreeChart byCategory(
      XYPlot plot, Points track, List<Category> categories, double[] values) {
    Map<String, Color> legend = new LinkedHashMap<>();
    for (Category category :
        categories.stream()
            .filter(one -> one.count(values) > 0)
            .sorted(Comparator.comparingLong(one -> -one.count(values)))
            .toList()) {
      // There are more flags than colours, so those take the next that is free.
      int index =
          categories.size() > CATEGORY_COLOURS.size()
              ? legend.size()
              : categories.indexOf(category);
      Color colour = CATEGORY_COLOURS.get(index % CATEGORY_COLOURS.size());
      plot.addAnnotation(
          Dots.of(track.only(i -> category.holds().test(values[i])), i -> colour, DOT));
      legend.put(category.name() + " (" + category.count(values) + ")", colour);
    }
    return Charts.chart(plot, legend);
  }
}
