package org.snapaltimetry.io.internal.cryosat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Finding;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.cryosat.ProductId.Kind;
import org.snapaltimetry.io.internal.netcdf.NcType;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** Reads the per-record variables of one series of a netCDF product. */
final class NcMeasurements {
  private static final Map<String, Quantity> OPTIONAL =
      Map.ofEntries(
          Map.entry("orb_alt_rate", Quantity.ALTITUDE_RATE_M_S),
          Map.entry("off_nadir_roll_angle_str", Quantity.ROLL_DEG),
          Map.entry("off_nadir_pitch_angle_str", Quantity.PITCH_DEG),
          Map.entry("off_nadir_yaw_angle_str", Quantity.YAW_DEG),
          Map.entry("flag_instr_mode_op", Quantity.MODE),
          Map.entry("flag_instr_conf_rx_bwdt", Quantity.BAND),
          Map.entry("rec_count", Quantity.COUNTER),
          Map.entry("instr_cor_range_tx_rx", Quantity.INSTRUMENT_RANGE_M),
          Map.entry("dop_cor", Quantity.DOPPLER_RANGE_M),
          Map.entry("transmit_pwr", Quantity.TRANSMIT_POWER_W),
          Map.entry("look_angle_start", Quantity.FIRST_LOOK_RAD),
          Map.entry("look_angle_stop", Quantity.LAST_LOOK_RAD));

  /** What the pseudo-LRM series takes from the SAR series. */
  private static final List<Quantity> BORROWED =
      List.of(
          Quantity.ALTITUDE_RATE_M_S,
          Quantity.VELOCITY_X_M_S,
          Quantity.VELOCITY_Y_M_S,
          Quantity.VELOCITY_Z_M_S,
          Quantity.ROLL_DEG,
          Quantity.PITCH_DEG,
          Quantity.YAW_DEG,
          Quantity.TRANSMIT_POWER_W);

  /** The units that xarray may give a delay when it writes one back. */
  private static final Map<String, Double> SECONDS_PER_UNIT =
      Map.of(
          "s", 1.0,
          "second", 1.0,
          "seconds", 1.0,
          "milliseconds", 1e-3,
          "microseconds", 1e-6,
          "nanoseconds", 1e-9);

  /** Enough different delays that all being whole nanoseconds is no chance. */
  private static final int MIN_DISTINCT_DELAYS = 4;

  private final NcSeries series;
  private final Measurements records;
  private final List<Finding> warnings = new ArrayList<>();

  NcMeasurements(NcSeries series, Kind kind) {
    this.series = series;
    records = new Measurements(series.size());
    records.put(Quantity.TAI_S, series.times());
    records.put(Quantity.LATITUDE_DEG, series.requiredColumn("lat"));
    records.put(Quantity.LONGITUDE_DEG, series.requiredColumn("lon"));
    records.put(Quantity.ALTITUDE_M, series.requiredColumn("alt"));
    OPTIONAL.forEach(this::readIfPresent);
    series.readVector(
        "sat_vel_vec",
        records,
        Quantity.VELOCITY_X_M_S,
        Quantity.VELOCITY_Y_M_S,
        Quantity.VELOCITY_Z_M_S);
    series.readVector("beam_dir_vec", records, Quantity.BEAM_X, Quantity.BEAM_Y);
    series.readVector(
        "inter_base_vec", records, Quantity.BASELINE_X, Quantity.BASELINE_Y, Quantity.BASELINE_Z);
    if (series.find("flag_mcd").isPresent()) {
      records.put(Quantity.CONFIDENCE, Confidence.words(series));
    }
    readDelay();
    readUso(kind);
    if (kind == Kind.FBR) {
      readBurstGains();
    } else {
      readIfPresent("agc_ch1", Quantity.AGC_1_DB);
      readIfPresent("instr_cor_gain_tx_rx", Quantity.INSTRUMENT_GAIN_DB);
      readIfPresent("stack_number_after_weighting", Quantity.LOOKS);
      readIfPresent("echo_numval", Quantity.LOOKS);
    }
  }

  Measurements records() {
    return records;
  }

  List<Finding> findings() {
    return warnings;
  }

