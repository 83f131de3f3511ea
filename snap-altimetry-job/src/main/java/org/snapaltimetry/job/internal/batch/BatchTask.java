package org.snapaltimetry.job.internal.batch;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.NothingSelectedException;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.output.ConsentNeededException;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Reads;
import org.snapaltimetry.io.internal.own.OwnProducts;
import org.snapaltimetry.job.internal.run.Job;
import org.snapaltimetry.job.internal.run.JobRequest;
import org.snapaltimetry.job.internal.run.JobSummary;
import org.snapaltimetry.job.internal.run.LocalPaths;

/**
 * One product of a batch. It can travel to any machine that sees the same files, and running it
 * again does no harm.
 *
 * @param workingFolder the absolute path at which the user's relative paths start
 * @param input the product, as the user gave it
 * @param output its output, in the folder as the user gave it
 * @param overwrite whether a file that no batch wrote may be replaced
 * @param source the real path of the product's data file or archive
 * @param sourceState changes when that file does
 * @param requestDigest changes with the options, the side files and the program
 */
public record BatchTask(
    String workingFolder,
    String input,
    String output,
    JobRequest request,
    boolean overwrite,
    String source,
    String sourceState,
    String requestDigest)
    implements Serializable {

  /**
   * Does the work unless it is done. A failure is an outcome, not an exception.
   *
   * @param heapSetting one that gives this process a larger heap
   */
  public Outcome run(Workers workers, Progress progress, String heapSetting) {
    try {
      return earlier().orElseGet(() -> process(workers, progress));
    } catch (ConsentNeededException e) {
      return failed(e.advising("--overwrite"));
    } catch (AltimetryException e) {
      return failed(e.getMessage());
    } catch (RuntimeException e) {
      return failed("a fault in the program, which process shows in full: " + e);
    } catch (OutOfMemoryError e) {
      return failed(Job.outOfMemory(heapSetting));
    }
  }

  /** The outcome of this task when it could not be carried out. */
  public Outcome failed(String message) {
    return Outcome.failed(input, asGiven(message));
  }

  /** Whether this machine sees the input, the side files and the batch's folder. */
  public boolean seesItsFiles() {
    try {
      Stream<Path> read = Stream.concat(Stream.of(absolute(input)), sideFiles());
      return Stream.concat(read, Stream.of(OutputStamp.fileOf(absolute(output)).getParent()))
          .allMatch(Files::exists);
    } catch (AltimetryException noSuchNameHere) {
      return false;
    }
  }

  /**
   * Sets aside the earlier output of an input that now has none, unless it was made with these very
   * options: it would pass for a result of this run. One that is read-only has failed the input,
   * and stays.
   */
  Outcome tidied(Outcome outcome) {
    Path target = absolute(output);
    Optional<OutputStamp> stamp = OutputStamp.read(target);
    if (!outcome.output().isEmpty() || stamp.isEmpty() || !Files.isRegularFile(target)) {
      return outcome;
    }
    boolean current = stamp.get().hasRecipeOf(this) && stamp.get().result(target).isPresent();
    if (current || !Files.isWritable(target)) {
      return outcome.withWarning(target.getFileName() + " is left from an earlier run");
    }
    try {
      return outcome.withWarning(OutputFolder.setAside(target));
    } catch (AltimetryException e) {
      return outcome.status() == Outcome.Status.FAILED
          ? outcome.withWarning(e.getMessage())
          : failed(e.getMessage());
    }
  }

  /** The outcome of an earlier run, if it still stands. */
  Optional<Outcome> earlier() {
    Path target = absolute(output);
    return OutputStamp.read(target)
        .filter(stamp -> stamp.isOf(this))
        .flatMap(
            stamp ->
                stamp.isNothingSelected()
                    ? Optional.of(nothingSelected())
                    : stamp.result(target).map(result -> with(Outcome.Status.UP_TO_DATE, result)));
  }

  private Outcome process(Workers workers, Progress progress) {
    Path target = absolute(output);
    Optional<String> moved = makeRoom(target);
    JobRequest placed = request.withSideFiles(file -> absolute(file.toString()).toString());
    Door door = OutputFolder.door(new Reads(Job.reads(absolute(input), placed)), overwrite);
    Job job = new Job(absolute(input), OwnProducts.admit(door, target, request.goal()), placed);
    OutputStamp stamp = OutputStamp.claim(this);
    AtomicBoolean claimed = new AtomicBoolean();
    List<String> warnings = new ArrayList<>();
    Job.Listener listener =
        new Job.Listener() {
          @Override
          public void warn(String warning) {
            warnings.add(asGiven(warning));
          }

          @Override
          public void opened(Track source) {
            stamp.withProduct(source);
          }

          @Override
          public void advanced(int done, int total) {
            // The old stamp outlives an input that cannot be opened, but not the old output.
            if (!claimed.getAndSet(true)) {
              stamp.write(target);
            }
            progress.advanced(done, total);
          }
        };
    JobSummary summary;
    try {
      summary = job.run(workers, listener);
    } catch (NothingSelectedException e) {
      stamp.withNothingSelected().write(target);
      return nothingSelected();
    }
    Outcome.Result result =
        new Outcome.Result(
            summary.tally().size(),
            summary.tally().good(),
            summary.header().instrument().mission().title(),
            summary.header().note(Header.BASELINE).orElse("unknown"),
            summary.pass().map(pass -> String.valueOf(pass.cycle())).orElse(""),
            summary.pass().map(pass -> String.valueOf(pass.number())).orElse(""),
            List.copyOf(warnings));
    stamp.withResult(result, target).write(target);
    Outcome outcome = with(Outcome.Status.PROCESSED, result);
    return moved.map(outcome::withWarning).orElse(outcome);
  }

  /**
   * A batch replaces only what its stamp shows that it wrote. An output that has changed since may
   * hold a user's work, so it is set aside, and the result says so.
   */
  private Optional<String> makeRoom(Path target) {
    if (!Files.isRegularFile(target) || overwrite) {
      return Optional.empty();
    }
    OutputStamp stamp =
        OutputStamp.read(target)
            .orElseThrow(() -> new ConsentNeededException(target, "no batch's stamp is on it"));
    return stamp.vouchesFor(target) ? Optional.empty() : Optional.of(OutputFolder.setAside(target));
  }

  private Outcome with(Outcome.Status status, Outcome.Result result) {
    return new Outcome(input, status, new File(output).getName(), result, "");
  }

  private Outcome nothingSelected() {
    return Outcome.without(
        input, Outcome.Status.NOTHING_SELECTED, new NothingSelectedException().getMessage());
  }

  private Path absolute(String name) {
    return LocalPaths.of(workingFolder).resolve(LocalPaths.of(name));
  }

  private Stream<Path> sideFiles() {
    return request.sideFiles().values().stream().map(file -> absolute(file.toString()));
  }

  /** The report is passed on with the outputs, so it names no folder that the user did not. */
  private String asGiven(String message) {
    String text = message;
    for (String name : Stream.concat(Stream.of(input, output), request.sideFileNames()).toList()) {
      text = text.replace(new File(workingFolder, name).getPath(), name);
    }
    return text;
  }
}
