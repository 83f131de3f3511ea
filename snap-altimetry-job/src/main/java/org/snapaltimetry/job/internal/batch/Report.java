package org.snapaltimetry.job.internal.batch;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapaltimetry.core.internal.orbit.Pass;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.io.internal.common.CsvText;
import org.snapaltimetry.io.internal.output.Output;

/** The CSV file that tells what became of each input of a batch. */
final class Report {
  private Report() {}

  static void write(List<Outcome> outcomes, Output report) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "input,status,output,records,good_records,mission,baseline,cause,warnings,"
            + (Pass.CYCLE_KEY + "," + Pass.NUMBER_KEY + ",")
            + HeaderText.VERSION_KEY
            + ","
            + HeaderText.SOFTWARE_KEY);
    outcomes.forEach(outcome -> lines.add(row(outcome)));
    report.write(file -> Files.write(file, lines));
  }

  private static String row(Outcome outcome) {
    Outcome.Result result = outcome.result();
    boolean counted = !outcome.output().isEmpty();
    return Stream.of(
            outcome.input(),
            outcome.status().id(),
            outcome.output(),
            counted ? String.valueOf(result.records()) : "",
            counted ? String.valueOf(result.good()) : "",
            result.mission(),
            result.baseline(),
            outcome.cause(),
            String.join("; ", result.warnings()),
            result.cycle(),
            result.pass(),
            String.valueOf(HeaderText.FORMAT_VERSION),
            Software.VERSION)
        .map(CsvText::cell)
        .collect(Collectors.joining(","));
  }
}
