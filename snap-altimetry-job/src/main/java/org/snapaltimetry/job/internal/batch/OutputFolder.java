package org.snapaltimetry.job.internal.batch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Reads;

/** A batch's folder, held against other batches until it is closed. */
final class OutputFolder implements AutoCloseable {
  /** Marks a batch's drafts. Other runs may be writing in the folder too. */
  private static final String OWNER = "batch";

  /** Hidden, so that no search for products enters it. */
  private static final String SUPERSEDED = ".superseded";

  private final Path path;
  private final FileChannel lock;

  private OutputFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Makes the folder if need be, and clears what a killed batch left half written. */
  static OutputFolder open(Path path) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new AltimetryException(path + ": it is a file, and batch writes into a folder");
    }
    try {
      Path file = Files.createDirectories(path.resolve(OutputStamp.FOLDER)).resolve("lock");
      FileChannel lock =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (isTaken(lock)) {
        lock.close();
        throw new AltimetryException(path + ": another batch is writing there");
      }
      OutputFolder folder = new OutputFolder(path.toRealPath(), lock);
      folder.sweep();
      return folder;
    } catch (IOException e) {
      throw new AltimetryException(path + ": cannot be written: " + Messages.reason(e), e);
    }
  }

  private static boolean isTaken(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException noLocksOnThisFileSystem) {
      return false;
    }
  }

  /** The door for whatever a batch writes. */
  static Door door(Reads reads, boolean overwrite) {
    return new Door(reads, overwrite, OWNER);
  }

  /** Moves an output out from among the others, replacing nothing, and says where to. */
  static String setAside(Path output) {
    String name = output.getFileName().toString();
    try {
      Path folder = Files.createDirectories(output.resolveSibling(SUPERSEDED));
      Path place = folder.resolve(name);
      for (int count = 2; Files.exists(place, LinkOption.NOFOLLOW_LINKS); count++) {
        place = folder.resolve(count + "_" + name);
      }
      Files.move(output, place);
      return "the earlier " + name + " is moved to " + SUPERSEDED + "/" + place.getFileName();
    } catch (IOException e) {
      throw new AltimetryException(
          name + " is out of date and cannot be moved to " + SUPERSEDED + ": " + Messages.reason(e),
          e);
    }
  }

  /** Whether a file is an output of a batch in this folder. */
  boolean made(Path file) {
    return Files.exists(OutputStamp.fileOf(file)) && path.equals(BatchInput.real(file).getParent());
  }

  private void sweep() {
    Door.sweep(path, OWNER);
    Door.sweep(path.resolve(OutputStamp.FOLDER), OWNER);
  }

  /** Sweeps again, for the executors that were lost meanwhile. */
  @Override
  public void close() {
    sweep();
    try {
      lock.close();
    } catch (IOException e) {
      throw new AltimetryException(path + ": " + Messages.reason(e), e);
    }
  }
}
