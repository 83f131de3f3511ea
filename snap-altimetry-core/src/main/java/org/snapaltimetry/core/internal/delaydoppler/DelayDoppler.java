package org.snapaltimetry.core.internal.delaydoppler;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.snapaltimetry.core.AltimetryException;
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
import org.snapaltimetry.core.internal.model.WaveMotion;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.MotionOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.WaveformOptions;

/** Delay-Doppler processing: bursts into multilooked waveforms, or into complex stacks. */
public final class DelayDoppler {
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
      header = header.withWarning(warning);
    }
    Table columns = step.columns(files);
    if (level == Level.L1BS || !settings.get(MotionOptions.WAVE_MOTION)) {
      LazyTrack.Reader plain = (from, to) -> step.read(from, to, new LookGroups[0]);
      return new LazyTrack(header, columns, step.fields, plain, source::close);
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

  private Table columns(SideInputs files) {
    Table columns = surfaces.columns();
    double[] scales = columns.scalars(Field.POWER_SCALE).clone();
    double[] perBeam = LookWeights.perBeamScale(settings, files, bursts.instrument(), columns);
    // The unitary azimuth FFT raises a target by the number of pulses.
    double azimuthGain = Decibels.of(Instrument.PULSES_PER_BURST);
    Arrays.setAll(scales, record -> scales[record] - azimuthGain + perBeam[record]);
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
