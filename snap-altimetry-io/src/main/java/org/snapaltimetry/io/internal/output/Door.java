package org.snapaltimetry.io.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.internal.common.AtomicOutput;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.files.OpenInputs;

/**
 * What one run may write. It replaces its own kind of earlier output, and with the user's consent
 * any other file but these: what it reads or writes besides, an agency's product, and a file that
 * is read-only.
 */
public final class Door {
  private final Reads reads;
  private final boolean overwrite;
  private final String owner;
  private final Set<Path> admitted = new HashSet<>();

  /**
   * The door of a run that reads some files, besides those that are open in this process.
   *
   * @param overwrite whether the user has agreed to lose a file that is not our earlier output
   */
  public Door(Collection<Path> reads, boolean overwrite) {
    this(new Reads(reads), overwrite, "");
  }

  /** A door whose drafts bear an owner's name, so that {@link #sweep} can tell them. */
  public Door(Reads reads, boolean overwrite, String owner) {
    this.reads = reads;
    this.overwrite = overwrite;
    this.owner = owner;
  }

  /** Removes the drafts of one owner, who must know that none of its runs is at work there. */
  public static void sweep(Path folder, String owner) {
    Draft.sweep(folder, owner);
  }

  /**
   * Refuses, before any work, an output that cannot be written or must not be.
   *
   * @param kinds those that the run can write; the name's extension chooses among them
   * @throws ConsentNeededException if nothing but the user's consent is lacking
   */
  public Output admit(Path path, OutputKind... kinds) {
    OutputKind kind =
        Stream.of(kinds)
            .filter(each -> each.isNamedBy(path))
            .findFirst()
            .orElseThrow(() -> misnamed(path, kinds));
    try {
      check(path, kind);
      if (!admitted.add(destination(path))) {
        throw refusal(path, "it is another output of this run");
      }
    } catch (IOException e) {
      throw unwritable(path, e);
    }
    return new Output(this, path, kind);
  }

  /** Writes one file, whose kind shows only once it is written. */
  public void write(Path path, AtomicOutput.Content content) {
    try (Draft draft = new Draft(List.of(destination(path)), owner)) {
      draft.fill(content);
      checkFile(path, OutputKind.of(draft.path()));
      draft.publish();
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** Checks again at the end, since a file may have come to the place during the work. */
  void write(Path path, OutputKind kind, AtomicOutput.Content content) {
    try (Draft draft = new Draft(places(path, kind), owner)) {
      draft.fill(content);
      check(path, kind);
      draft.publish();
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** One file is written where a link leads. Several have to stay side by side. */
  private static List<Path> places(Path path, OutputKind kind) throws IOException {
    List<Path> places = kind.places(path.toAbsolutePath());
    return places.size() == 1 ? List.of(destination(path)) : places;
  }

  private void check(Path path, OutputKind kind) throws IOException {
    checkFile(path, Optional.of(kind));
    for (Path place : kind.places(path)) {
      if (!place.equals(path) && Files.exists(place)) {
        checkFolder(place);
      }
    }
  }

  private void checkFile(Path file, Optional<OutputKind> kind) throws IOException {
    if (!Files.exists(destination(file))) {
      return;
    }
    requireReplaceable(file);
    // An empty file, such as mktemp leaves, has nothing to lose.
    if (Files.size(file) == 0) {
      return;
    }
    Optional<OutputKind> found = OutputKind.of(file);
    if (found.isEmpty() && Products.probe(file).isPresent()) {
      throw refusal(file, "it is an agency's product");
    }
    if (!overwrite && (found.isEmpty() || !found.equals(kind))) {
      throw new ConsentNeededException(
          file,
          found
              .map(other -> "it is a " + other.title())
              .orElse("it is not marked as an output of " + Software.NAME));
    }
  }

  private void checkFolder(Path folder) throws IOException {
    try (Stream<Path> members = Files.walk(folder)) {
      for (Path member : members.filter(Files::isRegularFile).toList()) {
        requireReplaceable(member);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (!overwrite) {
      throw new ConsentNeededException(folder, "it would be replaced with all that it holds");
    }
  }

  private void requireReplaceable(Path file) {
    if (reads.include(file)) {
      throw refusal(file, "it is an input of this run");
    }
    if (new Reads(OpenInputs.all()).include(file)) {
      throw refusal(file, "it is open as an input");
    }
    // A rename would not mind.
    if (!Files.isWritable(file)) {
      throw refusal(file, "it is read-only");
    }
  }

  /** The file that a path leads to, which need not exist yet. */
  private static Path destination(Path path) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    Path file;
    if (Files.isRegularFile(path)) {
      file = path.toRealPath();
    } else if (Files.exists(path)) {
      throw new IOException(Files.isDirectory(path) ? "it is a folder" : "it is no ordinary file");
    } else if (Files.isSymbolicLink(path)) {
      throw new IOException("it is a link to a file that does not exist");
    } else if (Files.isDirectory(folder)) {
      file = folder.toRealPath().resolve(path.getFileName());
    } else {
      throw new IOException("its folder does not exist");
    }
    if (!Files.isWritable(file.getParent())) {
      throw new IOException("permission denied");
    }
    return file;
  }

  private static AltimetryException misnamed(Path path, OutputKind... kinds) {
    return new AltimetryException(
        path
            + ": the name must end in "
            + Stream.of(kinds).map(OutputKind::extension).collect(Collectors.joining(" or ")));
  }

  private static AltimetryException refusal(Path file, String cause) {
    return new AltimetryException(file + ": " + cause + "; choose another name");
  }

  private static AltimetryException unwritable(Path path, IOException cause) {
    return new AltimetryException(path + ": cannot be written: " + Messages.reason(cause), cause);
  }
}
