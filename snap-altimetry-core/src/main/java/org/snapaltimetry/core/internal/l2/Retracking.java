package org.snapaltimetry.core.internal.l2;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.geometry.Attitude;
import org.snapaltimetry.core.internal.geometry.Footprint;
import org.snapaltimetry.core.internal.model.MotionError;
import org.snapaltimetry.core.internal.model.PointPeak;
import org.snapaltimetry.core.internal.retrack.Echo;
import org.snapaltimetry.core.internal.retrack.Retracker;
import org.snapaltimetry.core.internal.step.Declaration;
import org.snapaltimetry.core.internal.surface.Leads;
import org.snapaltimetry.core.internal.surface.Peakiness;
import org.snapaltimetry.core.internal.track.BlockCache;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Plausible;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;

/** Runs a retracker along a track of waveforms, and turns its epochs into ranges and heights. */
public final class Retracking {
  /** No platform that keeps its altimeter working is off nadir by more, in radians. */
  private static final double MOST_OFF_NADIR = Math.toRadians(2);

  private static final double MOST_ALTITUDE_RATE = 200;

  private final Track source;
  private final Retracker retracker;
  private final Workers workers;
  private final Heights heights;
  private final Map<Field, Integer> estimated;
  private final Map<Field, Integer> carried = new EnumMap<>(Field.class);

  private final double swhBias;

  private Retracking(Track source, Retracker retracker, Settings settings, Workers workers) {
    this.source = retracker.neighbours() > 0 ? BlockCache.around(source) : source;
    this.retracker = retracker;
    this.workers = workers;
    swhBias = settings.get(L2Options.SWH_BIAS);
    heights = new Heights(source, settings);
    boolean keepsWaveforms = settings.get(L2Options.INCLUDE_WAVEFORMS);
    estimated = Results.scalarFields(Field.QUALITY_FLAG, Field.PEAK_POWER, Field.PEAKINESS);
    if (CrossSection.suits(source)) {
      estimated.put(Field.POINT_POWER, 1);
    }
    for (Field field : retracker.fields()) {
      if (!field.isVector() || keepsWaveforms) {
        estimated.put(field, field.isVector() ? source.header().layout().gates() : 1);
      }
    }
    source
        .streamed()
        .forEach(
            (field, width) -> {
              boolean shown = field == Field.WAVEFORM || field == Field.RANGE_INTEGRATED_POWER;
              if (!field.isVector() || (keepsWaveforms && shown)) {
                carried.put(field, width);
              }
            });
  }

  /** Makes the retracker for a track's waveforms. */
  @FunctionalInterface
  public interface Maker {
    Retracker make(Header header, Settings settings, SideInputs files);
  }

  /** The work of a retracking step. */
  public static Declaration.Work by(Maker maker) {
    return (source, settings, files, workers) ->
        process(source, maker.make(source.header(), settings, files), settings, files, workers);
  }

  private static Track process(
      Track source, Retracker retracker, Settings settings, SideInputs files, Workers workers) {
    for (Field field : List.of(Field.WAVEFORM, Field.ALTITUDE, Field.TRACKER_RANGE)) {
      if (!source.fields().contains(field)) {
        throw new AltimetryException("the product has no " + field.id());
      }
    }
    Track filled =
        settings
            .find(L2Options.CORRECTIONS_FILE)
            .map(path -> Companion.fill(source, files, path))
            .orElse(source);
    Track described =
        Leads.refine(LazyTrack.relabel(filled, retracker.described(filled), filled.columns()));
    Retracking step = new Retracking(described, retracker, settings, workers);
    Map<Field, Integer> fields = new EnumMap<>(step.carried);
    fields.putAll(step.estimated);
    fields.putAll(step.heights.fields());
    Header header = step.heights.header().processedTo(Level.L2, source.header().layout());

    return new LazyTrack(header, step.heights.columns(), fields, step::read, source::close);
  }

  private Table read(int from, int to) {
    int first = Math.max(0, from - retracker.neighbours());
    Table records = source.records(first, Math.min(source.size(), to + retracker.neighbours()));
    Results out = new Results(estimated, to - from);
    workers.forEach(
        to - from,
        i -> {
          int record = from + i - first;
          int flags = (int) records.get(Field.QUALITY_FLAG, record, 0);

          out.set(Field.QUALITY_FLAG, i, flags | retrack(records, record, out, i));
        });
    Table own = records.slice(from - first, to - first);
    Table fitted = MotionError.addTo(source.header().instrument(), own.with(out.toTable()));
    Table estimates = Offsets.withSwhBias(fitted.only(estimated.keySet()), swhBias);
    return own.only(carried.keySet())
        .with(estimates)
        .with(heights.of(from, own.scalars(Field.TRACKER_RANGE), estimates.scalars(Field.EPOCH)));
  }

  private int retrack(Table records, int record, Results out, int row) {
    Optional<Echo> echo = Echo.of(source.header(), records, record);
    boolean placed = isPlaced(records, record);
    if (!placed
        || echo.isEmpty()
        || QualityFlag.BAD_INPUT.isSet(records.get(Field.QUALITY_FLAG, record, 0))) {
      return (placed ? 0 : QualityFlag.BAD_INPUT.mask())
          | (echo.isEmpty() ? QualityFlag.NO_ECHO.mask() : 0);
    }
    out.set(Field.PEAK_POWER, row, echo.get().unit());
    if (out.wants(Field.POINT_POWER)) {
      out.set(
          Field.POINT_POWER,
          row,
          PointPeak.inRange(records.vectors(Field.WAVEFORM)[record], echo.get().padding()));
    }
    out.set(
        Field.PEAKINESS,
        row,
        Peakiness.of(records.vectors(Field.WAVEFORM)[record], echo.get().padding()));
    boolean lacksGain =
        records.has(Field.POWER_SCALE) && Double.isNaN(records.get(Field.POWER_SCALE, record));
    return retracker.retrack(echo.get(), out, row) | (lacksGain ? QualityFlag.BAD_INPUT.mask() : 0);
  }

  private boolean isPlaced(Table records, int record) {
    Instrument instrument = source.header().instrument();
    return Plausible.record(records, record)
        && Plausible.speed(Footprint.of(instrument, records, record).speed())
        && Math.abs(records.get(Field.ALTITUDE_RATE, record, 0)) < MOST_ALTITUDE_RATE
        && Attitude.of(instrument, records, record).offNadirSquared()
            < MOST_OFF_NADIR * MOST_OFF_NADIR;
  }
}
