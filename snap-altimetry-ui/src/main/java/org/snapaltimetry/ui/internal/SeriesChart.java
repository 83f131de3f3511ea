package org.snapaltimetry.ui.internal;

import java.awt.BorderLayout;
import java.awt.geom.Ellipse2D;
import java.text.SimpleDateFormat;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.snapaltimetry.core.internal.series.WaterLevel;
import org.snapaltimetry.core.options.SeriesOptions;
import org.snapaltimetry.io.internal.common.UtcText;

/** One station's water levels against time, with their uncertainties, and the choice of station. */
final class SeriesChart {
  private static final double DAY_MILLIS = 86_400_000;

  private final JPanel component = new JPanel(new BorderLayout(0, 4));
  private final JComboBox<String> station = new JComboBox<>();
  private final ChartPanel panel = Charts.panel();
  private List<WaterLevel> levels = List.of();

  SeriesChart() {
    station.setRenderer(Labels.plain(new DefaultListCellRenderer()));
    station.setPrototypeDisplayValue("station");
    station.addActionListener(event -> draw());
    component.add(station, BorderLayout.NORTH);
    component.add(panel, BorderLayout.CENTER);
    draw();
  }

  JComponent component() {
    return component;
  }

  void show(List<WaterLevel> all) {
    levels = all;
    station.setModel(
        new DefaultComboBoxModel<>(
            all.stream().map(WaterLevel::station).distinct().toArray(String[]::new)));
    draw();
  }

  private void draw() {
    List<WaterLevel> own =
        levels.stream().filter(level -> level.station().equals(station.getSelectedItem())).toList();
    station.setEnabled(!own.isEmpty());
    boolean none = own.stream().allMatch(level -> Double.isNaN(level.height()));
    String why = own.isEmpty() ? "No water levels" : "The inputs lack this station's corrections";
    panel.setChart(none ? Charts.empty(why) : chart(own));
  }

  /** The levels that are not good are a series of their own. */
  static JFreeChart chart(List<WaterLevel> levels) {
    Map<Boolean, YIntervalSeries> series = new TreeMap<>();
    for (WaterLevel level : levels) {
      double height = level.height();
      if (Double.isNaN(height)) {
        continue;
      }
      series
          .computeIfAbsent(
              level.quality() != 0,
              marked ->
                  new YIntervalSeries(
                      marked
                          ? "Not good"
                          : "Corrections: "
                              + SeriesOptions.CORRECTIONS.format(level.corrections())))
          .add(
              UtcText.EPOCH.toEpochMilli() + 1000 * level.time(),
              height,
              height - level.uncertainty(),
              height + level.uncertainty());
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    series.values().forEach(data::addSeries);
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setSeriesPaint(0, series.containsKey(false) ? Charts.DATA : Charts.ACCENT);
    renderer.setSeriesPaint(1, Charts.ACCENT);
    renderer.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
    DateAxis time =
        new DateAxis("Time (UTC)", TimeZone.getTimeZone(ZoneOffset.UTC), Locale.ENGLISH);
    // Wide enough for ticks of whole days.
    time.setAutoRangeMinimumSize(30 * DAY_MILLIS);
    SimpleDateFormat days = new SimpleDateFormat("yyyy-MM-dd", Locale.ROOT);
    days.setTimeZone(time.getTimeZone());
    time.setDateFormatOverride(days);
    JFreeChart chart =
        Charts.chart(
            new XYPlot(
                data, time, Charts.axis("Height above " + WaterLevel.DATUM + " (m)"), renderer),
            true);
    chart.setTitle(new TextTitle(levels.get(0).station(), time.getLabelFont()));
    return chart;
  }
}
