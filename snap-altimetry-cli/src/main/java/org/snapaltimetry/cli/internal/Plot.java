package org.snapaltimetry.cli.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.io.internal.common.AtomicOutput;
import org.snapaltimetry.io.internal.common.UtcText;
import org.snapaltimetry.io.internal.job.Radargram;
import org.snapaltimetry.io.internal.job.Summary;
import org.snapaltimetry.io.internal.job.Tally;

/** Draws a job's radargram and estimates along the track, one panel under another. */
final class Plot {
  private static final int WIDTH = 1400;
  private static final int LEFT = 110;
  private static final int RIGHT = WIDTH - 90;
  private static final int HEAD = 70;
  private static final int FOOT = 70;
  private static final int CAPTION = 36;
  private static final int PANEL = 190;
  private static final Color INK = new Color(0x222222);
  private static final Color GRID = new Color(0xe4e4e4);
  private static final Color GOOD = new Color(0x0b5fa5);
  private static final Color FLAGGED = new Color(0xe8820c);

  /** From no power to the waveform's peak, evenly lighter so that it reads in grey too. */
  private static final int[] SHADES = {0x0b0a2a, 0x3b2a85, 0x20809a, 0x62c46a, 0xfcf08a};

  private final Summary summary;
  private final Tally tally;
  private final Graphics2D pen;
  private final Axis records;
  private int bottom = HEAD;

  private Plot(Summary summary, Graphics2D pen) {
    this.summary = summary;
    this.pen = pen;
    tally = summary.tally();
    records = new Axis(-0.5, tally.size() - 0.5, LEFT, RIGHT);
  }

  /** Throws a {@link LinkageError} where Java cannot draw. */
  static void tryDrawing() {
    Graphics2D trial = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    Lettering.draw(trial, "0", 0, 0, 0);
    trial.dispose();
  }

  static void write(Summary summary, Path file) {
    Tally tally = summary.tally();
    Field height = Double.isNaN(tally.median(Field.SSH)) ? Field.SSH_UNCORRECTED : Field.SSH;
    List<Field> fields =
        Stream.of(height, Field.SWH, Field.SIGMA0)
            .filter(field -> values(tally, field, record -> true).length > 0)
            .toList();
    int panels = fields.size() + (summary.radargram().isPresent() ? 1 : 0);
    BufferedImage image =
        new BufferedImage(
            WIDTH, HEAD + panels * (CAPTION + PANEL) + FOOT, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    Plot plot = new Plot(summary, pen);
    plot.drawHead();
    summary.radargram().ifPresent(plot::drawRadargram);
    fields.forEach(plot::drawSeries);
    plot.drawFoot();
    pen.dispose();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    AtomicOutput.write(
        file,
        partial -> {
          try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", stream);
          }
          Files.write(partial, png.toByteArray());
        });
  }

