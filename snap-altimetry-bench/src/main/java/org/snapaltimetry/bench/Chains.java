package org.snapaltimetry.bench;

import java.util.Locale;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.simulate.EchoSimulator;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.SideFiles;

/** The steps, run to the end in memory. */
final class Chains {
  private Chains() {}

  static Track apply(Step step, Track source, Settings settings, Workers workers) {
    return Processing.apply(step, source, settings, new SideFiles(), workers);
  }

  static Track retrack(Track waveforms, Settings settings, Workers workers) {
    return apply(Processing.retrackerFor(waveforms.header()), waveforms, settings, workers);
  }

  static Table all(Track track) {
    return track.records(0, track.size());
  }

  static Track inMemory(Track track) {
    return LazyTrack.of(track.header(), all(track));
  }

  static Track simulate(Scene scene) {
    return inMemory(EchoSimulator.bursts(scene, Workers.allCores()));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
