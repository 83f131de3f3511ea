package org.snapaltimetry.core.internal.auxiliary;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.AngleTable;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.track.Flags;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.internal.track.SideFile;
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Settings;

/** Puts a user's orbit, attitude and oscillator tables in place of the product's values. */
public final class Replacements {
  /** In metres. Predicted orbits are good to some hundreds, and a second of time is 7 km. */
  private static final double MOST_ORBIT_CHANGE = 3000;

  /**
   * In seconds: the platform's attitude swings within minutes, and its oscillator over an orbit.
   */
  private static final double WIDEST_ATTITUDE_STEP = 61;

  private static final double WIDEST_OSCILLATOR_STEP = 2 * 86_400;

  /** No working altimeter is off by more: in degrees, and in metres. */
  private static final double MOST_ANGLE = 10;

  private static final double MOST_DRIFT = 100;

  private static final List<String> CARTESIAN = List.of("x", "y", "z");
  private static final List<String> GEODETIC = List.of("latitude", "longitude", "altitude");
  private static final String FREQUENCY = "frequency_offset";

  private final Track source;
  private final SideInputs files;
  private final String path;
  private final double[] times;

  private Replacements(Track source, SideInputs files, String path) {
    this.source = source;
    this.files = files;
    this.path = path;
    times = source.columns().scalars(Field.TIME);
  }

  /** The track with the tables that the settings name, unless an earlier step has applied them. */
  public static Track apply(Track source, Settings settings, SideInputs files) {
    Track track = source;
    for (Option<String> option :
        List.of(
            InputOptions.ORBIT_FILE, InputOptions.ATTITUDE_FILE, InputOptions.OSCILLATOR_FILE)) {
      Optional<String> path = settings.find(option);
      if (path.isPresent()
          && !Provenance.holds(source.header(), option, files.identify(option, path.get()))) {
        Replacements table = new Replacements(track, files, path.get());
        track =
            option.equals(InputOptions.ORBIT_FILE)
                ? withoutCoarseOrbit(table.orbit())
                : option.equals(InputOptions.ATTITUDE_FILE) ? table.attitude() : table.oscillator();
      }
    }
    return track;
  }

  private static Track withoutCoarseOrbit(Track track) {
    return Flags.clear(
        LazyTrack.relabel(track, track.header().without(Concern.PREDICTED_ORBIT), track.columns()),
        QualityFlag.COARSE_ORBIT);
  }