  private static double[] values(Tally tally, Field field, IntPredicate wanted) {
    return IntStream.range(0, tally.size())
        .filter(wanted)
        .mapToDouble(record -> tally.get(field, record))
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  private void drawHead() {
    Header header = summary.header();
    String start = UtcText.of(tally.get(Field.TIME, 0)).replaceFirst("T(.{8}).*", " $1 UTC");
    text(header.note(Header.INPUT).orElse(""), LEFT, 24, 0);
    text(
        String.join("   ", InfoCommand.origin(header), start, Summary.titles(summary.steps())),
        LEFT,
        50,
        0);
    mark(RIGHT - 290, 50, true, 3.5);
    text(tally.good() + " good", RIGHT - 278, 50, 0);
    mark(RIGHT - 145, 50, false, 3.5);
    text(tally.size() - tally.good() + " flagged", RIGHT - 133, 50, 0);
  }

  private void drawRadargram(Radargram echoes) {
    int top = openPanel("Echo power by waveform sample, relative to each echo peak");
    BufferedImage picture =
        new BufferedImage(echoes.columns(), echoes.gates(), BufferedImage.TYPE_INT_RGB);
    for (int column = 0; column < echoes.columns(); column++) {
      for (int gate = 0; gate < echoes.gates(); gate++) {
        picture.setRGB(column, gate, shade(echoes.power(column, gate)).getRGB());
      }
    }
    pen.drawImage(picture, LEFT, top, RIGHT - LEFT, PANEL, null);
    for (int y = 0; y < PANEL; y++) {
      pen.setColor(shade(1 - y / (PANEL - 1f)));
      pen.fillRect(RIGHT + 16, top + y, 14, 1);
    }
    text("1", RIGHT + 38, top + 6, 0);
    text("0", RIGHT + 38, bottom - 6, 0);
    drawFrame(new Axis(-0.5, echoes.gates() - 0.5, top, bottom));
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

  /** The scale follows the good records; what lies beyond it is drawn at its edge. */
  private void drawSeries(Field field) {
    double[] good = values(tally, field, tally::isGood);
    double[] scaled = good.length > 1 ? good : values(tally, field, record -> true);
    int outliers = scaled.length / 200;
    double low = scaled[outliers];
    double high = scaled[scaled.length - 1 - outliers];
    double margin = Math.max(0.25 * (high - low), 0.01 + 1e-9 * Math.abs(high));
    int top = openPanel(field.description() + ": " + field.id() + " (" + field.unit() + ")");
    Axis axis = new Axis(low - margin, high + margin, bottom, top);
    long beyond =
        Arrays.stream(values(tally, field, record -> true))
            .filter(value -> value < axis.low() || value > axis.high())
            .count();
    if (beyond > 0) {
      text(beyond + " off the scale, drawn at its edge", RIGHT, top - 13, 1);
    }
    for (BigDecimal tick : axis.ticks(5, 0)) {
      line(GRID, LEFT, axis.pixel(tick.doubleValue()), RIGHT, axis.pixel(tick.doubleValue()));
    }
    for (BigDecimal tick : records.ticks(10, 1)) {
      line(GRID, records.pixel(tick.doubleValue()), top, records.pixel(tick.doubleValue()), bottom);
    }
    double radius = tally.size() > 3000 ? 1.1 : tally.size() > 400 ? 1.8 : 2.8;
    for (boolean isGood : List.of(false, true)) {
      for (int record = 0; record < tally.size(); record++) {
        double y = axis.pixel(tally.get(field, record));
        if (tally.isGood(record) == isGood && Double.isFinite(y)) {
          mark(records.pixel(record), Math.max(top, Math.min(bottom, y)), isGood, radius);
        }
      }
    }
    drawFrame(axis);
  }

  private void drawFoot() {
    List<Field> rows = List.of(Field.LATITUDE, Field.LONGITUDE);
    text("record", 8, bottom + 18, 0);
    for (int row = 0; row < rows.size(); row++) {
      text(rows.get(row).id().substring(0, 3), 8, bottom + 36 + 18 * row, 0);
    }
    for (BigDecimal tick : records.ticks(10, 1)) {
      double x = records.pixel(tick.doubleValue());
      line(INK, x, bottom, x, bottom + 5);
      text(tick.toPlainString(), x, bottom + 18, 0.5);
      for (int row = 0; row < rows.size(); row++) {
        double degrees = tally.get(rows.get(row), tick.intValue());
        text(Terminal.format("%.2f", degrees), x, bottom + 36 + 18 * row, 0.5);
      }
    }
  }

  /** Makes room for the next panel and gives its top. */
  private int openPanel(String caption) {
    int top = bottom + CAPTION;
    bottom = top + PANEL;
    text(caption, LEFT, top - 13, 0);
    return top;
  }

  private void drawFrame(Axis axis) {
    for (BigDecimal tick : axis.ticks(5, 0)) {
      double y = axis.pixel(tick.doubleValue());
      line(INK, LEFT - 5, y, LEFT, y);
      text(tick.toPlainString(), LEFT - 10, y, 1);
    }
    pen.setColor(INK);
    pen.setStroke(new BasicStroke(1));
    pen.drawRect(LEFT, bottom - PANEL, RIGHT - LEFT, PANEL);
  }

  /** A dot for a good record and a cross for a flagged one. */
  private void mark(double x, double y, boolean good, double radius) {
    if (good) {
      pen.setColor(GOOD);
      pen.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    } else {
      line(FLAGGED, x - radius, y - radius, x + radius, y + radius);
      line(FLAGGED, x - radius, y + radius, x + radius, y - radius);
    }
  }

  private void line(Color colour, double fromX, double fromY, double toX, double toY) {
    pen.setColor(colour);
    pen.setStroke(new BasicStroke(1.2f));
    pen.draw(new Line2D.Double(fromX, fromY, toX, toY));
  }

  private void text(String text, double x, double y, double anchor) {
    pen.setColor(INK);
    Lettering.draw(pen, text, x, y, anchor);
  }
}
