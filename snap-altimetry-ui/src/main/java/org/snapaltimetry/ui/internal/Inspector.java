package org.snapaltimetry.ui.internal;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.dsp.Fft;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.SideFiles;

/** Finds or computes the echo and the fit of a product's records. For one worker thread. */
final class Inspector {
  /** Far above the rounding of a stored epoch, and far below its noise, in metres. */
  private static final double SAME_EPOCH = 1e-4;

  private static final double SAME_AMPLITUDE_SHARE = 1e-4;

  /** In seconds; records are at least 12 ms apart. */
  private static final double SAME_TIME = 1e-5;

  private final OpenTrack product;
  private final List<OpenTrack> others;
  private final Map<Preset, Track> retracked = new EnumMap<>(Preset.class);
  private final Map<OpenTrack, Track> replayed = new HashMap<>();

  /** The other open products are searched for the echoes of an L2 that has none. */
  Inspector(OpenTrack product, List<OpenTrack> others) {
    this.product = product;
    this.others =
        others.stream()
            .filter(
                other -> other.header().level() == Level.L1B || other.header().level() == Level.L1A)
            .filter(
                other ->
                    other.header().note(Header.INPUT).equals(product.header().note(Header.INPUT)))
            .sorted(Comparator.comparing(other -> other.header().level() == Level.L1A))
            .toList();
  }

  RecordView inspect(int record, Preset preset) {
    Table own = product.track().records(record, record + 1);
    return switch (product.header().level()) {
      case L1A ->
          RecordView.of(
              own.with(Field.WAVEFORM, new float[][] {meanEcho(own)}),
              "Mean power of the burst's pulses, in counts squared: uncalibrated and not aligned.");
      case L1BS -> RecordView.of(own, "Power of the aligned stack. Grey: no sample.");
      case L1B -> retrack(own, record, preset);
      case L2 ->
          own.has(Field.WAVEFORM) ? RecordView.of(own, "As stored in the product.") : refit(own);
    };
  }

  private static float[] meanEcho(Table burst) {
    int samples = Instrument.SAMPLES_PER_PULSE;
    float[] inPhase = burst.vectors(Field.ECHO_I)[0];
    float[] quadrature = burst.vectors(Field.ECHO_Q)[0];
    float[] mean = new float[samples];
    double[] pulse = new double[2 * samples];
    for (int start = 0; start < inPhase.length; start += samples) {
      for (int i = 0; i < samples; i++) {
        pulse[2 * i] = inPhase[start + i];
        pulse[2 * i + 1] = quadrature[start + i];
      }
      Fft.forward(pulse);
      for (int i = 0; i < samples; i++) {
        double power = pulse[2 * i] * pulse[2 * i] + pulse[2 * i + 1] * pulse[2 * i + 1];
        mean[(i + samples / 2) % samples] += (float) (power / samples / inPhase.length);
      }
    }
    return mean;
  }

  private RecordView retrack(Table own, int record, Preset preset) {
    Step step = Processing.retrackerFor(product.header());
    try {
      Track l2 =
          retracked.computeIfAbsent(preset, key -> apply(step, product.track(), Settings.of(key)));
      return RecordView.of(
          l2.records(record, record + 1),
          "Fitted now by "
              + step.alias()
              + " with the preset "
              + Preset.OPTION.format(preset)
              + "; nothing is stored.");
    } catch (AltimetryException e) {
      return RecordView.of(own, "Not fitted: " + e.getMessage());
    }
  }

  private RecordView refit(Table own) {
    Header header = product.header();
    if (header.note(Step.AVERAGE.noteName()).isPresent()) {
      return RecordView.of(own, "An average has no echo. Select the product that was averaged.");
    }
    Optional<Step> retracker = Provenance.step(header, Role::isRetracker);
    if (retracker.isEmpty()) {
      return RecordView.of(own, "This product has no echoes. Open the pass's L1B or enhanced L2.");
    }
    String obstacle = "";
    for (OpenTrack other : others) {
      try {
        Track again = replayed.computeIfAbsent(other, key -> replay(key, retracker.get()));
        Optional<Table> fit = at(again, own.get(Field.TIME, 0)).filter(found -> agree(own, found));
        if (fit.isPresent()) {
          return new RecordView(
              own,
              fit.get(),
              "Fitted again, with the recorded options, from " + Labels.brief(other.name()));
        }
        obstacle = "\nAn open source does not give this record's values: " + other.name();
      } catch (AltimetryException e) {
        obstacle = "\nNot fitted again: " + e.getMessage() + " (" + other.name() + ")";
      }
    }
    return RecordView.of(
        own,
        "To see the echo, open the waveforms or bursts that this product was made from, or retrack with \""
            + Labels.of(L2Options.INCLUDE_WAVEFORMS)
            + "\"."
            + obstacle);
  }

  private Track replay(OpenTrack source, Step retracker) {
    Header header = product.header();
    Track waveforms = source.track();
    Optional<Step> maker = Provenance.step(header, Role.CHAIN::equals);
    if (source.header().level() == Level.L1A && maker.isPresent()) {
      waveforms =
          apply(
              maker.get(),
              waveforms,
              RecordedSettings.of(product, maker.get(), waveforms.header()));
    }
    return apply(retracker, waveforms, RecordedSettings.of(product, retracker, waveforms.header()));
  }

  private static Track apply(Step step, Track source, Settings settings) {
    return Processing.apply(
        step,
        source,
        settings.with(L2Options.INCLUDE_WAVEFORMS, true),
        new SideFiles(),
        Workers.of(1));
  }

  private static Optional<Table> at(Track track, double time) {
    double[] times = track.columns().scalars(Field.TIME);
    return IntStream.range(0, times.length)
        .filter(i -> Math.abs(times[i] - time) < SAME_TIME)
        .mapToObj(i -> track.records(i, i + 1))
        .findFirst();
  }

  private static boolean agree(Table stored, Table again) {
    return near(stored, again, Field.EPOCH, SAME_EPOCH)
        && Stream.of(Field.AMPLITUDE, Field.PEAK_POWER)
            .allMatch(
                field ->
                    near(
                        stored,
                        again,
                        field,
                        SAME_AMPLITUDE_SHARE * Math.abs(stored.get(field, 0))));
  }

  private static boolean near(Table stored, Table again, Field field, double tolerance) {
    double value = stored.get(field, 0);
    return Double.isNaN(value)
        ? Double.isNaN(again.get(field, 0))
        : Math.abs(value - again.get(field, 0)) <= tolerance;
  }
}
