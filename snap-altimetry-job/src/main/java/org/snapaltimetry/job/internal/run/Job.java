package org.snapaltimetry.job.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.NothingSelectedException;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.orbit.Passes;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.track.Selection;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.cryosat.Characterisation;
import org.snapaltimetry.io.internal.output.Output;
import org.snapaltimetry.io.internal.output.OutputKind;
import org.snapaltimetry.io.internal.own.OwnProducts;

/** One product to one output file: the job that process, l1b, batch and Spark share. */
public record Job(Path input, Output output, JobRequest request) {

  /** Hears from a running job. */
  public interface Listener extends Progress {
    /** Called once for each warning, as soon as the input has proved usable. */
    void warn(String warning);

    /** Called with the input's main series, before any work. */
    default void opened(Track source) {}

    /** Whether the summary is to hold a radargram. */
    default boolean wantsRadargram() {
      return false;
    }
  }

  /**
   * Writes the output, whole or not at all.
   *
   * @throws NothingSelectedException if the track misses the region or time span
   * @throws AltimetryException naming the file at fault, for any other fault of the user's
   */
  public JobSummary run(Workers workers, Listener listener) {
    try (Track source = open(listener)) {
      return write(source, workers, listener);
    } catch (NothingSelectedException e) {
      throw e;
    } catch (AltimetryException e) {
      throw namesItsFile(e.getMessage())
          ? e
          : new AltimetryException(input + ": " + e.getMessage(), e);
    }
  }

  /** The files that a job reads, for its door. */
  public static List<Path> reads(Path input, JobRequest request) {
    Stream<Path> named = Stream.concat(Stream.of(input), request.sideFiles().values().stream());
    return Stream.concat(named, Characterisation.find(input).stream()).toList();
  }

  /**
   * What to tell the user when the heap is exhausted.
   *
   * @param setting one that gives this process a larger heap
   */
  public static String outOfMemory(String setting) {
    return "out of memory in a heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + (" MB; allow more, as with " + setting + ", or use fewer threads");
  }

  /** Bursts serve either chain; only SAR waveforms have to give way to another series. */
  private Track open(Listener listener) {
    Track primary = Products.open(input);
    listener.opened(primary);
    Header header = primary.header();
    if (!request.wantsPulseLimited()
        || header.level() == Level.L1A
        || header.layout().isPulseLimited()) {
      return primary;
    }
    primary.close();
    return Products.open(input, Series.PULSE_LIMITED);
  }

  private boolean namesItsFile(String message) {
    return Stream.concat(reads(input, request).stream(), Stream.of(output.path()))
        .anyMatch(file -> message.startsWith(file + ":"));
  }

  private JobSummary write(Track source, Workers workers, Listener listener) {
    StepSequence sequence = new StepSequence(request, source);
    Track waveforms = sequence.apply(source, workers, Role.CHAIN::equals);
    Optional<Radargram> radargram = Optional.empty();
    if (listener.wantsRadargram() && waveforms.streamed().containsKey(Field.WAVEFORM)) {
      radargram =
          Optional.of(
              new Radargram(
                  Selection.thinned(
                      Selection.records(waveforms.columns(), request.settings(), new SideFiles()),
                      request.settings()),
                  waveforms.streamed().get(Field.WAVEFORM)));
      waveforms = ObservedTrack.on(waveforms, radargram.get()::add);
    }
    Track estimates =
        sequence.apply(waveforms, workers, role -> role != Role.CHAIN && role != Role.REDUCTION);
    RecordTally tally = new RecordTally(estimates);
    List<String> pending = new ArrayList<>();
    ObservedTrack.Observer observer =
        (first, records) -> {
          tally.add(first, records);
          if (tally.anyUsable()) {
            pending.forEach(listener::warn);
            pending.clear();
          }
          listener.advanced(tally.seen(), tally.size());
        };
    Track result =
        sequence.apply(ObservedTrack.on(estimates, observer), workers, Role.REDUCTION::equals);
    pending.addAll(result.header().warnings());
    pending.addAll(sequence.unread());
    boolean dropsWaveforms =
        output.kind() == OutputKind.L2_CSV || sequence.steps().contains(Step.AVERAGE);
    if (dropsWaveforms && request.settings().get(L2Options.INCLUDE_WAVEFORMS)) {
      pending.add(
          StepSequence.noEffect("--include-waveforms", "CSV and averages hold no waveforms"));
    }
    OwnProducts.write(
        result,
        output,
        (done, total) -> {
          if (done == total && !tally.anyUsable()) {
            throw new AltimetryException(
                "no usable record: all " + tally.size() + " are fill, empty or degraded");
          }
        });
    return new JobSummary(
        result.header(),
        Passes.of(result).main(),
        sequence.steps(),
        result.size(),
        tally,
        radargram);
  }
}
