package org.snapaltimetry.io.internal.own;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.height.StoredBudget;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.internal.common.UtcText;
import org.snapaltimetry.io.internal.netcdf.NcAttributes;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** Reads our own netCDF at any level, also after other tools have rewritten it. */
final class TrajectoryReader {
  private static final int MAX_CALIBRATIONS = 16_384;
  private static final int MAX_EXTRA_VALUES = 20 * Track.MAX_RECORDS;
  private static final int BURST = Instrument.PULSES_PER_BURST * Instrument.SAMPLES_PER_PULSE;

  private TrajectoryReader() {}

  static Track read(NcFile file) {
    Map<String, String> text = file.attributes().texts();
    // Before any variable, so that a newer format is refused as such.
    EchoLayout layout = HeaderText.parse(text).layout();
    if (file.findNumeric(TrajectoryWriter.TRAJECTORY)
        .filter(mark -> mark.dimensions().isEmpty() && mark.doubles()[0] == 0)
        .isPresent()) {
      throw file.error(
          "it is damaged: it ends in zeros, as after an interrupted copy (its variable trajectory is 0, not 1)");
    }
    NcVariable time = file.variable(Field.TIME.id());
    if (time.dimensions().size() != 1 || time.rows() == 0) {
      throw file.error("it has no series of records");
    }
    if (time.rows() > Track.MAX_RECORDS) {
      throw file.error("it has " + time.rows() + " records; the limit is " + Track.MAX_RECORDS);
    }
    Table columns = Table.ofSize(time.rows()).with(Field.TIME, time.secondsSince(UtcText.EPOCH));
    Map<Field, NcVariable> vectors = new EnumMap<>(Field.class);
    Map<Field, Integer> widths = new EnumMap<>(Field.class);
    for (Field field : EnumSet.complementOf(EnumSet.of(Field.TIME))) {
      if (file.has(field.id()) || field == Field.LATITUDE || field == Field.LONGITUDE) {
        NcVariable variable = file.variable(field.id());
        if (!fits(field, variable, time, layout)) {
          throw file.error(
              field.id() + " has the wrong shape: " + Arrays.toString(variable.shape()));
        }
        if (field.isVector()) {
          vectors.put(field, variable);
          widths.put(field, variable.rowLength());
        } else {
          columns = columns.with(field, variable.doubles());
        }
      }
    }
    columns = columns.with(extras(file, time));
    LazyTrack.Reader reader =
        (from, to) -> {
          Table table = Table.ofSize(to - from);
          for (Map.Entry<Field, NcVariable> vector : vectors.entrySet()) {
            table = table.with(vector.getKey(), vector.getValue().floatRows(from, to));
          }
          return table;
        };
    Header header = HeaderText.parse(text, calibrations(file, columns));
    Track stored = new LazyTrack(header, columns, widths, reader, file::close);
    return StoredBudget.migrate(stored, HeaderText.version(text));
  }

  /** Every other variable with a number for each record, whoever added it. */
  private static Table extras(NcFile file, NcVariable time) {
    Table extras = Table.ofSize(time.rows());
    for (String name : file.names()) {
      Optional<NcVariable> found =
          Field.withId(name).isPresent() ? Optional.empty() : file.findNumeric(name);
      if (found.isPresent()
          && found.get().dimensions().equals(time.dimensions())
          && found.get().rows() == time.rows()) {
        if ((extras.extras().size() + 1L) * time.rows() > MAX_EXTRA_VALUES) {
          throw file.error("its added variables hold over " + MAX_EXTRA_VALUES + " values");
        }
        NcAttributes attributes = found.get().attributes();
        double[] values = found.get().doubles();
        String description =
            attributes.text("long_name").filter(text -> !text.equals(name)).orElse("");
        extras =
            extras.with(
                new Column(name, attributes.text("units").orElse(""), description), () -> values);
      }
    }
    return extras;
  }

  private static boolean fits(
      Field field, NcVariable variable, NcVariable time, EchoLayout layout) {
    List<String> dimensions = variable.dimensions();
    if (dimensions.size() != (field.isVector() ? 2 : 1)
        || !dimensions.get(0).equals(time.dimensions().get(0))
        || variable.rows() != time.rows()) {
      return false;
    }
    int width = variable.rowLength();
    return switch (field) {
      case ECHO_I, ECHO_Q -> width == BURST;
      case WAVEFORM, FITTED_WAVEFORM, GATE_LOOKS, GATE_FIRST_LOOK, COHERENCE ->
          width == layout.gates();
      case STACK_I, STACK_Q -> width > 0 && width % layout.gates() == 0;
      default -> width > 0;
    };
  }

  private static List<Calibration> calibrations(NcFile file, Table columns) {
    if (!file.has(TrajectoryWriter.CALIBRATION)) {
      return List.of();
    }
    NcVariable tables = file.variable(TrajectoryWriter.CALIBRATION);
    if (tables.rows() > MAX_CALIBRATIONS) {
      throw file.error("it has over " + MAX_CALIBRATIONS + " calibration tables");
    }
    if (tables.rows() > 1 && !columns.has(Field.CALIBRATION_INDEX)) {
      throw file.error("it has several calibration tables but no " + Field.CALIBRATION_INDEX.id());
    }
    return IntStream.range(0, tables.rows())
        .mapToObj(row -> Calibration.fromArray(tables.doubles(row, row + 1)))
        .toList();
  }
}
