package org.snapaltimetry.cli.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.io.internal.common.AtomicOutput;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Output;
import org.snapaltimetry.io.internal.output.OutputKind;

/** A picture of panels, one under another, drawn without a display or a font. */
final class Figure {
  static final int WIDTH = 1400;
  static final int LEFT = 110;
  static final int RIGHT = WIDTH - 90;
  static final int PANEL = 190;
  static final Color INK = new Color(0x222222);
  static final Color GOOD = new Color(0x0b5fa5);
  static final Color ACCENT = new Color(0xe8820c);

  private static final int HEAD = 70;
  private static final int FOOT = 70;
  private static final Color GRID = new Color(0xe4e4e4);

  private final BufferedImage image;
  private final Graphics2D pen;
  private final int spacing;
  private int bottom = HEAD;

  /** Room for so many panels, with {@code spacing} pixels above each. */
  Figure(int panels, int spacing) {
    this.spacing = spacing;
    image =
        new BufferedImage(
            WIDTH, HEAD + panels * (spacing + PANEL) + FOOT, BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
  }

  /** The place for a plot. What would keep it from being drawn fails now, before the work. */
  static Output admit(Door door, Path file) {
    try {
      new Figure(0, 0).text("0", 0, 0, 0);
    } catch (LinkageError e) {
      throw new AltimetryException("--plot needs a Java with the module java.desktop", e);
    }
    return door.admit(file, OutputKind.PLOT);
  }

  Graphics2D pen() {
    return pen;
  }

  /** The lower edge of the latest panel. */
  int bottom() {
    return bottom;
  }

  /** Makes room for the next panel and gives its top. */
  int openPanel(String caption) {
    int top = bottom + spacing;
    bottom = top + PANEL;
    text(caption, LEFT, top - 13, 0);
    return top;
  }

  /** A vertical scale for the latest panel that the rarest of the values do not set. */
  Axis scaleFor(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new Axis(-1, 1, bottom, bottom - PANEL);
    }
    int outliers = sorted.length / 200;
    double low = sorted[outliers];
    double high = sorted[sorted.length - 1 - outliers];
    double margin = Math.max(0.25 * (high - low), 0.01 + 1e-9 * Math.abs(high));
    return new Axis(low - margin, high + margin, bottom, bottom - PANEL);
  }

  void grid(Axis across, double finest, Axis up) {
    for (BigDecimal tick : up.ticks(5, 0)) {
      line(GRID, LEFT, up.pixel(tick.doubleValue()), RIGHT, up.pixel(tick.doubleValue()));
    }
    for (BigDecimal tick : across.ticks(10, finest)) {
      double x = across.pixel(tick.doubleValue());
      line(GRID, x, bottom - PANEL, x, bottom);
    }
  }

  /** Says how many of the values lie beyond a scale, if any do. */
  void countBeyond(Axis up, double[] values) {
    long beyond =
        Arrays.stream(values).filter(value -> value < up.low() || value > up.high()).count();
    if (beyond > 0) {
      text(beyond + " off the scale, drawn at its edge", RIGHT, bottom - PANEL - 13, 1);
    }
  }

  /** The latest panel's border, with the ticks of its vertical scale. */
  void frame(Axis up) {
    for (BigDecimal tick : up.ticks(5, 0)) {
      double y = up.pixel(tick.doubleValue());
      line(INK, LEFT - 5, y, LEFT, y);
      text(tick.toPlainString(), LEFT - 10, y, 1);
    }
    pen.setColor(INK);
    pen.setStroke(new BasicStroke(1));
    pen.drawRect(LEFT, bottom - PANEL, RIGHT - LEFT, PANEL);
  }

  void ticksBelow(Axis across, double finest) {
    for (BigDecimal tick : across.ticks(10, finest)) {
      double x = across.pixel(tick.doubleValue());
      line(INK, x, bottom, x, bottom + 5);
      text(tick.toPlainString(), x, bottom + 18, 0.5);
    }
  }

  /** Marks points in the latest panel; what lies beyond it is drawn at its edge. */
  void points(Axis across, double[] x, Axis up, double[] y, boolean dots) {
    double radius = x.length > 3000 ? 1.1 : x.length > 400 ? 1.8 : 2.8;
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(x[i] + y[i])) {
        mark(
            Math.max(LEFT, Math.min(RIGHT, across.pixel(x[i]))),
            Math.max(bottom - PANEL, Math.min(bottom, up.pixel(y[i]))),
            dots,
            radius);
      }
    }
  }

  /** A blue dot or an orange cross. */
  void mark(double x, double y, boolean dot, double radius) {
    if (dot) {
      pen.setColor(GOOD);
      pen.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    } else {
      line(ACCENT, x - radius, y - radius, x + radius, y + radius);
      line(ACCENT, x - radius, y + radius, x + radius, y - radius);
    }
  }

  void line(Color colour, double fromX, double fromY, double toX, double toY) {
    pen.setColor(colour);
    pen.setStroke(new BasicStroke(1.2f));
    pen.draw(new Line2D.Double(fromX, fromY, toX, toY));
  }

  void text(String text, double x, double y, double anchor) {
    pen.setColor(INK);
    Lettering.draw(pen, text, x, y, anchor);
  }

  /** Writes a PNG that names the program, by which a later run knows it for ours. */
  void write(Path file) {
    pen.dispose();
    AtomicOutput.write(file, draft -> Files.write(draft, png(), StandardOpenOption.WRITE));
  }

  private byte[] png() throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode entry = new IIOMetadataNode("tEXtEntry");
    entry.setAttribute("keyword", OutputKind.PLOT_KEYWORD);
    entry.setAttribute("value", Software.title());
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(new IIOMetadataNode("tEXt")).appendChild(entry);
    metadata.mergeTree(root.getNodeName(), root);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    return png.toByteArray();
  }
}