  /**
   * Completes a pseudo-LRM series from the SAR series of the same product. ESA states that it
   * applies the Doppler correction to LRM only, so it is added here.
   */
  void completeFrom(Measurements sar) {
    TimeMatch resampled =
        TimeMatch.ofSeconds(sar.column(Quantity.TAI_S), records.column(Quantity.TAI_S));
    for (Quantity quantity : BORROWED) {
      if (sar.has(quantity) && !records.has(quantity)) {
        records.put(quantity, resampled.interpolate(sar.column(quantity)));
      }
    }
    if (sar.has(Quantity.CONFIDENCE) && !records.has(Quantity.CONFIDENCE)) {
      records.put(Quantity.CONFIDENCE, resampled.nearest(sar.column(Quantity.CONFIDENCE)));
    }
    double perRate = Instrument.of(Mission.CRYOSAT_2).dopplerCorrectionPerRate();
    double[] doppler = records.derive(i -> perRate * records.get(Quantity.ALTITUDE_RATE_M_S, i));
    records.put(Quantity.DOPPLER_RANGE_M, doppler);
    records.put(
        Quantity.WINDOW_DELAY_S,
        records.derive(
            i ->
                records.get(Quantity.WINDOW_DELAY_S, i)
                    + doppler[i] / SiralColumns.METRES_PER_SECOND_OF_DELAY));
  }

  private void readDelay() {
    NcVariable variable = series.require("window_del");
    double unit = secondsPerUnit(variable).orElse(1.0);
    double[] stored = Columns.map(series.requiredColumn("window_del"), value -> value * unit);
    double step = variable.attributes().number("scale_factor").orElse(1) * unit;
    double[] delays = variable.type() == NcType.INT ? unwrapped(stored, step) : stored;
    records.put(Quantity.WINDOW_DELAY_S, delays);
    double[] distinct = Arrays.stream(delays).filter(Double::isFinite).distinct().toArray();
    if (distinct.length >= MIN_DISTINCT_DELAYS
        && Arrays.stream(distinct).allMatch(s -> Math.abs(Math.IEEEremainder(s, 1e-9)) < 1e-13)) {
      warnings.add(
          Concern.WRONG_HEIGHTS.finding(
              variable.name()
                  + " was rounded to whole nanoseconds when this file was rewritten, so ranges are wrong by"
                  + " several centimetres; with xarray, open the original with decode_timedelta=False"));
    }
    for (NcVariable precise : List.of(variable, series.require("alt"))) {
      if (precise.type() == NcType.FLOAT) {
        warnings.add(
            Concern.WRONG_HEIGHTS.finding(
                precise.name()
                    + " is stored in single precision, so heights are wrong by up to 4 cm"));
      }
    }
  }

  /**
   * Writing the classic model, ncks keeps only the low 32 bits of the delay. They wrap every 644 km
   * of range, so the altitude tells exactly what was lost.
   */
  private double[] unwrapped(double[] delays, double step) {
    double period = Math.scalb(step, Integer.SIZE);
    return records.derive(
        i -> {
          double near =
              records.get(Quantity.ALTITUDE_M, i) / SiralColumns.METRES_PER_SECOND_OF_DELAY;
          return delays[i] + period * Math.rint((near - delays[i]) / period);
        });
  }

  /** Ice L1b has applied its oscillator correction. The others say what theirs is by its unit. */
  private void readUso(Kind kind) {
    boolean isIce = kind == Kind.SAR || kind == Kind.LRM;
    Optional<NcVariable> variable = series.find("uso_cor", 1);
    if (variable.isEmpty()) {
      if (!isIce) {
        warnings.add(
            Concern.NOMINAL_VALUE.finding(
                "the product has no uso_cor, so ranges lack that correction of a few mm"));
      }
      return;
    }
    Optional<Double> unit = secondsPerUnit(variable.get());
    String comment = variable.get().attributes().text("comment").orElse("");
    Quantity meaning;
    if (isIce || (unit.isPresent() && comment.contains("has been applied"))) {
      meaning = Quantity.USO_APPLIED_S;
    } else {
      boolean isFactor =
          unit.isEmpty() || variable.get().attributes().number("scale_factor").orElse(1) < 1e-14;
      meaning = isFactor ? Quantity.USO_FACTOR : Quantity.USO_PENDING_S;
    }
    records.put(meaning, Columns.map(variable.get().doubles(), value -> value * unit.orElse(1.0)));
  }

  private static Optional<Double> secondsPerUnit(NcVariable variable) {
    return variable
        .attributes()
        .text("units")
        .map(units -> SECONDS_PER_UNIT.get(units.toLowerCase(Locale.ROOT)));
  }

  private void readBurstGains() {
    series.require("sat_vel_vec");
    series.require("instr_cor_range_tx_rx");
    series.require("transmit_pwr");
    records.put(Quantity.AGC_1_DB, series.requiredColumn("agc_1"));
    records.put(Quantity.AGC_2_DB, series.requiredColumn("agc_2"));
    records.put(Quantity.FIXED_GAIN_DB, series.requiredColumn("tot_gain_ch1"));
    records.put(Quantity.INSTRUMENT_GAIN_DB, series.requiredColumn("instr_cor_gain_tx_rx"));
  }

  private void readIfPresent(String stem, Quantity quantity) {
    series.column(stem).ifPresent(column -> records.put(quantity, column));
  }
}