  private Track orbit() {
    Map<String, double[]> table =
        files.timeTable(path, Stream.concat(CARTESIAN.stream(), GEODETIC.stream()).toList());
    boolean cartesian = table.keySet().containsAll(CARTESIAN);
    require(
        cartesian || table.keySet().containsAll(GEODETIC),
        "it needs the columns x, y and z, or latitude, longitude and altitude");
    List<double[]> axes = (cartesian ? CARTESIAN : GEODETIC).stream().map(table::get).toList();
    SampledOrbit orbit =
        new SampledOrbit(
            table.get("time"),
            IntStream.range(0, axes.get(0).length)
                .mapToObj(
                    i ->
                        cartesian
                            ? new Vector3D(axes.get(0)[i], axes.get(1)[i], axes.get(2)[i])
                            : new Wgs84.Geodetic(axes.get(0)[i], axes.get(1)[i], axes.get(2)[i])
                                .position())
                .toList());
    Results out = new Results(Platform.fieldsWith(), times.length);
    double[] moves = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      Optional<Platform> platform = orbit.at(times[i]);
      moves[i] = Double.NaN;
      if (platform.isPresent()) {
        Vector3D position = platform.get().position();
        Platform.write(Wgs84.geodetic(position), platform.get().velocity(), out, i);
        moves[i] = position.distance(Platform.place(source.columns(), i).position());
      }
    }
    double move = Robust.median(moves);
    require(
        !(move > MOST_ORBIT_CHANGE),
        String.format(
            Locale.ROOT,
            "it lies %.0f km from the product's orbit; it must be this satellite's, in UTC and Earth-fixed metres",
            move / 1000));
    return replaced(
        source.header(), out.toTable(), Field.ALTITUDE, "8 rows or more, at most a minute apart");
  }

  private Track attitude() {
    List<Field> angles = List.of(Field.PITCH, Field.ROLL, Field.YAW);
    Map<String, double[]> table = files.timeTable(path, angles.stream().map(Field::id).toList());
    require(
        table.containsKey(Field.PITCH.id()) && table.containsKey(Field.ROLL.id()),
        "it needs the columns pitch and roll");
    TimeMatch match = new TimeMatch(table.get("time"), times, WIDEST_ATTITUDE_STEP, 0);
    Table values = Table.ofSize(times.length);
    for (Field angle : angles) {
      if (table.containsKey(angle.id())) {
        values =
            values.with(
                angle,
                within(
                    match.interpolate(table.get(angle.id())),
                    MOST_ANGLE,
                    angle.id() + " must be in degrees from nadir pointing"));
      }
    }
    // The biases of the product's star trackers are not those of this table.
    Instrument unbiased =
        source
            .header()
            .instrument()
            .with(Constant.PITCH_BIAS_DEG, 0)
            .with(Constant.ROLL_BIAS_DEG, 0);
    Header header = source.header().withInstrument(unbiased);
    if (!header.layout().antennaWeights().equals(AngleTable.UNIFORM)) {
      header =
          header.with(
              Concern.WRONG_WAVES,
              "the waveforms' antenna weights followed another attitude, which biases the results; give attitudeFile when they are made");
    }
    return replaced(header, values, Field.PITCH, "rows at most a minute apart");
  }

  private Track oscillator() {
    Table columns = source.columns();
    require(
        columns.has(Field.USO_CORRECTION) && columns.has(Field.TRACKER_RANGE),
        "the product does not state the oscillator correction that this would replace");
    Map<String, double[]> table =
        files.timeTable(path, List.of(Field.USO_CORRECTION.id(), FREQUENCY));
    boolean inMetres = table.containsKey(Field.USO_CORRECTION.id());
    double[] given =
        new TimeMatch(table.get("time"), times, WIDEST_OSCILLATOR_STEP, 0)
            .interpolate(table.get(inMetres ? Field.USO_CORRECTION.id() : FREQUENCY));
    double[] raw =
        MathArrays.ebeSubtract(
            columns.scalars(Field.TRACKER_RANGE), columns.scalars(Field.USO_CORRECTION));
    double[] corrections = new double[times.length];
    // A fast clock counts too many ticks in the echo's delay.
    Arrays.setAll(corrections, i -> inMetres ? given[i] : -raw[i] * given[i] / (1 + given[i]));
    within(
        corrections,
        MOST_DRIFT,
        "uso_correction must be in metres, and frequency_offset a share of the frequency");
    Table values =
        Table.ofSize(times.length)
            .with(Field.USO_CORRECTION, corrections)
            .with(Field.TRACKER_RANGE, MathArrays.ebeAdd(raw, corrections));
    return replaced(
        source.header().without(Concern.OSCILLATOR_ERROR),
        values,
        Field.TRACKER_RANGE,
        "rows at most two days apart");
  }

  /**
   * A record that the table does not cover is flagged, since the product's value would be a step.
   */
  private Track replaced(Header header, Table values, Field witness, String rows) {
    IntPredicate uncovered = i -> Double.isNaN(values.get(witness, i));
    long count = IntStream.range(0, times.length).filter(uncovered).count();
    require(count < times.length, "it does not cover the input's time span with " + rows);
    Table columns = source.columns();
    for (Field field : values.fields()) {
      double[] merged = new double[times.length];
      Arrays.setAll(merged, i -> (uncovered.test(i) ? source.columns() : values).get(field, i));
      columns = columns.with(field, merged);
    }
    if (count == 0) {
      return LazyTrack.relabel(source, header, columns);
    }
    Header warned =
        header.with(
            Concern.BAD_RECORDS,
            "records flagged as bad input, because "
                + SideFile.at(path)
                + " does not cover them: "
                + count);
    return Flags.set(LazyTrack.relabel(source, warned, columns), QualityFlag.BAD_INPUT, uncovered);
  }

  private double[] within(double[] values, double limit, String rule) {
    require(Arrays.stream(values).noneMatch(value -> Math.abs(value) > limit), rule);
    return values;
  }

  private void require(boolean condition, String cause) {
    if (!condition) {
      throw new AltimetryException(path + ": " + cause);
    }
  }
}
