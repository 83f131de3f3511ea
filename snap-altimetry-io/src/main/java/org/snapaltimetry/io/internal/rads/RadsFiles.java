package org.snapaltimetry.io.internal.rads;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.l2.SeaLevel;
import org.snapaltimetry.core.internal.orbit.Pass;
import org.snapaltimetry.core.internal.orbit.Passes;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** Writes one L2 track as RADS pass files. One pass is in memory at a time. */
public final class RadsFiles {
  /** The attribute that every pass file has, and no other file that we write. */
  static final String MARK = "equator_time";

  private static final String LOCK = ".altimetry-rads.lock";

  private final Track track;
  private final boolean waveforms;
  private final Passes passes;
  private final Map<Pass, Long> counts;
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * A pass file that the track was merged into.
   *
   * @param changed whether it had to be written
   * @param taken whether it holds any of the track's records, or all gave way to others
   */
  public record Written(Path path, boolean changed, boolean taken) {}

  /**
   * Prepares a track.
   *
   * @param waveforms whether to write them
   * @throws AltimetryException if it is no L2 or has no pass number
   */
  public RadsFiles(Track track, boolean waveforms) {
    this.waveforms = waveforms;
    passes = numbered(track);
    this.track = SeaLevel.finished(track);
    counts = passes.counts();
    long unnumbered = track.size() - counts.values().stream().mapToLong(Long::longValue).sum();
    if (unnumbered > 0) {
      warnings.add(unnumbered + " records are left out, since their times or places fit no pass");
    }
    this.track.header().warnings().forEach(warnings::add);
  }

  /** The passes of a track that can be written; any other is refused. Reads no streamed field. */
  public static Passes numbered(Track track) {
    if (track.header().level() != Level.L2) {
      throw new AltimetryException(
          "RADS files are made from L2, and this is "
              + track.header().level()
              + "; retrack it first");
    }
    for (Field needed : List.of(Field.ALTITUDE, Field.RANGE)) {
      if (!track.fields().contains(needed)) {
        throw new AltimetryException("it has no " + needed.id() + ", which RADS needs");
      }
    }
    Passes passes = Passes.of(track);
    if (passes.counts().isEmpty()) {
      throw new AltimetryException(
          "it has no cycle and pass number: its records are on no numbered orbit, as in a simulation or a drift, or its satellite or orbit number is unknown");
    }
    return passes;
  }

  /** Whether a netCDF file is a pass file of ours rather than a product. */
  public static boolean isOurs(NcFile file) {
    return file.attributes().text(Seal.ATTRIBUTE).isPresent();
  }

  /** What the user should know of the work so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * Merges the track into the pass files under a data root. A pass that fails does not keep the
   * others from being written; the first failure is thrown at the end.
   *
   * @param branch what follows the satellite's code and a dot in its folder's name, or empty
   */
  public void mergeInto(Path root, String branch, Consumer<Written> done) {
    mergeInto(root, branch, new HashSet<>(), done);
  }

  /**
   * The same for one of a run's tracks, which come newest first.
   *
   * @param later the digests of the run's granules so far, to which the track's are added
   */
  public void mergeInto(Path root, String branch, Set<String> later, Consumer<Written> done) {
    List<AltimetryException> failures = new ArrayList<>();
    for (Pass pass : counts.keySet()) {
      Intake intake = intake(pass);
      Path path = Satellite.of(pass.mission()).path(root, branch, pass);
      try {
        done.accept(locked(root, () -> merge(intake, pass, path, later)));
        later.add(intake.granule().digest());
      } catch (AltimetryException e) {
        failures.add(e);
      }
    }
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }

  /**
   * Writes the track's main pass to a file of any name, and each other pass beside it, with RADS's
   * name added. An older file is replaced, unless it is a pass file with other contents.
   */
  public void writeTo(Path file) {
    Pass main = passes.main().orElseGet(() -> counts.keySet().iterator().next());
    String stem = file.toFile().getName().replaceFirst("(?i)\\.nc$", "");
    for (Pass pass : counts.keySet()) {
      Contents contents = new Contents(pass);
      Intake intake = intake(pass);
      contents.add(intake.granule(), intake.samples(), warnings::add);
      Path path = file;
      if (!pass.equals(main)) {
        path = file.resolveSibling(stem + "_" + contents.satellite().fileName(pass));
        warnings.add("the records of another pass are in " + path.getFileName());
      }
      requireReplaceable(path, intake.granule());
      PassWriter.write(contents, path);
    }
  }

  private Intake intake(Pass pass) {
    int[] members =
        IntStream.range(0, track.size())
            .filter(i -> passes.at(i).filter(pass::equals).isPresent())
            .toArray();
    Intake intake = new Intake(track, members, warnings::add);
    if (waveforms && !intake.addWaveforms()) {
      warnings.add("it has no waveforms; retrack with includeWaveforms, and do not average");
    }
    List<String> lacking =
        Quantity.TERMS.stream()
            .filter(term -> !Columns.hasValue(Sample.column(intake.samples(), term)))
            .map(term -> term.slowName)
            .toList();
    if (!lacking.isEmpty()) {
      warnings.add("RADS can compute no sla from it, for want of " + String.join(", ", lacking));
    }
    return intake;
  }

  private Written merge(Intake intake, Pass pass, Path path, Set<String> later) throws IOException {
    Contents contents = Files.exists(path) ? PassReader.read(path, pass) : new Contents(pass);
    boolean changed = contents.merge(intake.granule(), intake.samples(), later, warnings::add);
    if (changed) {
      // Under the lock, a partial file can only be that of a run that was killed.
      File[] partial =
          Files.createDirectories(path.getParent())
              .toFile()
              .listFiles(
                  (folder, name) ->
                      name.startsWith("." + path.getFileName() + ".") && name.endsWith(".part"));
      Arrays.stream(partial == null ? new File[0] : partial).forEach(File::delete);
      PassWriter.write(contents, path);
    }
    return new Written(path, changed, contents.hasRecordsOf(intake.granule()));
  }

  private static void requireReplaceable(Path path, Granule granule) {
    NcFile file;
    try {
      file = NetcdfInputs.open(path);
    } catch (AltimetryException absentOrNoNetcdf) {
      return;
    }
    try (file) {
      if (file.attributes().text(MARK).isPresent()
          && PassReader.granules(file).stream()
              .anyMatch(old -> !old.name().equals(granule.name()))) {
        throw PassReader.refusal(file, "it holds the records of other products");
      }
    }
  }

  /** An update of one pass file. */
  @FunctionalInterface
  private interface Update {
    Written run() throws IOException;
  }

  /** Other processes wait at the lock file, and other threads here, so no update is lost. */
  private static synchronized Written locked(Path root, Update update) {
    try (FileChannel lock =
        FileChannel.open(
            Files.createDirectories(root).resolve(LOCK),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      try {
        lock.lock();
      } catch (IOException noLocksOnThisFileSystem) {
        return update.run();
      }
      return update.run();
    } catch (IOException e) {
      throw new AltimetryException(root + ": cannot be written: " + Messages.reason(e), e);
    }
  }
}
