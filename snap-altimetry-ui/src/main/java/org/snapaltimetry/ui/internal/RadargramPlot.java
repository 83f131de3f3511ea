package org.snapaltimetry.ui.internal;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.geometry.Ellipsoids;

/** Frames a {@link Radargram}, and draws over it the heights that were retracked. */
final class RadargramPlot {
  static final Set<Field> NEEDED = Set.of(Field.ALTITUDE, Field.TRACKER_RANGE);

  private RadargramPlot() {}

  /** The waveforms are the product's own, or those of another product at the same times. */
  static Drawing of(OpenTrack product, Table table, OpenTrack waveforms, ViewChoice choice) {
    double[] places = choice.abscissa().values(table);
    boolean own = waveforms.equals(product);
    Track track = waveforms.track();
    Radargram radargram =
        own
            ? new Radargram(track, table, places)
            : new Radargram(
                track,
                Ellipsoids.isTopex(product.header())
                    ? Ellipsoids.toTopex(track.columns())
                    : track.columns(),
                SamePass.places(
                    table.scalars(Field.TIME), places, track.columns().scalars(Field.TIME)));
    Range whole = Scales.whole(places);
    XYPlot plot =
        new FramedPlot(
            choice.abscissa().axis(places),
            whole,
            Charts.axis("Uncorrected height (m)"),
            radargram.heights(whole, choice.everything()));
    choice
        .zoom()
        .ifPresent(part -> Charts.zoom(plot, part, radargram.heights(part, choice.everything())));
    plot.addAnnotation(new Backdrop(radargram));
    Map<String, Color> legend = new LinkedHashMap<>();
    if (table.has(Field.SSH_UNCORRECTED)) {
      Points heights =
          new Points(places, table.scalars(Field.SSH_UNCORRECTED))
              .only(i -> choice.flagged() || Estimate.isGood(Field.SSH_UNCORRECTED, table, i));
      plot.addAnnotation(Dots.of(heights, i -> Charts.ACCENT, 3));
      legend.put(Field.SSH_UNCORRECTED.id(), Charts.ACCENT);
    }
    JFreeChart chart = Charts.chart(plot, legend);
    chart.addSubtitle(ColourScale.BELOW_PEAK.bar("dB from each echo's peak"));
    if (!own) {
      Charts.caption(chart, "Waveforms of " + Labels.brief(waveforms.name()));
    }
    return new Drawing(chart, Points.along(places));
  }
}
