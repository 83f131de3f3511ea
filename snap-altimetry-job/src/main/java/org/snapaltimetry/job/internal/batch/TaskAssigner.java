package org.snapaltimetry.job.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.step.Declaration;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.io.ProductKind;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.internal.cryosat.Characterisation;
import org.snapaltimetry.io.internal.output.Reads;
import org.snapaltimetry.job.internal.run.JobRequest;

/** Gives each distinct product a task, with an output name that stays its own from run to run. */
final class TaskAssigner {
  private static final int TAG_LENGTH = 10;

  private final Batch batch;
  private final JobRequest request;
  private final Digests digests = new Digests();
  private final String requestText;
  private final Reads reads;
  private final Map<String, List<BatchInput>> byName = new HashMap<>();
  private final Map<Path, BatchInput> byFile = new HashMap<>();
  private final Map<Path, Optional<Path>> calibrations = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  TaskAssigner(Batch batch, Reads reads) {
    this.batch = batch;
    this.reads = reads;
    request = batch.request();
    Settings contents = request.withSideFiles(digests::of).settings();
    requestText =
        String.join(
            " ",
            Software.VERSION,
            String.valueOf(CodeChecksum.value()),
            request.chain(),
            request.retracker(),
            // Setting an option, even to its default, can be what asks for a step.
            String.valueOf(
                Declaration.steps(Role.REVISION, Role.REDUCTION).stream()
                    .filter(request::asksFor)
                    .toList()),
            contents.describe(JobRequest.catalogue()));
  }

  /** The earlier source that is the same file, or has the same name and the same data. */
  Optional<BatchInput> original(BatchInput source) {
    return Optional.ofNullable(byFile.get(source.file()))
        .or(
            () ->
                byName.getOrDefault(source.name(), List.of()).stream()
                    .filter(other -> digests.areSame(other.file(), source.file()))
                    .findFirst());
  }

  BatchTask taskFor(BatchInput source) {
    byFile.put(source.file(), source);
    byName.computeIfAbsent(source.name(), name -> new ArrayList<>()).add(source);
    return new BatchTask(
        Path.of("").toAbsolutePath().toString(),
        source.given().toString(),
        outputOf(source).toString(),
        request,
        batch.overwrite(),
        source.file().toString(),
        source.state(),
        Digests.ofText(requestText + foundCalibration(source)));
  }

  /** The characterisation file that the reader would find by itself is a side file too. */
  private String foundCalibration(BatchInput source) {
    if (request.sets(InputOptions.CAL_FILE) || source.isNamedSentinel3()) {
      return "";
    }
    // Files side by side share it, and their folder may be too long to list for each.
    Path given = source.given().toAbsolutePath();
    return calibrations
        .computeIfAbsent(
            Files.isDirectory(given) ? given : given.getParent(),
            place -> Characterisation.find(given))
        .filter(Files::isReadable)
        .filter(file -> Products.probe(given).equals(Optional.of(ProductKind.CRYOSAT_2)))
        .map(digests::of)
        .orElse("");
  }

  /** The name that an earlier run gave to this product, or else the first that is free. */
  private Path outputOf(BatchInput source) {
    List<Path> free = new ArrayList<>();
    for (int rank = 0; rank < 2 || free.isEmpty() || isStamped(source, rank); rank++) {
      Path output = candidate(source, rank);
      if (taken.contains(folded(output)) || reads.include(output)) {
        continue;
      }
      Optional<OutputStamp> stamp = OutputStamp.read(output);
      if (stamp.isEmpty()) {
        free.add(output);
      } else if (isOf(stamp.get(), source)) {
        return take(output);
      }
    }
    return take(free.get(0));
  }

  private boolean isStamped(BatchInput source, int rank) {
    return Files.exists(OutputStamp.fileOf(candidate(source, rank)));
  }

  /** The plain name, and then names with a tag from the input's path. */
  private Path candidate(BatchInput source, int rank) {
    String tag = Digests.ofText(source.file() + (rank > 1 ? " " + rank : ""));
    return batch
        .folder()
        .resolve(
            source.name()
                + (rank == 0 ? "" : "_" + tag.substring(0, TAG_LENGTH))
                + "_L2"
                + batch.extension());
  }

  private Path take(Path output) {
    taken.add(folded(output));
    return output;
  }

  /** Some file systems ignore case. */
  private static String folded(Path output) {
    return output.toString().toLowerCase(Locale.ROOT);
  }

  /** The stamp's product may since have been moved or unpacked, or another put in its place. */
  private boolean isOf(OutputStamp stamp, BatchInput source) {
    Optional<Path> elsewhere =
        InputFinder.pathOf(stamp.source())
            .filter(stamped -> Files.exists(stamped) && !stamped.equals(source.file()));
    if (elsewhere.isEmpty() && stamp.sourceState().equals(source.state())) {
      return true;
    }
    boolean alike =
        elsewhere
            .map(stamped -> digests.areSame(stamped, source.file()))
            .orElse(source.hasAgencyName());
    return stamp
        .product()
        .filter(product -> alike || stamp.source().equals(source.file().toString()))
        .map(product -> holds(source, product))
        .orElse(alike);
  }

  /** An input that cannot be opened keeps its name, under which it will fail. */
  private static boolean holds(BatchInput source, String product) {
    try (Track track = Products.open(source.given())) {
      return OutputStamp.identity(track).equals(product);
    } catch (AltimetryException reportedByItsTask) {
      return true;
    }
  }
}
