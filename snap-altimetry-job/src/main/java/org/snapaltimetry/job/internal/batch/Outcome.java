package org.snapaltimetry.job.internal.batch;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What became of one input of a batch. A text that does not apply is empty.
 *
 * @param output the name of its output in the batch's folder
 * @param cause why there is no new output
 */
public record Outcome(String input, Status status, String output, Result result, String cause)
    implements Serializable {

  /** The fates of an input. Only {@code FAILED} is a failure. */
  public enum Status {
    PROCESSED,
    UP_TO_DATE,
    DUPLICATE,
    NOTHING_SELECTED,
    FAILED;

    /** The word in the report. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What an output holds; its records are counted before any averaging. */
  public record Result(
      int records,
      int good,
      String mission,
      String baseline,
      String cycle,
      String pass,
      List<String> warnings)
      implements Serializable {
    static final Result NONE = new Result(0, 0, "", "", "", "", List.of());
  }

  /** The cause is the message without the input's name, which has its own column. */
  static Outcome failed(String input, String message) {
    String own = input + ": ";
    return without(
        input, Status.FAILED, message.startsWith(own) ? message.substring(own.length()) : message);
  }

  Outcome withWarning(String warning) {
    List<String> warnings = Stream.concat(result.warnings.stream(), Stream.of(warning)).toList();
    return new Outcome(
        input,
        status,
        output,
        new Result(
            result.records,
            result.good,
            result.mission,
            result.baseline,
            result.cycle,
            result.pass,
            warnings),
        cause);
  }

  static Outcome without(String input, Status status, String cause) {
    return new Outcome(input, status, "", Result.NONE, cause);
  }
}
