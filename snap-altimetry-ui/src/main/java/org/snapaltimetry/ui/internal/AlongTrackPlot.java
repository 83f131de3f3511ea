package org.snapaltimetry.ui.internal;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** Draws a quantity along the track, as dots, so that gaps stay open. */
final class AlongTrackPlot {
  /**
   * Dots of one colour.
   *
   * @param setsScale false for flagged values, which do so only if there are no others
   */
  record Series(String name, Color colour, Points points, boolean setsScale) {}

  private AlongTrackPlot() {}

  static Drawing of(
      Table table, Quantity quantity, ViewChoice choice, Optional<SecondProduct> second) {
    double[] places = choice.abscissa().values(table);
    double[] values = quantity.values(table);
    if (!quantity.categories().isEmpty()) {
      return categories(quantity, values, places, choice);
    }
    Optional<Field> compared = second.flatMap(other -> other.field(quantity));
    boolean difference = choice.difference() && compared.isPresent();
    Points own = new Points(places, values);
    List<Series> series = new ArrayList<>();
    if (difference) {
      Points points = second.get().differences(compared.get(), places);
      series.add(
          new Series("Less " + Labels.brief(second.get().name()), Charts.DATA, points, true));
    } else {
      series.addAll(series(table, quantity, own, choice.flagged()));
      compared.ifPresent(
          field ->
              series.add(
                  new Series(
                      Labels.brief(second.get().name()),
                      Charts.SECOND,
                      second.get().values(field, places),
                      true)));
    }
    Range whole = Scales.whole(places);
    NumberAxis up = Charts.axis((difference ? "Difference in " : "") + quantity.label());
    up.setAutoRangeMinimumSize(Double.MIN_NORMAL);
    // Else a flat calm lies on the frame, among the ticks of the values below the scale.
    up.setAutoRangeStickyZero(false);
    XYPlot plot =
        new FramedPlot(choice.abscissa().axis(places), whole, up, scale(series, whole, choice));
    choice.zoom().ifPresent(part -> Charts.zoom(plot, part, scale(series, part, choice)));
    Map<String, Color> legend = new LinkedHashMap<>();
    for (Series one : series) {
      plot.addAnnotation(Dots.pinned(one.points, one.colour, one.setsScale ? one.points : own));
      legend.put(one.name, one.colour);
    }
    plot.addAnnotation(new OffScaleCount(series.stream().map(Series::points).toList()));
    if (series.stream().allMatch(one -> one.points.within(whole).length == 0)) {
      plot.setNoDataMessage("No record to show has a value of " + quantity.name());
    }
    JFreeChart chart = Charts.chart(plot, series.size() > 1 || difference ? legend : Map.of());
    second.ifPresent(other -> Charts.caption(chart, other.summary(quantity)));
    return new Drawing(
        chart,
        difference
            ? Points.along(places)
            : own.only(i -> choice.flagged() || !quantity.isFlagged(table, i)));
  }

  /** The flagged records, if they are wanted and any has a value, and over them the good ones. */
  static List<Series> series(Table table, Quantity quantity, Points all, boolean withFlagged) {
    Points flagged = all.only(i -> quantity.isFlagged(table, i));
    Series good =
        new Series(
            table.has(Field.QUALITY_FLAG) ? "Good" : "This product",
            Charts.DATA,
            all.only(i -> !quantity.isFlagged(table, i)),
            true);
    return withFlagged && IntStream.range(0, all.size()).anyMatch(flagged::has)
        ? List.of(new Series("Flagged", Charts.ACCENT, flagged, false), good)
        : List.of(good);
  }

  private static Range scale(List<Series> series, Range part, ViewChoice choice) {
    if (choice.everything()) {
      return Scales.whole(values(series.stream(), part));
    }
    // Each its own, or a short series would count as the outliers of a long one.
    return series.stream()
        .filter(Series::setsScale)
        .map(one -> one.points.within(part))
        .filter(values -> values.length > 0)
        .map(Scales::robust)
        .reduce(Range::combine)
        .orElseGet(() -> Scales.robust(values(series.stream(), part)));
  }

  private static double[] values(Stream<Series> series, Range part) {
    return series.flatMapToDouble(one -> Arrays.stream(one.points.within(part))).toArray();
  }

  /** A row for each flag or type that occurs. */
  private static Drawing categories(
      Quantity quantity, double[] values, double[] places, ViewChoice choice) {
    List<Category> rows =
        quantity.categories().stream().filter(category -> category.count(values) > 0).toList();
    if (rows.isEmpty()) {
      return Drawing.message("No record has a value of " + quantity.name());
    }
    SymbolAxis names =
        new SymbolAxis(
            quantity.name(),
            rows.stream()
                .map(row -> row.name() + " (" + row.count(values) + ")")
                .toArray(String[]::new));
    XYPlot plot =
        new FramedPlot(
            choice.abscissa().axis(places),
            Scales.whole(places),
            names,
            new Range(0, rows.size() - 1));
    choice.zoom().ifPresent(plot.getDomainAxis()::setRange);
    for (int row = 0; row < rows.size(); row++) {
      Category category = rows.get(row);
      double[] level = new double[values.length];
      Arrays.fill(level, row);
      Points points = new Points(places, level).only(i -> category.holds().test(values[i]));
      plot.addAnnotation(Dots.of(points, i -> Charts.DATA, 4));
    }
    return new Drawing(Charts.chart(plot, false), Points.along(places));
  }
}
