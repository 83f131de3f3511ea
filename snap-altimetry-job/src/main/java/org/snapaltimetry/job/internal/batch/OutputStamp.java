package org.snapaltimetry.job.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.internal.output.Reads;

/**
 * The batch's note on one output: whose it is, what it is made from and, once the work is over,
 * what came of it. A stamp that cannot be read counts as none.
 */
final class OutputStamp {
  /** The hidden folder, beside the outputs, that holds their stamps. */
  static final String FOLDER = ".altimetry-batch";

  private static final String FORMAT_VERSION = "1";

  private final Properties values = new Properties();

  private OutputStamp() {}

  static Path fileOf(Path output) {
    return output.resolveSibling(FOLDER).resolve(output.getFileName() + ".stamp");
  }

  static Optional<OutputStamp> read(Path output) {
    OutputStamp stamp = new OutputStamp();
    try (InputStream in = Files.newInputStream(fileOf(output))) {
      stamp.values.load(in);
    } catch (IOException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
    return Optional.of(stamp).filter(read -> read.get("format_version").equals(FORMAT_VERSION));
  }

  /** The stamp of work that is starting. */
  static OutputStamp claim(BatchTask task) {
    return new OutputStamp()
        .set("format_version", FORMAT_VERSION)
        .set("source", task.source())
        .set("source_state", task.sourceState())
        .set("recipe", task.requestDigest());
  }

  /**
   * What tells a product from another that takes its name. A new download of the same one, or a
   * copy, gives the same text.
   */
  static String identity(Track source) {
    Header header = source.header();
    Stream<String> origin =
        Stream.of(
            header.instrument().mission().title(),
            header.level().name(),
            header.note(Header.INPUT).orElse(""),
            header.note(Header.BASELINE).orElse(""));
    Stream<String> extent =
        Stream.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE).map(field -> span(source, field));
    return Stream.concat(origin, extent).collect(Collectors.joining(", "));
  }

  private static String span(Track source, Field field) {
    DoubleSummaryStatistics values =
        IntStream.range(0, source.size())
            .mapToDouble(record -> source.columns().get(field, record, Double.NaN))
            .filter(Double::isFinite)
            .summaryStatistics();
    return String.format(Locale.ROOT, "%.3f to %.3f", values.getMin(), values.getMax());
  }

  OutputStamp withProduct(Track source) {
    return set("product", identity(source));
  }

  OutputStamp withResult(Outcome.Result result, Path output) {
    return set("output_bytes", output.toFile().length())
        .set("records", result.records())
        .set("good", result.good())
        .set("mission", result.mission())
        .set("baseline", result.baseline())
        .set("cycle", result.cycle())
        .set("pass", result.pass())
        .set("warnings", String.join("\n", result.warnings()));
  }

  OutputStamp withNothingSelected() {
    return set("nothing_selected", true);
  }

  void write(Path output) {
    OutputFolder.door(new Reads(List.of()), true)
        .write(
            fileOf(output),
            file -> {
              try (OutputStream out = Files.newOutputStream(file)) {
                values.store(out, null);
              }
            });
  }

  String source() {
    return get("source");
  }

  String sourceState() {
    return get("source_state");
  }

  /** The {@link #identity} of the source. Releases up to 1.1.0 noted none. */
  Optional<String> product() {
    return Optional.ofNullable(values.getProperty("product"));
  }

  boolean isOf(BatchTask task) {
    return sourceState().equals(task.sourceState()) && hasRecipeOf(task);
  }

  boolean hasRecipeOf(BatchTask task) {
    return get("recipe").equals(task.requestDigest());
  }

  /** Whether the file is as the batch left it: finished, and not written to after its stamp. */
  boolean vouchesFor(Path output) {
    return result(output).isPresent()
        && output.toFile().lastModified() <= fileOf(output).toFile().lastModified();
  }

  boolean isNothingSelected() {
    return Boolean.parseBoolean(get("nothing_selected"));
  }

  /** The result, if the work was finished and its output is still there in full. */
  Optional<Outcome.Result> result(Path output) {
    if (!get("output_bytes").equals(String.valueOf(output.toFile().length()))) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Outcome.Result(
              Integer.parseInt(get("records")),
              Integer.parseInt(get("good")),
              get("mission"),
              get("baseline"),
              get("cycle"),
              get("pass"),
              get("warnings").lines().toList()));
    } catch (NumberFormatException damaged) {
      return Optional.empty();
    }
  }

  private String get(String key) {
    return values.getProperty(key, "");
  }

  private OutputStamp set(String key, Object value) {
    values.setProperty(key, value.toString());
    return this;
  }
}
