package org.snapaltimetry.io.internal.side;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Instrument;

/** Reads a burst window: 64 weights in a column or a row, or each beside its pulse's number. */
public final class PulseWeightsFile {
  private static final int PULSES = Instrument.PULSES_PER_BURST;
  private static final String LAYOUTS =
      "it must hold 64 weights in one column or one row, or each after its pulse's number";

  private PulseWeightsFile() {}

  public static double[] read(Path file) throws IOException {
    Sheet sheet = Sheet.read(file, TextFile.MAX_BYTES, PulseWeightsFile::isHeadings);
    if (sheet.headings().filter(row -> Cells.words(row.line().text()).contains("db")).isPresent()) {
      throw sheet.headings().get().error("the weights must be linear rather than in dB");
    }
    List<Row> rows = withoutRemarks(sheet.rows());
    // Numbered rows come first, since 1,1 might also be a weight with a decimal comma.
    Optional<double[]> numbered = numbered(rows, 0).or(() -> numbered(rows, 1));
    if (numbered.isPresent()) {
      return numbered.get();
    }
    boolean decimalCommas =
        sheet.separator() == Separator.COMMA && rows.size() > 1 && sheet.headings().isEmpty();
    double[] weights =
        numbers(
            decimalCommas
                ? rows.stream()
                    .map(row -> row.with(List.of(String.join(",", row.cells()))))
                    .toList()
                : rows);
    boolean onlyCounts =
        IntStream.range(0, weights.length).allMatch(i -> weights[i] == weights[0] + i);
    if (weights.length != PULSES || (rows.size() != 1 && rows.size() != PULSES) || onlyCounts) {
      throw new AltimetryException(LAYOUTS);
    }
    return weights;
  }

  /** A word is a remark only to the right of every row's numbers; else it stands for one. */
  private static List<Row> withoutRemarks(List<Row> rows) {
    long numbers =
        rows.stream()
            .mapToLong(row -> row.filled().stream().takeWhile(Cells::startsWithNumber).count())
            .reduce(1, Math::max);
    return rows.stream()
        .map(row -> row.with(row.filled().stream().limit(numbers).toList()))
        .toList();
  }

  private static boolean isHeadings(Row row) {
    return row.cells().size() <= 3
        && row.filled().size() > 1
        && row.line().text().matches("(?i).*(pulse.*weight|weight.*pulse).*");
  }

  /** The weights by pulse, if one of two columns counts the pulses from 0 or 1, in any order. */
  private static Optional<double[]> numbered(List<Row> rows, int column) {
    if (rows.size() != PULSES || rows.stream().anyMatch(row -> row.cells().size() != 2)) {
      return Optional.empty();
    }
    double[] pairs = numbers(rows);
    double[] pulses = IntStream.range(0, PULSES).mapToDouble(i -> pairs[2 * i + column]).toArray();
    double[] sorted = Arrays.stream(pulses).sorted().toArray();
    if (IntStream.range(0, PULSES).anyMatch(i -> sorted[i] != sorted[0] + i)) {
      return Optional.empty();
    }
    double[] weights = new double[PULSES];
    for (int i = 0; i < PULSES; i++) {
      weights[(int) Math.round(pulses[i] - sorted[0])] = pairs[2 * i + 1 - column];
    }
    return Optional.of(weights);
  }

  /** Every cell, in the order of reading. */
  private static double[] numbers(List<Row> rows) {
    Cells.requireClearMarks(rows);
    return rows.stream()
        .flatMapToDouble(
            row ->
                row.cells().stream()
                    .mapToDouble(cell -> Cells.number(cell).orElseThrow(() -> row.error(LAYOUTS))))
        .toArray();
  }
}
