package org.snapaltimetry.core.internal.l2;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.geometry.Footprint;
import org.snapaltimetry.core.internal.model.PointPeak;

/** The power from which the cross section of a specular target follows. */
final class CrossSection {
  /** The beam at nadir and its two neighbours. A mirror shows in no other looks. */
  private static final int MOST_LOOKS = 3 * Instrument.BURSTS_PER_CYCLE;

  /** In beams: how far a focus point can move a record from its neighbour. */
  private static final double WIDEST_STEP = 1.55;

  private final Header header;
  private final DoubleUnaryOperator beam;

  /** Refuses an L2 whose records cannot give a cross section. */
  CrossSection(Track l2) {
    header = l2.header();
    beam = PointPeak.beam(header.layout().pulseWeights());
    if (header.layout().focus().isPresent()) {
      throw new AltimetryException(
          "radarCrossSection needs unfocused waveforms: a focused target's power depends on the posting rate");
    }
    if (!suits(l2)) {
      throw new AltimetryException(
          "radarCrossSection would be 10 dB or more too low, since few looks of a SAR stack see a specular target; use RDSAR, or keep only those looks with maxLookAngle 0.02");
    }
    if (!l2.fields().contains(Field.POINT_POWER)) {
      throw new AltimetryException(
          "radarCrossSection needs point_power, which this L2 lacks; retrack its waveforms again");
    }
    if (neighbours() > 0
        && IntStream.range(0, l2.size()).noneMatch(i -> isFlanked(l2.columns(), i))) {
      throw new AltimetryException(
          "radarCrossSection finds a SAR target's peak between neighbouring records; select three or more in a row, with no stride");
    }
  }

  /** Whether all the looks of a track's waveforms see a specular target. */
  static boolean suits(Track track) {
    EchoLayout layout = track.header().layout();
    Table columns = track.columns();
    return layout.isPulseLimited()
        || (layout.focus().isEmpty()
            && columns.has(Field.LOOKS)
            && Robust.median(columns.scalars(Field.LOOKS)) <= MOST_LOOKS);
  }

  /** How many records on either side {@link #power} needs. */
  int neighbours() {
    return header.layout().isPulseLimited() ? 0 : 1;
  }

  /** Of SAR records only the one nearest to a target has it; the others see a beam's flank. */
  double power(Table records, int record) {
    double own = records.get(Field.POINT_POWER, record);
    if (neighbours() == 0) {
      return own;
    }
    if (!isFlanked(records, record)) {
      return Double.NaN;
    }
    double before = onScaleOf(records, record, record - 1);
    double after = onScaleOf(records, record, record + 1);
    double beside = Math.max(before, after);
    double spacing = beamsApart(records, record, before > after ? record - 1 : record + 1);
    return own >= beside ? PointPeak.between(own, beside, spacing, beam) : Double.NaN;
  }

  private static double onScaleOf(Table records, int record, int other) {
    return records.get(Field.POINT_POWER, other)
        * Decibels.toRatio(
            records.get(Field.POWER_SCALE, other) - records.get(Field.POWER_SCALE, record));
  }

  private boolean isFlanked(Table records, int record) {
    return record > 0
        && record + 1 < records.size()
        && beamsApart(records, record, record - 1) < WIDEST_STEP
        && beamsApart(records, record, record + 1) < WIDEST_STEP;
  }

  private double beamsApart(Table records, int record, int other) {
    Footprint footprint = Footprint.of(header.instrument(), records, record);
    double seconds = Math.abs(records.get(Field.TIME, other) - records.get(Field.TIME, record));
    return seconds * footprint.groundSpeed() / footprint.beamLength();
  }
}
