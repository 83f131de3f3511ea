package org.snapaltimetry.io.internal.sentinel3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Finding;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.UtcText;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/**
 * One series of an open file: its variables by the stems of their names, and the warnings so far.
 */
final class Records {
  final NcFile file;
  final RecordKind kind;
  final double[] times;

  private final NcVariable time;
  private final List<Finding> findings = new ArrayList<>();
  private final Map<RecordKind, Optional<Sibling>> siblings = new EnumMap<>(RecordKind.class);

  /** Another series of the file, and its match to these records. */
  record Sibling(Records records, TimeMatch match) {}

  Records(NcFile file, RecordKind kind) {
    this.file = file;
    this.kind = kind;
    time = file.variable(kind.timeName());
    if (time.dimensions().size() != 1 || time.rows() == 0) {
      throw file.error(time.name() + " holds no series of records");
    }
    if (time.rows() > Track.MAX_RECORDS) {
      throw file.error("it has " + time.rows() + " records; the limit is " + Track.MAX_RECORDS);
    }
    times = time.secondsSince(UtcText.EPOCH);
    if (!Columns.hasValue(times)) {
      throw file.error(time.name() + " holds only fill values");
    }
  }

  int size() {
    return times.length;
  }

  void warn(Concern concern, String warning) {
    findings.add(concern.finding(warning));
  }

  List<Finding> findings() {
    return findings;
  }

  /** Empty unless the file has times for that series. */
  Optional<Sibling> sibling(RecordKind other) {
    return siblings.computeIfAbsent(
        other,
        wanted ->
            file.find(wanted.timeName())
                .filter(found -> found.rows() > 0 && Columns.hasValue(found.doubles()))
                .map(found -> new Records(file, wanted))
                .map(series -> new Sibling(series, TimeMatch.ofSeconds(series.times, times))));
  }

  /** A mark of these records, or else of the nearest in time of another series in the file. */
  Optional<double[]> mark(String stem) {
    Stream<RecordKind> others =
        Stream.concat(
            Stream.of(kind.oneHertz())
                .filter(first -> kind.mode != EchoLayout.Mode.SAR && ofPlrm(stem)),
            Stream.of(RecordKind.values()));
    return find(stem)
        .or(
            () ->
                others
                    .filter(other -> other != kind && sharesTime(other))
                    .filter(other -> other.names(stem).stream().anyMatch(file::has))
                    .flatMap(other -> sibling(other).stream())
                    .flatMap(other -> other.records.find(stem).map(other.match::nearest).stream())
                    .findFirst());
  }

  private boolean ofPlrm(String stem) {
    return file.has(stem + "_01_plrm_ku");
  }

  /** The same, with NaN throughout if there is none. */
  double[] markOrMissing(String stem) {
    return mark(stem).orElseGet(() -> Columns.of(size(), i -> Double.NaN));
  }

  /** On-board LRM records alternate with those from bursts; all other series run side by side. */
  private boolean sharesTime(RecordKind other) {
    return other.productType.equals(kind.productType)
        && other != RecordKind.L1B_LRM
        && kind != RecordKind.L1B_LRM;
  }

  Optional<NcVariable> variable(String stem) {
    return kind.names(stem).stream().flatMap(name -> file.find(name).stream()).findFirst();
  }

  /** Whether a variable's first dimension is that of these records. */
  boolean isAlongTrack(NcVariable variable) {
    return !variable.dimensions().isEmpty()
        && variable.dimensions().get(0).equals(time.dimensions().get(0))
        && variable.rows() == size();
  }

  /** A value for each record; empty if the variable is absent or all fill. */
  Optional<double[]> find(String stem) {
    return variable(stem).map(this::column).filter(Columns::hasValue);
  }

  double[] required(String stem) {
    return find(stem).orElseThrow(() -> missing(stem));
  }

  /** The values, with NaN throughout if there are none. */
  double[] orMissing(String stem) {
    return find(stem).orElseGet(() -> Columns.of(size(), i -> Double.NaN));
  }

  /** The table with a field added, if the file has it. */
  Table copy(Table table, Field field, String stem) {
    return find(stem).map(values -> table.with(field, values)).orElse(table);
  }

  RuntimeException missing(String stem) {
    return file.error(
        variable(stem)
            .map(variable -> variable.name() + " holds only fill values")
            .orElseGet(
                () -> "the variable " + String.join(" or ", kind.names(stem)) + " is missing"));
  }

  RuntimeException misshapen(NcVariable variable) {
    return file.error(
        variable.name() + " has an unsupported shape: " + Arrays.toString(variable.shape()));
  }

  /** Refuses a variable with no echo. Only such a file is read beyond its first good record. */
  void requireEcho(NcVariable echoes) {
    for (int first = 0, count = 1; first < size(); first += count, count = 64) {
      for (float[] row : echoes.floatRows(first, Math.min(size(), first + count))) {
        if (IntStream.range(0, row.length).anyMatch(i -> !Float.isNaN(row[i]))) {
          return;
        }
      }
    }
    throw file.error("it has no usable echo: " + echoes.name() + " holds only fill values");
  }

  double[] column(NcVariable variable) {
    if (!isAlongTrack(variable) || variable.rowLength() != 1) {
      throw misshapen(variable);
    }
    return variable.doubles();
  }
}
