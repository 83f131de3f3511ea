package org.snapaltimetry.io.internal.own;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.orbit.Pass;
import org.snapaltimetry.core.internal.orbit.Passes;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.common.Blocks;
import org.snapaltimetry.io.internal.common.CsvText;
import org.snapaltimetry.io.internal.common.UtcText;

/** Writes a track's scalar fields as CSV, one row a record, with its provenance in each row. */
final class CsvWriter {
  private static final List<String> OWN_COLUMNS = List.of(Header.INPUT, Header.BASELINE);

  private CsvWriter() {}

  static void write(Track track, Path path, Progress progress) throws IOException {
    List<Field> fields = track.fields().stream().filter(field -> !field.isVector()).toList();
    Map<Column, String> extras = ExtraNames.of(track.columns());
    Header header = track.header();
    String options =
        header.notes().entrySet().stream()
            .filter(note -> !OWN_COLUMNS.contains(note.getKey()))
            .map(note -> note.getKey() + "=" + note.getValue())
            .collect(Collectors.joining("; "));
    String source =
        CsvText.cell(header.note(Header.INPUT).orElse(""))
            + ","
            + CsvText.cell(header.note(Header.BASELINE).orElse(""));
    String versions =
        HeaderText.FORMAT_VERSION
            + ","
            + Software.VERSION
            + ","
            + CsvText.cell(Provenance.computedBy(header))
            + "\n";
    // The long texts are given once, or they would be most of the file.
    String firstTail =
        String.join(
            ",",
            source,
            CsvText.cell(options),
            CsvText.cell(String.join("; ", header.warnings())),
            versions);
    String otherTail = source + ",,," + versions;
    Passes passes = Passes.of(track);
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(path.toFile()), StandardCharsets.UTF_8),
            1 << 16)) {
      for (Field field : fields) {
        out.write(field.id() + ",");
      }
      for (String name : extras.values()) {
        out.write(CsvText.cell(name) + ",");
      }
      out.write(
          String.join(",", Pass.CYCLE_KEY, Pass.NUMBER_KEY, String.join(",", OWN_COLUMNS))
              + ",options,warnings,"
              + HeaderText.VERSION_KEY
              + ","
              + HeaderText.SOFTWARE_KEY
              + ","
              + Fact.COMPUTED_BY.name()
              + "\n");
      Blocks.forEach(
          track,
          progress,
          (first, records) -> {
            for (int record = 0; record < records.size(); record++) {
              for (Field field : fields) {
                out.write(number(field, records.get(field, record)));
                out.write(',');
              }
              for (Column extra : extras.keySet()) {
                double value = records.scalars(extra)[record];
                out.write(Double.isFinite(value) ? value + "," : ",");
              }
              out.write(
                  passes
                      .at(first + record)
                      .map(pass -> pass.cycle() + "," + pass.number() + ",")
                      .orElse(",,"));
              out.write(first + record == 0 ? firstTail : otherTail);
            }
          });
    }
  }

  private static String number(Field field, double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    if (field == Field.TIME) {
      return UtcText.of(value);
    }
    return field.kind() == Field.Kind.INTEGER
        ? Long.toString(Math.round(value))
        : Double.toString(value);
  }
}
