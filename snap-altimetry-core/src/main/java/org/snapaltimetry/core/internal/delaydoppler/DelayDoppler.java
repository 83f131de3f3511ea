package org.snapaltimetry.core.internal.delaydoppler;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.geometry.Attitude;
import org.snapaltimetry.core.internal.geometry.Footprint;
import org.snapaltimetry.core.internal.l2.RadarBudget;
import org.snapaltimetry.core.internal.model.WaveMotion;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.MotionOptions;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.WaveformOptions;

/** Delay-Doppler processing: bursts into multilooked waveforms, or into complex stacks. */
public final class DelayDoppler {
  /** These can take away the outer looks, by which the waves' motion is measured. */
  private static final List<Option<?>> LOOK_CHOICES =
      List.of(
          WaveformOptions.MIN_LOOK_ANGLE,
          WaveformOptions.MAX_LOOK_ANGLE,
          WaveformOptions.ANTENNA_WEIGHT_FILE,
          WaveformOptions.SURFACE_WEIGHT_WIDTH,
          WaveformOptions.SURFACE_WEIGHT_FILE);

  private final Settings settings;
  private final EchoLayout layout;
  private final Bursts bursts;
  private final Surfaces surfaces;
  private final StackReader stacks;
  private final Map<Field, Integer> fields;

  private DelayDoppler(Track source, Settings settings, SideInputs files, Workers workers) {
    this.settings = settings;
    bursts = new Bursts(source);
    surfaces = new Surfaces(bursts, settings);

    int padding = settings.get(WaveformOptions.ZERO_PADDING);
    EchoLayout named =
        EchoLayout.of(
                EchoLayout.Mode.SAR,
                Instrument.SAMPLES_PER_PULSE * padding,
                padding,
                source.header().layout().referenceGate() * padding)
            .withWindow(settings.get(WaveformOptions.BURST_WINDOW))
            .withZerosIncluded(settings.get(WaveformOptions.INCLUDE_ZEROS))
            .withWeights(
                LookWeights.antenna(settings, files, bursts.instrument()),
                LookWeights.surface(settings, files));
    layout =
        settings
            .find(WaveformOptions.BURST_WINDOW_FILE)
            .map(path -> withWindowFile(named, files, path))
            .orElse(named);
    stacks = new StackReader(bursts, surfaces, settings, layout, workers);
    fields = streamedFields();
  }

  public static Track process(Track source, Settings settings, SideInputs files, Workers workers) {
    DelayDoppler step = new DelayDoppler(source, settings, files, workers);
    Level level = settings.get(WaveformOptions.OUTPUT_STACKS) ? Level.L1BS : Level.L1B;
    Header header = step.bursts.header().processedTo(level, step.layout);
    for (String warning : step.surfaces.warnings()) {
      header = header.with(Concern.USERS_WORD, warning);
    }
    Table columns = step.columns();
    if (settings.find(WaveformOptions.SIGMA0_PATTERN_FILE).isPresent()) {
      // The product's scale factor knows nothing of the user's pattern.
      header = new RadarBudget(header).compared(columns);
    }
    columns = step.withPerBeamScale(columns, files);
    boolean moves = level == Level.L1B && settings.get(MotionOptions.WAVE_MOTION);
    if (!moves || LOOK_CHOICES.stream().anyMatch(option -> settings.find(option).isPresent())) {
      LazyTrack.Reader reader = (from, to) -> step.read(from, to, new LookGroups[0]);
      Track plain = new LazyTrack(header, columns, step.fields, reader, source::close);
      return moves ? MovingSea.addTo(plain, source, files, workers) : plain;
    }
    Map<Field, Integer> fields = new EnumMap<>(step.fields);
    fields.putAll(WaveMotion.fields());
    MotionReader moving =
        new MotionReader(header, columns, step.surfaces.perBeam(), step::read, files, workers);
    return new LazyTrack(
        header,
        columns,
        fields,
        (from, to) -> from < to ? moving.read(from, to) : new Results(fields, 0).toTable(),
        source::close);
  }

