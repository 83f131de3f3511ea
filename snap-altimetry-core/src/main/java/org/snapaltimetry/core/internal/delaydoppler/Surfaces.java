package org.snapaltimetry.core.internal.delaydoppler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.burst.Resampler;
import org.snapaltimetry.core.internal.geometry.Footprint;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.internal.track.TimeOrder;
import org.snapaltimetry.core.options.Locations;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.WaveformOptions;

/** The surface locations of a track, planned from its orbit and tracker alone. */
final class Surfaces {
  private static final int NOMINAL_RATE_HZ = 20;

  /** A burst resolves no more than half its pulses' worth of beams on either side of nadir. */
  private static final int WIDEST_BEAM = Instrument.PULSES_PER_BURST / 2;

  private final Bursts bursts;
  private final Settings settings;
  private final int perBeam;
  private final List<Surface> surfaces = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Table columns;
  private final int mostLooks;

  Surfaces(Bursts bursts, Settings settings) {
    this.bursts = bursts;
    this.settings = settings;
    perBeam = settings.get(WaveformOptions.POSTING_RATE) / NOMINAL_RATE_HZ;
    SurfaceTimes times = new SurfaceTimes(bursts, perBeam);
    for (Locations.Point place :
        settings.find(WaveformOptions.FOCUS_POINTS).map(Locations::points).orElse(List.of())) {
      if (!times.focus(place)) {
        warnings.add(
            "the track does not pass within 20 km of the focus point at longitude "
                + (place.longitude() + ", latitude " + place.latitude()));
      }
    }
    List<SurfaceTimes.Passage> passages = times.passages();
    Table table =
        Resampler.columns(
            bursts,
            passages.stream()
                .map(p -> Resampler.Moment.at(bursts, p.segment(), p.time()))
                .toList());
    if (settings.get(WaveformOptions.WINDOW_REFERENCE) == WaveformOptions.WindowReference.OCEAN) {
      table = withOceanWindows(table, passages);
    }
    for (int i = 0; i < passages.size(); i++) {
      surfaces.add(locate(table, i, passages.get(i)));
    }
    columns = table.with(lookColumns());
    mostLooks = Math.max(1, surfaces.stream().mapToInt(Surface::looks).max().orElse(0));
  }

  /** Land within sight of the sea takes the range window of the nearest ocean surface. */
  private Table withOceanWindows(Table table, List<SurfaceTimes.Passage> passages) {
    if (!table.has(Field.SURFACE_TYPE)) {
      throw new AltimetryException("windowReference ocean needs the product's surface type");
    }
    double[] types = table.scalars(Field.SURFACE_TYPE);
    double[] altitudes = table.scalars(Field.ALTITUDE);
    double[] own = table.scalars(Field.TRACKER_RANGE);
    double[] ranges = own.clone();
    for (int i = 0; i < ranges.length; i++) {
      for (int step = 0; step <= 2 * WIDEST_BEAM * perBeam; step++) {
        int other = i + (step % 2 == 0 ? -step / 2 : (step + 1) / 2);
        if (other >= 0
            && other < ranges.length
            && types[other] == 0
            && passages.get(other).segment().equals(passages.get(i).segment())) {
          ranges[i] = own[other] + (altitudes[i] - altitudes[other]);
          break;
        }
      }
    }
    return table.with(Field.TRACKER_RANGE, ranges);
  }

  private Surface locate(Table table, int record, SurfaceTimes.Passage passage) {
    Instrument instrument = bursts.instrument();
    double edgeGates =
        instrument.get(Constant.TRACKING_GATE) - bursts.header().layout().referenceGate();
    double range = table.get(Field.TRACKER_RANGE, record) + edgeGates * instrument.gateSize();
    Footprint footprint = Footprint.of(instrument, table, record);
    double widest = WIDEST_BEAM * footprint.beamAngle();
    double limit = angle(WaveformOptions.MAX_LOOK_ANGLE).orElse(footprint.usefulLookAngle());
    double ahead = Math.min(widest, limit);
    double astern = Math.max(-widest, angle(WaveformOptions.MIN_LOOK_ANGLE).orElse(-limit));
    if (ahead - astern < footprint.lookSpacing()) {
      throw new AltimetryException("minLookAngle and maxLookAngle leave no look between them");
    }
    // By time rather than by angle, so that a wild tracker cannot put the stacks out of order.
    double secondsPerRadian = footprint.range() / footprint.groundSpeed();
    int first = burstAt(passage, -ahead * secondsPerRadian);
    int end = burstAt(passage, -astern * secondsPerRadian);
    if (!surfaces.isEmpty()) {
      Surface previous = surfaces.get(surfaces.size() - 1);
      first = Math.max(first, previous.firstBurst());
      end = Math.max(end, previous.endBurst());
    }
    Platform overhead = Platform.of(table, record);
    return new Surface(
        overhead.below(range),
        overhead.ahead(),
        range,
        first,
        Math.max(first, end),
        (ahead - astern) / footprint.lookSpacing(),
        passage.focused());
  }

  private Optional<Double> angle(Option<Double> option) {
    return settings.find(option).map(Math::toRadians);
  }

  private int burstAt(SurfaceTimes.Passage passage, double seconds) {
    Bursts.Segment segment = passage.segment();
    return TimeOrder.firstAtLeast(
        bursts.times(), segment.from(), segment.to(), passage.time() + seconds);
  }

  private Table lookColumns() {
    Results looks =
        new Results(
            Results.scalarFields(Field.LOOKS, Field.LOOK_ANGLE_START, Field.LOOK_ANGLE_STOP),
            surfaces.size());
    for (int i = 0; i < surfaces.size(); i++) {
      Surface surface = surfaces.get(i);
      looks.set(Field.LOOKS, i, surface.looks());
      if (surface.looks() > 0) {
        looks.set(Field.LOOK_ANGLE_START, i, lookDegrees(surface, surface.firstBurst()));
        looks.set(Field.LOOK_ANGLE_STOP, i, lookDegrees(surface, surface.endBurst() - 1));
      }
    }
    return looks.toTable();
  }

  private double lookDegrees(Surface surface, int burst) {
    return Math.toDegrees(Platform.of(bursts.columns(), burst).lookAngle(surface.point()));
  }

  /** How many surfaces lie within one Doppler beam. */
  int perBeam() {
    return perBeam;
  }

  Surface get(int index) {
    return surfaces.get(index);
  }

  int mostLooks() {
    return mostLooks;
  }

  Table columns() {
    return columns;
  }

  List<String> warnings() {
    return warnings;
  }

  /** The first surface that a burst sees. */
  int firstSeenFrom(int burst) {
    return firstWhere(surface -> surface.endBurst() > burst);
  }

  /** The surface after the last that a burst sees. */
  int endSeenFrom(int burst) {
    return firstWhere(surface -> surface.firstBurst() > burst);
  }

  private int firstWhere(Predicate<Surface> reached) {
    int low = 0;
    int high = surfaces.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reached.test(surfaces.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
