package org.snapaltimetry.cli.internal;

import static org.snapaltimetry.cli.internal.Figure.LEFT;
import static org.snapaltimetry.cli.internal.Figure.PANEL;
import static org.snapaltimetry.cli.internal.Figure.RIGHT;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.UtcText;
import org.snapaltimetry.job.internal.run.JobSummary;
import org.snapaltimetry.job.internal.run.Radargram;
import org.snapaltimetry.job.internal.run.RecordTally;

/** Draws a job's radargram and estimates along the track. */
final class Plot {
  private static final int CAPTION = 36;
  private static final int MOST_EXTRAS = 8;

  /** From no power to the waveform's peak, evenly lighter so that it reads in grey too. */
  private static final int[] SHADES = {0x0b0a2a, 0x3b2a85, 0x20809a, 0x62c46a, 0xfcf08a};

  private final JobSummary summary;
  private final RecordTally tally;
  private final Figure figure;
  private final Axis records;

  private Plot(JobSummary summary, Figure figure) {
    this.summary = summary;
    this.figure = figure;
    tally = summary.tally();
    records = new Axis(-0.5, tally.size() - 0.5, LEFT, RIGHT);
  }

  static void write(JobSummary summary, Path file) {
    RecordTally tally = summary.tally();
    Field height = Double.isNaN(tally.median(Field.SSH)) ? Field.SSH_UNCORRECTED : Field.SSH;
    List<Field> fields =
        Stream.of(height, Field.SWH, Field.SIGMA0)
            .filter(field -> count(values(tally, field)) > 0)
            .toList();
    Table extras = tally.extras();
    List<Column> added =
        extras.extras().stream()
            .filter(extra -> count(extras.scalars(extra)) > 0)
            .limit(MOST_EXTRAS)
            .toList();
    int panels = fields.size() + added.size() + (summary.radargram().isPresent() ? 1 : 0);
    Plot plot = new Plot(summary, new Figure(panels, CAPTION));
    plot.drawHead();
    summary.radargram().ifPresent(plot::drawRadargram);
    for (Field field : fields) {
      plot.drawSeries(
          field.id(),
          field.unit(),
          field.description(),
          values(tally, field),
          i -> tally.isGood(field, i));
    }
    for (Column extra : added) {
      plot.drawSeries(
          extra.name(), extra.unit(), extra.description(), extras.scalars(extra), tally::isGood);
    }
    plot.drawFoot();
    plot.figure.write(file);
  }

  private static double[] values(RecordTally tally, Field field) {
    return Columns.of(tally.size(), record -> tally.get(field, record));
  }

  private static double[] only(IntPredicate records, double[] values) {
    return Columns.of(values.length, record -> records.test(record) ? values[record] : Double.NaN);
  }

  private static long count(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).count();
  }

  private void drawHead() {
    Header header = summary.header();
    int first = IntStream.range(0, tally.size()).filter(tally::isGood).findFirst().orElse(0);
    String start = UtcText.of(tally.get(Field.TIME, first)).replaceFirst("T(.{8}).*", " $1 UTC");
    figure.text(header.note(Header.INPUT).orElse(""), LEFT, 24, 0);
    figure.text(
        String.join("   ", InfoCommand.origin(header), start, JobSummary.titles(summary.steps())),
        LEFT,
        50,
        0);
    figure.mark(RIGHT - 290, 50, true, 3.5);
    figure.text(tally.good() + " good", RIGHT - 278, 50, 0);
    figure.mark(RIGHT - 145, 50, false, 3.5);
    figure.text(tally.size() - tally.good() + " flagged", RIGHT - 133, 50, 0);
  }

  private void drawRadargram(Radargram echoes) {
    int top = figure.openPanel("Echo power by waveform sample, relative to each echo peak");
    BufferedImage picture =
        new BufferedImage(echoes.columns(), echoes.gates(), BufferedImage.TYPE_INT_RGB);
    for (int column = 0; column < echoes.columns(); column++) {
      for (int gate = 0; gate < echoes.gates(); gate++) {
        picture.setRGB(column, gate, shade(echoes.power(column, gate)).getRGB());
      }
    }
    Graphics2D pen = figure.pen();
    pen.drawImage(picture, LEFT, top, RIGHT - LEFT, PANEL, null);
    for (int y = 0; y < PANEL; y++) {
      pen.setColor(shade(1 - y / (PANEL - 1f)));
      pen.fillRect(RIGHT + 16, top + y, 14, 1);
    }
    figure.text("1", RIGHT + 38, top + 6, 0);
    figure.text("0", RIGHT + 38, figure.bottom() - 6, 0);
    figure.frame(new Axis(-0.5, echoes.gates() - 0.5, top, figure.bottom()));
  }

  private static Color shade(float power) {
    if (Float.isNaN(power)) {
      return Color.LIGHT_GRAY;
    }
    float place = Math.min(power, 0.9999f) * (SHADES.length - 1);
    float[] low = new Color(SHADES[(int) place]).getRGBColorComponents(null);
    float[] high = new Color(SHADES[(int) place + 1]).getRGBColorComponents(null);
    float share = place % 1;
    return new Color(
        low[0] + share * (high[0] - low[0]),
        low[1] + share * (high[1] - low[1]),
        low[2] + share * (high[2] - low[2]));
  }

  /** The scale follows the good records. */
  private void drawSeries(
      String name, String unit, String description, double[] all, IntPredicate isGood) {
    // The scale is the sea's, which the land's good heights would flatten.
    double[] good = only(isGood.and(tally.main()), all);
    figure.openPanel(
        (description.isEmpty() ? "" : description + ": ")
            + name
            + (unit.isEmpty() ? "" : " (" + unit + ")"));
    Axis axis = figure.scaleFor(count(good) > 1 ? good : all);
    figure.countBeyond(axis, all);
    figure.grid(records, 1, axis);
    double[] numbers = IntStream.range(0, tally.size()).asDoubleStream().toArray();
    figure.points(records, numbers, axis, only(isGood.negate(), all), false);
    figure.points(records, numbers, axis, only(isGood, all), true);
    figure.frame(axis);
  }

  private void drawFoot() {
    List<Field> rows = List.of(Field.LATITUDE, Field.LONGITUDE);
    figure.text("record", 8, figure.bottom() + 18, 0);
    figure.ticksBelow(records, 1);
    for (int row = 0; row < rows.size(); row++) {
      double y = figure.bottom() + 36 + 18 * row;
      figure.text(rows.get(row).id().substring(0, 3), 8, y, 0);
      for (BigDecimal tick : records.ticks(10, 1)) {
        double degrees = tally.get(rows.get(row), tick.intValue());
        figure.text(Terminal.format("%.2f", degrees), records.pixel(tick.doubleValue()), y, 0.5);
      }
    }
  }
}