  private static EchoLayout withWindowFile(EchoLayout layout, SideInputs files, String path) {
    double[] weights = files.pulseWeights(path);
    try {
      return layout.withPulseWeights(weights);
    } catch (AltimetryException e) {
      throw new AltimetryException(path + ": " + e.getMessage(), e);
    }
  }

  private Table columns() {
    // The unitary azimuth FFT raises a target by the number of pulses.
    double azimuthGain = Decibels.of(Instrument.PULSES_PER_BURST);
    double[] scales = surfaces.columns().scalars(Field.POWER_SCALE);
    return surfaces
        .columns()
        .with(Field.POWER_SCALE, Arrays.stream(scales).map(scale -> scale - azimuthGain).toArray());
  }

  private Table withPerBeamScale(Table columns, SideInputs files) {
    double[] scales = LookWeights.perBeamScale(settings, files, bursts.instrument(), columns);
    Arrays.setAll(scales, record -> columns.get(Field.POWER_SCALE, record) + scales[record]);
    return columns.with(Field.POWER_SCALE, scales);
  }

  private Map<Field, Integer> streamedFields() {
    Map<Field, Integer> widths = Results.scalarFields(Field.QUALITY_FLAG, Field.LOST_LOOKS);
    if (settings.get(WaveformOptions.WINDOW_REFERENCE)
        == WaveformOptions.WindowReference.STRONGEST_BEAM) {
      widths.put(Field.TRACKER_RANGE, 1);
    }
    if (settings.get(WaveformOptions.OUTPUT_STACKS)) {
      widths.put(Field.STACK_I, surfaces.mostLooks() * layout.gates());
      widths.put(Field.STACK_Q, surfaces.mostLooks() * layout.gates());
    } else {
      widths.put(Field.WAVEFORM, layout.gates());
      widths.put(Field.GATE_LOOKS, layout.gates());
      widths.put(Field.GATE_FIRST_LOOK, layout.gates());
    }
    if (settings.get(WaveformOptions.STACK_STATISTICS)) {
      StackStatistics.check(surfaces.mostLooks(), settings.get(WaveformOptions.SUB_STACK_SIZE));
      widths.putAll(
          Results.scalarFields(
              Field.STACK_CENTRE, Field.STACK_WIDTH, Field.STACK_SKEWNESS, Field.STACK_KURTOSIS));
      widths.put(Field.RANGE_INTEGRATED_POWER, layout.gates());
    }
    return widths;
  }

  /** Also fills {@code groups} for the records on the ocean, unless it is empty. */
  private Table read(int from, int to, LookGroups[] groups) {
    Results out = new Results(fields, to - from);
    stacks.forEach(
        from, to, (stack, surface) -> write(stack, surface, out, groups, surface - from));
    return out.toTable();
  }

  private void write(Stack stack, int surface, Results out, LookGroups[] groups, int record) {
    out.set(Field.QUALITY_FLAG, record, stack.flags());
    out.set(Field.LOST_LOOKS, record, stack.lostLooks());
    out.set(Field.TRACKER_RANGE, record, stack.trackerRange());
    if (out.wants(Field.STACK_I)) {
      Multilooker.writeComplex(stack, fields.get(Field.STACK_I), out, record);
    } else {
      Attitude attitude = Attitude.of(bursts.instrument(), surfaces.columns(), surface);
      double[] weights = Multilooker.weights(stack, layout, attitude);
      Footprint footprint = Footprint.of(bursts.instrument(), surfaces.columns(), surface);
      int[] bounds = LookGroups.bounds(stack, footprint);
      // Always summed by group, so that the rounding is the same with wave motion on or off.
      double[][] runs = stack.looks().sumPower(weights, bounds);
      Multilooker.write(stack, layout, weights, runs, out, record);
      if (groups.length > 0 && SurfaceClass.mayBeOpenSea(surfaces.columns(), surface)) {
        groups[record] = new LookGroups(stack, weights, bounds, runs, footprint, attitude.ahead());
      }
    }
    if (out.wants(Field.STACK_WIDTH)) {
      StackStatistics.write(stack, settings.get(WaveformOptions.SUB_STACK_SIZE), out, record);
    }
  }
}
