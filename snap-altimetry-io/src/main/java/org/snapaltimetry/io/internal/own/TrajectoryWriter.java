package org.snapaltimetry.io.internal.own;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.orbit.Pass;
import org.snapaltimetry.core.internal.orbit.Passes;
import org.snapaltimetry.core.internal.track.Codings;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.core.internal.track.RecordFlags;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.core.internal.track.TrustedTimes;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.common.Blocks;
import org.snapaltimetry.io.internal.common.UtcText;
import org.snapaltimetry.io.internal.netcdf.NcType;
import org.snapaltimetry.io.internal.netcdf.NcWriter;

/** Writes a track as a CF trajectory. */
final class TrajectoryWriter {
  static final String TIME = "time";
  static final String CALIBRATION = "calibration";

  /** Holds 1 and follows all the records, so it shows that a file has its end. */
  static final String TRAJECTORY = "trajectory";

  static final String ONE_HERTZ = "_01";
  private static final int INTEGER_FILL = -2_147_483_647;
  private static final Set<Field> COORDINATES =
      EnumSet.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE);

  private final Track track;
  private final NcWriter out;

  private TrajectoryWriter(Track track, NcWriter out) {
    this.track = track;
    this.out = out;
  }

  static void write(Track track, Path path, Progress progress) throws IOException {
    try (NcWriter out = new NcWriter(path)) {
      new TrajectoryWriter(track, out).write(progress);
      out.finish();
    }
  }

  private void write(Progress progress) throws IOException {
    describe();
    Variables variables = declare(track, "");
    Optional<SecondAverages> seconds = SecondAverages.of(track);
    Optional<Variables> averages = seconds.map(found -> declare(found.track(), ONE_HERTZ));
    NcWriter.Variable trajectory =
        out.variable(TRAJECTORY, NcType.INT)
            .attribute("cf_role", "trajectory_id")
            .attribute("long_name", "Number of the trajectory; a file holds one");
    NcWriter.Variable ellipsoid = GridMapping.declare(out, track.header());
    writeCalibrations();
    ellipsoid.write(0, new double[] {0});
    trajectory.write(0, new double[] {1});
    Blocks.forEach(
        track,
        progress,
        (first, records) -> {
          variables.put(first, records);
          seconds.ifPresent(found -> found.collect(records));
        });
    if (seconds.isPresent()) {
      Blocks.forEach(seconds.get().track(), Progress.NONE, averages.orElseThrow()::put);
    }
  }

  /** The variables of one series. */
  private record Variables(
      Map<Field, NcWriter.Variable> fields, Map<Column, NcWriter.Variable> extras) {
    void put(int first, Table records) throws IOException {
      for (Map.Entry<Field, NcWriter.Variable> entry : fields.entrySet()) {
        if (entry.getKey().isVector()) {
          entry.getValue().write(first, records.vectors(entry.getKey()));
        } else {
          entry.getValue().write(first, records.scalars(entry.getKey()));
        }
      }
      for (Map.Entry<Column, NcWriter.Variable> entry : extras.entrySet()) {
        entry.getValue().write(first, records.scalars(entry.getKey()));
      }
    }
  }

  private Variables declare(Track series, String suffix) {
    out.dimension(TIME + suffix, series.size());
    Variables variables = new Variables(new EnumMap<>(Field.class), new LinkedHashMap<>());
    Set<Field> present = series.fields();
    present.forEach(field -> variables.fields.put(field, declare(field, present, suffix)));
    ExtraNames.of(series.columns())
        .forEach((extra, name) -> variables.extras.put(extra, declare(extra, name, suffix)));
    return variables;
  }

  private NcWriter.Variable declare(Column extra, String name, String suffix) {
    NcWriter.Variable variable =
        out.variable(name + suffix, NcType.DOUBLE, TIME + suffix)
            .attribute(
                "long_name", extra.description().isEmpty() ? extra.name() : extra.description())
            .attribute("coordinates", "longitude" + suffix + " latitude" + suffix)
            .fill(Double.NaN);
    return extra.unit().isEmpty() ? variable : variable.attribute("units", extra.unit());
  }

  private void describe() {
    Header header = track.header();
    out.attribute("Conventions", "CF-1.8")
        .attribute("featureType", "trajectory")
        .attribute("title", header.instrument().mission().title() + " altimetry, " + header.level())
        .attribute("source", Software.title());
    double[] times = track.columns().scalars(Field.TIME);
    int[] covering = TrustedTimes.covering(track.columns());
    if (covering.length > 0) {
      out.attribute("time_coverage_start", UtcText.of(times[covering[0]]))
          .attribute("time_coverage_end", UtcText.of(times[covering[covering.length - 1]]));
    }
    Passes.of(track)
        .main()
        .ifPresent(
            pass ->
                out.attribute(Pass.CYCLE_KEY, NcType.INT, pass.cycle())
                    .attribute(Pass.NUMBER_KEY, NcType.INT, pass.number()));
    HeaderText.format(header).forEach(out::attribute);
  }

  private void writeCalibrations() throws IOException {
    List<Calibration> tables = track.header().calibrations();
    if (tables.isEmpty()) {
      return;
    }
    out.dimension("calibration_table", tables.size())
        .dimension("calibration_value", Calibration.LENGTH);
    NcWriter.Variable variable =
        out.variable(CALIBRATION, NcType.DOUBLE, "calibration_table", "calibration_value")
            .attribute(
                "long_name", "64 pulse amplitudes, 64 pulse phases (rad), 128 gate amplitudes")
            .attribute("units", "1");
    for (int table = 0; table < tables.size(); table++) {
      variable.write(table, tables.get(table).toArray());
    }
  }

  private NcWriter.Variable declare(Field field, Set<Field> present, String suffix) {
    String name = field.id() + suffix;
    NcWriter.Variable variable =
        switch (field.kind()) {
          case REAL -> out.variable(name, NcType.DOUBLE, TIME + suffix);
          case INTEGER -> out.variable(name, NcType.INT, TIME + suffix);
          case VECTOR ->
              out.dimension(rowDimension(field), track.streamed().get(field))
                  .variable(name, NcType.FLOAT, TIME, rowDimension(field));
        };
    variable
        .attribute("long_name", field.description() + (suffix.isEmpty() ? "" : "; 1 Hz"))
        .attribute("units", field.unit());
    field.standardName().ifPresent(standard -> variable.attribute("standard_name", standard));
    if (!COORDINATES.contains(field)) {
      variable.attribute("coordinates", "longitude" + suffix + " latitude" + suffix);
    }
    if (GridMapping.appliesTo(field)) {
      variable.attribute("grid_mapping", GridMapping.NAME);
    }
    Estimate.of(field)
        .map(Estimate::flag)
        .filter(present::contains)
        .ifPresent(flag -> variable.attribute("ancillary_variables", flag.id() + suffix));
    describeCodes(variable, "flag_masks", Codings.bits(field));
    describeCodes(variable, "flag_values", Codings.codes(field));
    // A fill value would turn the flags into floats in xarray, and CF allows a coordinate none.
    if (RecordFlags.FIELDS.contains(field)
        || field == Field.SURFACE_CLASS
        || field == Field.SSH_TERMS) {
      return variable;
    }
    if (field == Field.TIME) {
      return variable.attribute("calendar", "standard").attribute("axis", "T");
    }

    return variable.fill(field.kind() == Field.Kind.INTEGER ? INTEGER_FILL : Double.NaN);
  }

  private static void describeCodes(
      NcWriter.Variable variable, String attribute, List<Codings.Meaning> meanings) {
    if (!meanings.isEmpty()) {
      variable
          .attribute(
              attribute,
              NcType.INT,
              meanings.stream().mapToDouble(Codings.Meaning::value).toArray())
          .attribute(
              "flag_meanings",
              meanings.stream().map(Codings.Meaning::name).collect(Collectors.joining(" ")));
    }
  }

  private String rowDimension(Field field) {
    return switch (field) {
      case ECHO_I, ECHO_Q -> "burst_sample";
      case STACK_I, STACK_Q -> "stack_sample";
      case RANGE_INTEGRATED_POWER -> "look";
      default ->
          track.streamed().get(field) == track.header().layout().gates()
              ? "gate"
              : field.id() + "_index";
    };
  }
}
