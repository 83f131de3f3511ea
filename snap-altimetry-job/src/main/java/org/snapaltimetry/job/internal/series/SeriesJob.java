package org.snapaltimetry.job.internal.series;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.series.Piece;
import org.snapaltimetry.core.internal.series.WaterLevel;
import org.snapaltimetry.core.internal.station.Stations;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Output;
import org.snapaltimetry.io.internal.sentinel3.AgencyEstimates;
import org.snapaltimetry.io.internal.station.SeriesCsv;
import org.snapaltimetry.job.internal.batch.InputFinder;
import org.snapaltimetry.job.internal.run.LocalPaths;

/** The water levels of some stations, from any number of products, into a CSV file. */
public record SeriesJob(List<Input> inputs, Stations stations, Settings settings, Output output) {
  /** Different warnings of inputs past this many are left out. */
  private static final int MOST_INPUT_WARNINGS = 20;

  /**
   * A product.
   *
   * @param name how messages call it
   * @param files those that are read for it: its own, and the lists that may have named it
   * @param opener gives its track, which the job closes
   */
  public record Input(String name, List<Path> files, Supplier<Track> opener) {}

  /** Hears from a running job. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Called before each input and after the last. It may throw to stop the job, and then nothing
     * is written.
     */
    void advanced(int done, int total);
  }

  /**
   * What a job gave.
   *
   * @param levels by station and then by time
   * @param failures why each input that could not be read was left out
   */
  public record Summary(List<WaterLevel> levels, List<String> warnings, List<String> failures) {
    /** Such as {@code 12 levels at 3 stations}. */
    public String count() {
      long stations = levels.stream().map(WaterLevel::station).distinct().count();
      long marked = levels.stream().filter(level -> level.quality() != 0).count();
      return (levels.size() + (levels.size() == 1 ? " level at " : " levels at "))
          + (stations + (stations == 1 ? " station" : " stations"))
          + (marked > 0 ? ", of which " + marked + " not good" : "");
    }
  }

  /** The products among some files, folders and lists, as a batch finds them. */
  public static List<Input> find(List<String> given) {
    InputFinder found = new InputFinder(given, file -> false);
    return found.names().stream()
        .map(
            name ->
                new Input(
                    name,
                    Stream.concat(InputFinder.pathOf(name).stream(), found.lists().stream())
                        .toList(),
                    () -> estimates(LocalPaths.of(name))))
        .toList();
  }

  private static Track estimates(Path path) {
    Track track = Products.open(path);
    try {
      return AgencyEstimates.of(track, path);
    } catch (AltimetryException e) {
      track.close();
      throw e;
    }
  }

  /** The door of a job on these inputs, whose stations may come from a file. */
  public static Door door(List<Input> inputs, Optional<Path> stations, boolean overwrite) {
    return new Door(
        Stream.concat(inputs.stream().flatMap(input -> input.files.stream()), stations.stream())
            .collect(Collectors.toSet()),
        overwrite);
  }

  /**
   * Writes the output, whole or not at all. An input that cannot be read does not stop the others.
   *
   * @throws AltimetryException if the output cannot be written, or no input can be read
   */
  public Summary run(Listener listener) {
    try (Spool spool = new Spool()) {
      List<Spool.Entry> entries = new ArrayList<>();
      List<String> failures = new ArrayList<>();
      Map<String, String> inputWarnings = new LinkedHashMap<>();
      for (int i = 0; i < inputs.size(); i++) {
        listener.advanced(i, inputs.size());
        String name = inputs.get(i).name;
        try {
          entries.addAll(read(inputs.get(i), spool, inputWarnings));
        } catch (AltimetryException e) {
          failures.add(
              e.getMessage().contains(name) ? e.getMessage() : name + ": " + e.getMessage());
        }
      }
      if (failures.size() == inputs.size()) {
        throw new AltimetryException(
            inputs.isEmpty()
                ? "no product is given"
                : (inputs.size() > 1 ? "no input can be read; " : "") + failures.get(0));
      }
      listener.advanced(inputs.size(), inputs.size());
      Levels levels = new Levels(stations, settings, spool, entries);
      output.write(draft -> SeriesCsv.write(levels.list(), draft));
      List<String> warnings = new ArrayList<>(stations.warnings());
      inputWarnings.forEach((warning, name) -> warnings.add(name + ": " + warning));
      warnings.addAll(levels.warnings());
      return new Summary(levels.list(), warnings, failures);
    } catch (UncheckedIOException e) {
      throw noRoom(e.getCause());
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  private static AltimetryException noRoom(IOException cause) {
    return new AltimetryException(
        System.getProperty("java.io.tmpdir")
            + ": cannot hold a temporary file: "
            + Messages.reason(cause),
        cause);
  }

  private List<Spool.Entry> read(Input input, Spool spool, Map<String, String> warnings) {
    List<Spool.Entry> entries = new ArrayList<>();
    try (Track track = input.opener.get()) {
      Piece.forEach(track, input.name, stations, piece -> entries.add(spool.add(piece)));
      for (String warning : track.header().warnings()) {
        if (!entries.isEmpty() && warnings.size() < MOST_INPUT_WARNINGS) {
          warnings.putIfAbsent(warning, input.name);
        }
      }
    }
    return entries;
  }
}
