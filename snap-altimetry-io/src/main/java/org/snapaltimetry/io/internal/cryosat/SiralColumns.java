package org.snapaltimetry.io.internal.cryosat;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.cryosat.ProductId.Kind;

/** Turns what a product records into the columns of a track. Both formats share these rules. */
final class SiralColumns {
  static final double METRES_PER_SECOND_OF_DELAY = Instrument.SPEED_OF_LIGHT / 2;

  static final int SAR_MODE = 2;

  static final int LRM_MODE = 1;
  private static final int NARROW_BAND = 2;

  /** The quantities that are columns as they stand. */
  static final Map<Quantity, Field> UNCHANGED =
      Map.of(
          Quantity.ALTITUDE_M, Field.ALTITUDE,
          Quantity.ALTITUDE_RATE_M_S, Field.ALTITUDE_RATE,
          Quantity.VELOCITY_X_M_S, Field.VELOCITY_X,
          Quantity.VELOCITY_Y_M_S, Field.VELOCITY_Y,
          Quantity.VELOCITY_Z_M_S, Field.VELOCITY_Z,
          Quantity.INSTRUMENT_RANGE_M, Field.INTERNAL_PATH_CORRECTION,
          Quantity.LOOKS, Field.LOOKS);

  private final ProductId id;
  private final Kind kind;
  private final Measurements records;
  private Table table;

  private SiralColumns(ProductId id, Kind kind, Measurements records) {
    this.id = id;
    this.kind = kind;
    this.records = records;
    this.table = Table.ofSize(records.size());
  }

  /** The columns of records that are to be read as the given kind. */
  static Table of(ProductId id, Kind kind, Measurements records) {
    SiralColumns columns = new SiralColumns(id, kind, records);
    columns.addOrbit();
    columns.addAttitude();
    columns.addRange();
    columns.addPower();
    columns.addLooks();
    columns.add(Field.QUALITY_FLAG, columns::flags);
    for (Field needed : List.of(Field.TIME, Field.LATITUDE, Field.TRACKER_RANGE)) {
      if (!Columns.hasValue(columns.table.scalars(needed))) {
        throw new AltimetryException("it holds no record with a " + needed.id());
      }
    }
    return columns.table;
  }

  private void addOrbit() {
    UNCHANGED.forEach(this::copy);
    add(Field.TIME, i -> Tai.toUtc(records.get(Quantity.TAI_S, i)));
    add(Field.LATITUDE, i -> latitude(records.get(Quantity.LATITUDE_DEG, i)));
    add(Field.LONGITUDE, i -> Math.IEEEremainder(records.get(Quantity.LONGITUDE_DEG, i), 360));
    if (records.has(Quantity.VELOCITY_X_M_S)) {
      add(Field.SPEED, this::speed);
    }
  }

  static double latitude(double degrees) {
    return Math.abs(degrees) <= 90 ? degrees : Double.NaN;
  }

