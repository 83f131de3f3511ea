package org.snapaltimetry.io.internal.output;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snapaltimetry.io.internal.common.AtomicOutput;

/**
 * An output while it is written: a hidden {@code .<name>.<random>.part} beside its place. For an
 * output of several files, that is a folder which holds them.
 */
public final class Draft implements AutoCloseable {
  private static final int MAX_STEM = 40;
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    // Ctrl-C runs no finally block.
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> UNFINISHED.forEach(Draft::remove), "altimetry-cleanup"));
  }

  private final List<Path> places;
  private final Path part;

  /** The places are in one folder, and are filled in their order. */
  Draft(List<Path> places, String owner) {
    this.places = places;
    part = hidden(places.get(places.size() - 1), suffix(owner));
    UNFINISHED.add(part);
  }

  /** Whether a file is a draft of this process, which its door will publish. */
  public static boolean isOne(Path file) {
    return UNFINISHED.contains(file);
  }

  static void sweep(Path folder, String owner) {
    Pattern name = Pattern.compile("\\..*\\.[0-9a-f-]{36}" + Pattern.quote(suffix(owner)));
    Stream.ofNullable(folder.toFile().listFiles((parent, each) -> name.matcher(each).matches()))
        .flatMap(Arrays::stream)
        .forEach(File::delete);
  }

  private static String suffix(String owner) {
    return (owner.isEmpty() ? "" : "." + owner) + ".part";
  }

  private static Path hidden(Path place, String suffix) {
    String stem = place.getFileName().toString().replaceAll("[^\\w.-]", "_");
    String cut = stem.substring(0, Math.min(stem.length(), MAX_STEM));
    return place.resolveSibling("." + cut + "." + UUID.randomUUID() + suffix);
  }

  /** The file to fill: of several, the last. */
  Path path() {
    return draftOf(places.get(places.size() - 1));
  }

  private Path draftOf(Path place) {
    return places.size() == 1 ? part : part.resolve(place.getFileName());
  }

  void fill(AtomicOutput.Content content) throws IOException {
    if (places.size() == 1) {
      // From the start, lest others read what is to replace a private file.
      copyMode(places.get(0), Files.createFile(part));
    } else {
      Files.createDirectory(part);
    }
    try {
      content.writeTo(path());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    try (FileChannel file = FileChannel.open(path(), StandardOpenOption.WRITE)) {
      file.force(true);
    } catch (NoSuchFileException e) {
      throw new IOException("its unfinished file was removed during the run", e);
    }
  }

  void publish() throws IOException {
    for (Path place : places) {
      copyMode(place, draftOf(place));
    }
    if (places.size() == 1) {
      Files.move(part, places.get(0), StandardCopyOption.ATOMIC_MOVE);
    } else {
      exchange();
    }
  }

  private record Move(Path from, Path to) {}

  /**
   * No rename covers several files, so the older ones step aside first, and come back if a move
   * fails. They wait outside the draft, where no clean-up after a kill can take them.
   */
  private void exchange() throws IOException {
    List<Move> moves = new ArrayList<>();
    for (Path place : places) {
      if (Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
        moves.add(0, new Move(place, hidden(place, ".old")));
      }
    }
    List<Path> older = moves.stream().map(Move::to).toList();
    places.forEach(place -> moves.add(new Move(draftOf(place), place)));
    Deque<Move> done = new ArrayDeque<>();
    try {
      for (Move move : moves) {
        Files.move(move.from, move.to);
        done.push(move);
      }
    } catch (IOException e) {
      for (Move move : done) {
        Files.move(move.to, move.from);
      }
      throw e;
    }
    older.forEach(Draft::remove);
  }

  private static void copyMode(Path older, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(older) && Files.exists(draft)) {
      Set<PosixFilePermission> mode = Files.getPosixFilePermissions(older);
      // A file system that has one mode for all refuses to set any.
      if (!mode.equals(view.readAttributes().permissions())) {
        view.setPermissions(mode);
      }
    }
  }

  @Override
  public void close() {
    remove(part);
    // What Windows still holds open is tried again at exit.
    if (!Files.exists(part)) {
      UNFINISHED.remove(part);
    }
  }

  private static void remove(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      Stream.ofNullable(path.toFile().listFiles())
          .flatMap(Arrays::stream)
          .forEach(member -> remove(member.toPath()));
    }
    path.toFile().delete();
  }
}
