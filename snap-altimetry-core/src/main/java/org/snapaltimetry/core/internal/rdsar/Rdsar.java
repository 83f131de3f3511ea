package org.snapaltimetry.core.internal.rdsar;

import java.util.Map;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.burst.Lanes;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Pool;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.WaveformOptions;

/** Reduced SAR: bursts into pulse-limited waveforms, one for each radar cycle. */
public final class Rdsar {
  private static final int CYCLES_PER_READ = 4;

  private Rdsar() {}

  public static Track process(Track source, Settings settings, Workers workers) {
    Bursts bursts = new Bursts(source);
    Cycles cycles = new Cycles(bursts);
    int padding = settings.get(WaveformOptions.ZERO_PADDING);
    EchoLayout layout =
        EchoLayout.of(
            EchoLayout.Mode.RDSAR,
            Instrument.SAMPLES_PER_PULSE * padding,
            padding,
            source.header().layout().referenceGate() * padding);
    Map<Field, Integer> fields =
        Results.scalarFields(
            Field.QUALITY_FLAG, Field.LOST_LOOKS, Field.WAVEFORM_SCALE, Field.DOPPLER_CENTROID);
    fields.put(Field.WAVEFORM, layout.gates());
    Pool<CycleAverager> averagers = new Pool<>(() -> new CycleAverager(bursts, cycles, settings));
    LazyTrack.Reader reader =
        (from, to) -> {
          Results out = new Results(fields, to - from);
          Lanes.forEach(
              workers,
              from,
              to,
              CYCLES_PER_READ,
              (first, end) -> {
                int firstBurst = cycles.get(first).from();
                CycleAverager averager = averagers.take();
                bursts.read(
                    firstBurst,
                    cycles.get(end - 1).to(),
                    samples -> {
                      for (int cycle = first; cycle < end; cycle++) {
                        averager.write(cycle, samples, firstBurst, out, cycle - from);
                      }
                    });
                averagers.giveBack(averager);
              });
          return out.toTable();
        };
    Header header = bursts.header().processedTo(Level.L1B, layout);
    return new LazyTrack(header, cycles.columns(), fields, reader, source::close);
  }
}