  private double speed(int record) {
    double x = records.get(Quantity.VELOCITY_X_M_S, record);
    double y = records.get(Quantity.VELOCITY_Y_M_S, record);
    double z = records.get(Quantity.VELOCITY_Z_M_S, record);
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The product's angles where it has them, else those of its unit vectors. */
  private void addAttitude() {
    addTilt(Field.PITCH, Quantity.BEAM_Y, -1, Quantity.BEAM_X);
    addTilt(Field.ROLL, Quantity.BASELINE_X, 1, Quantity.BASELINE_Z);
    addTilt(Field.YAW, Quantity.BASELINE_Y, -1, Quantity.BASELINE_Z);
    copy(Quantity.PITCH_DEG, Field.PITCH);
    copy(Quantity.ROLL_DEG, Field.ROLL);
    copy(Quantity.YAW_DEG, Field.YAW);
  }

  private void addTilt(Field angle, Quantity sine, int sign, Quantity axis) {
    if (records.has(sine)) {
      // A vector that was never filled in is zero along its own axis too.
      add(
          angle,
          i ->
              records.get(axis, i) == 0 || isUnmeasured(i)
                  ? Double.NaN
                  : Math.toDegrees(Math.asin(sign * records.get(sine, i))) + 0.0);
    }
  }

  /**
   * Exactly nominal vectors come from no star tracker. Up to Baseline B the star trackers' biases
   * are subtracted from the angles, and would tilt such a beam by 0.13 degrees.
   */
  private boolean isUnmeasured(int record) {
    return id.isBeforeC()
        && records.get(Quantity.BEAM_Y, record) == 0
        && records.get(Quantity.BASELINE_X, record) == 0
        && records.get(Quantity.BASELINE_Y, record) == 0;
  }

  private void addRange() {
    add(Field.TRACKER_RANGE, this::trackerRange);
    if (records.has(Quantity.USO_APPLIED_S)) {
      add(
          Field.USO_CORRECTION,
          i -> METRES_PER_SECOND_OF_DELAY * records.get(Quantity.USO_APPLIED_S, i));
    } else if (records.has(Quantity.USO_FACTOR) || records.has(Quantity.USO_PENDING_S)) {
      add(Field.USO_CORRECTION, i -> METRES_PER_SECOND_OF_DELAY * pendingUso(i));
    }
    if (kind == Kind.LRM) {
      copy(Quantity.DOPPLER_RANGE_M, Field.DOPPLER_CORRECTION);
    }
  }

  private double trackerRange(int record) {
    double delay = records.get(Quantity.WINDOW_DELAY_S, record);
    // Only FBR leaves the instrument's own path out of the delay.
    double path = kind == Kind.FBR ? records.get(Quantity.INSTRUMENT_RANGE_M, record) : 0;
    return delay > 0
        ? METRES_PER_SECOND_OF_DELAY * (delay + pendingUso(record)) + path
        : Double.NaN;
  }

  /** The oscillator's share of the delay that the product leaves to its user, in seconds. */
  private double pendingUso(int record) {
    if (records.has(Quantity.USO_FACTOR)) {
      return records.get(Quantity.WINDOW_DELAY_S, record)
          * records.get(Quantity.USO_FACTOR, record);
    }
    return records.has(Quantity.USO_PENDING_S) ? records.get(Quantity.USO_PENDING_S, record) : 0;
  }

  private void addPower() {
    if (records.has(Quantity.AGC_1_DB)) {
      add(Field.AGC, i -> Gains.agc(kind, records, i));
    }
    boolean tooLow =
        id.kind() == Kind.LRM && id.lacksLrmPowerCalibration() && !Gains.mendsLrmPower(id, records);
    if (records.has(Quantity.TRANSMIT_POWER_W) && !tooLow) {
      table = table.with(Field.POWER_SCALE, Gains.powerScale(id, kind, records));
    }
  }

  private void addLooks() {
    if (kind == Kind.FBR && records.has(Quantity.COUNTER)) {
      add(Field.BURST_IN_CYCLE, i -> placeInCycle(records.get(Quantity.COUNTER, i)));
    }
    if (kind != Kind.LRM && records.has(Quantity.FIRST_LOOK_RAD, Quantity.LAST_LOOK_RAD)) {
      add(Field.LOOK_ANGLE_START, i -> lookAngle(Quantity.FIRST_LOOK_RAD, i));
      add(Field.LOOK_ANGLE_STOP, i -> lookAngle(Quantity.LAST_LOOK_RAD, i));
    }
  }

  private static double placeInCycle(double counter) {
    return counter >= 1 ? (counter - 1) % Instrument.BURSTS_PER_CYCLE + 1 : Double.NaN;
  }

  private double lookAngle(Quantity end, int record) {
    boolean unset =
        records.get(Quantity.FIRST_LOOK_RAD, record) == 0
            && records.get(Quantity.LAST_LOOK_RAD, record) == 0;
    return unset ? Double.NaN : Math.toDegrees(records.get(end, record));
  }

  private int flags(int record) {
    double mode = records.get(Quantity.MODE, record);
    boolean otherMode =
        (mode > 0 && mode != (kind == Kind.LRM ? LRM_MODE : SAR_MODE))
            || records.get(Quantity.BAND, record) == NARROW_BAND;
    int marks =
        records.has(Quantity.CONFIDENCE)
            ? Confidence.flags(
                records.get(Quantity.CONFIDENCE, record), kind == Kind.FBR ? Level.L1A : Level.L1B)
            : 0;
    return marks | (otherMode ? QualityFlag.BAD_INPUT.mask() : 0);
  }

  private void copy(Quantity quantity, Field field) {
    if (records.has(quantity)) {
      table = table.with(field, records.column(quantity));
    }
  }

  private void add(Field field, IntToDoubleFunction valueOfRecord) {
    table = table.with(field, records.derive(valueOfRecord));
  }
}
