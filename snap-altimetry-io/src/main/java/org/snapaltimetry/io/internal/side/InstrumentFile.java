package org.snapaltimetry.io.internal.side;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.io.internal.side.TextFile.Line;

/** Reads Java properties, {@code name = value}, that override an instrument's constants. */
public final class InstrumentFile {
  private InstrumentFile() {}

  public static Instrument read(Path file, Instrument nominal) throws IOException {
    Instrument instrument = nominal;
    Set<Constant> seen = EnumSet.noneOf(Constant.class);
    for (Line line : TextFile.lines(file, TextFile.MAX_BYTES)) {
      // A line at a time, since Properties keeps neither a line's number nor a repeated name.
      Properties setting = new Properties();
      setting.load(new StringReader(line.isComment() ? "" : line.text().replace("\\", "\\\\")));
      for (String name : setting.stringPropertyNames()) {
        Constant constant = constant(line, Cells.unwrap(name));
        if (!seen.add(constant)) {
          throw line.error(constant.id() + " is set twice");
        }
        instrument = with(instrument, constant, line, setting.getProperty(name));
      }
    }
    if (seen.isEmpty()) {
      throw new AltimetryException("it has no line of name = value");
    }
    return instrument;
  }

  private static Constant constant(Line line, String name) {
    return Arrays.stream(Constant.values())
        .filter(constant -> constant.id().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                line.error(
                    Arrays.stream(Constant.values())
                        .map(Constant::id)
                        .collect(Collectors.joining(", ", "unknown name; the names are ", ""))));
  }

  /** No constant's range admits both readings of 1,250, so a comma is safely a decimal mark. */
  private static Instrument with(Instrument instrument, Constant constant, Line line, String text) {
    double value =
        Cells.number(Cells.unwrap(text))
            .orElseThrow(() -> line.error("expected one number, with no unit and no grouping"));
    try {
      return instrument.with(constant, value);
    } catch (AltimetryException e) {
      AltimetryException error = line.error(e.getMessage());
      error.initCause(e);
      throw error;
    }
  }
}
