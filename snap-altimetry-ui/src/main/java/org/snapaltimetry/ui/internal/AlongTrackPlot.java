package org.snapaltimetry.ui.internal;

import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.FlowLayout;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jfree.chart.ChartMouseEvent;
import org.jfree.chart.ChartMouseListener;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.panel.CrosshairOverlay;
import org.jfree.chart.plot.Crosshair;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYDotRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;

/** One field against the record number. A click selects a record. */
final class AlongTrackPlot {
  private static final int BLOCK = 512;

  /** The field to start with is the first of these that has a value. */
  private static final List<Field> FAVOURITES =
      List.of(Field.SSHA, Field.SSH, Field.SSH_UNCORRECTED, Field.TRACKER_RANGE);

  private final JPanel panel = new JPanel(new BorderLayout());
  private final ChartPanel chart = Charts.panel();
  private final JComboBox<String> band = new JComboBox<>();
  private final JCheckBox showFlagged = new JCheckBox("Flagged records", true);
  private final Crosshair cursor = new Crosshair(Double.NaN, Color.DARK_GRAY, new BasicStroke(1));
  private final Background background = new Background();
  private Table table = Table.ofSize(0);
  private Optional<Field> chosen = Optional.empty();

  AlongTrackPlot(IntConsumer select) {
    CrosshairOverlay overlay = new CrosshairOverlay();
    overlay.addDomainCrosshair(cursor);
    chart.addOverlay(overlay);
    chart.addChartMouseListener(
        new ChartMouseListener() {
          @Override
          public void chartMouseClicked(ChartMouseEvent event) {
            Rectangle2D area = chart.getScreenDataArea();
            if (table.size() > 0 && area.contains(event.getTrigger().getPoint())) {
              double x =
                  event
                      .getChart()
                      .getXYPlot()
                      .getDomainAxis()
                      .java2DToValue(event.getTrigger().getX(), area, RectangleEdge.BOTTOM);
              select.accept((int) Math.round(x));
            }
          }

          @Override
          public void chartMouseMoved(ChartMouseEvent event) {}
        });
    band.setName("band");
    band.setMaximumRowCount(20);
    band.addActionListener(
        event -> {
          chosen = Field.withId(String.valueOf(band.getSelectedItem()));
          draw();
        });
    showFlagged.addItemListener(event -> draw());
    JPanel controls = new JPanel(new FlowLayout(FlowLayout.LEFT, 6, 2));
    controls.add(band);
    controls.add(showFlagged);
    panel.add(controls, BorderLayout.NORTH);
    panel.add(chart, BorderLayout.CENTER);
    clear("");
  }

  JComponent component() {
    return panel;
  }

  void mark(int record) {
    cursor.setValue(record);
  }

  void clear(String message) {
    background.cancel();
    table = Table.ofSize(0);
    band.setModel(new DefaultComboBoxModel<>());
    chart.setChart(Charts.empty(message));
  }

  void load(OpenTrack product) {
    clear("Reading the track...");
    background.run(wanted -> scalars(product.track(), wanted), this::loaded, this::clear);
  }

  /** Every scalar of an L2. Of an earlier level only the columns, as the rest costs all echoes. */
  static Table scalars(Track track, BooleanSupplier wanted) {
    if (track.header().level() != Level.L2 || track.size() == 0) {
      return track.columns();
    }
    Set<Field> fields =
        track.fields().stream().filter(field -> !field.isVector()).collect(Collectors.toSet());
    List<Table> blocks = new ArrayList<>();
    for (int from = 0; from < track.size(); from += BLOCK) {
      if (!wanted.getAsBoolean()) {
        throw new CancellationException();
      }
      blocks.add(track.read(from, Math.min(track.size(), from + BLOCK)).only(fields));
    }
    return track.columns().with(Table.join(blocks));
  }

  /** The records that have a value: the good ones, then if wanted the flagged ones. */
  static XYDataset points(Table table, Field field, boolean withFlagged) {
    DefaultXYDataset points = new DefaultXYDataset();
    points.addSeries(
        table.has(Field.QUALITY_FLAG) ? "Good" : "Records", series(table, field, false));
    if (withFlagged && table.has(Field.QUALITY_FLAG)) {
      points.addSeries("Flagged", series(table, field, true));
    }
    return points;
  }

  private static double[][] series(Table table, Field field, boolean flagged) {
    double[] values = table.scalars(field);
    int[] records =
        IntStream.range(0, values.length)
            .filter(i -> Double.isFinite(values[i]))
            .filter(
                i ->
                    flagged
                        == (table.has(Field.QUALITY_FLAG) && table.get(Field.QUALITY_FLAG, i) != 0))
            .toArray();
    return new double[][] {
      Arrays.stream(records).asDoubleStream().toArray(),
      Arrays.stream(records).mapToDouble(i -> values[i]).toArray()
    };
  }

  private void loaded(Table scalars) {
    table = scalars;
    DefaultComboBoxModel<String> names =
        new DefaultComboBoxModel<>(
            table.fields().stream().map(Field::id).sorted().toArray(String[]::new));
    Stream.concat(chosen.stream(), FAVOURITES.stream())
        .filter(
            field ->
                table.has(field) && Arrays.stream(table.scalars(field)).anyMatch(Double::isFinite))
        .findFirst()
        .ifPresent(field -> names.setSelectedItem(field.id()));
    band.setModel(names);
    draw();
  }

  private void draw() {
    Field.withId(String.valueOf(band.getSelectedItem()))
        .ifPresent(
            field -> {
              XYDotRenderer dots = new XYDotRenderer();
              dots.setDotWidth(3);
              dots.setDotHeight(3);
              dots.setLegendShape(new Rectangle2D.Double(-3, -3, 6, 6));
              dots.setSeriesPaint(0, Charts.DATA);
              dots.setSeriesPaint(1, Charts.ACCENT);
              String unit = ValueTable.unit(field);
              XYPlot plot =
                  new XYPlot(
                      points(table, field, showFlagged.isSelected()),
                      Charts.countAxis("Record"),
                      Charts.axis(field.id() + (unit.isEmpty() ? "" : " (" + unit + ")")),
                      dots);
              plot.setNoDataMessage("No record has a value");
              band.setToolTipText(field.description());
              chart.setChart(Charts.chart(plot, true));
            });
  }
}
