package org.snapaltimetry.core;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A quantity that a track can hold for each record. A missing value is NaN. */
public enum Field {
  // When and where
  TIME("seconds since 2000-01-01 00:00:00", "Time, UTC", "time"),
  LATITUDE("degrees_north", "Latitude", "latitude"),
  LONGITUDE("degrees_east", "Longitude, -180 to 180", "longitude"),
  ALTITUDE("m", "Altitude of the centre of mass above the ellipsoid"),
  ALTITUDE_RATE("m s-1", "Rate of change of the altitude"),
  VELOCITY_X("m s-1", "Earth-fixed velocity, x"),
  VELOCITY_Y("m s-1", "Earth-fixed velocity, y"),
  VELOCITY_Z("m s-1", "Earth-fixed velocity, z"),
  SPEED("m s-1", "Earth-fixed speed"),
  PITCH("degree", "Antenna pitch, with the mission's sign"),
  ROLL("degree", "Antenna roll"),
  YAW("degree", "Antenna yaw"),
  SURFACE_TYPE(Kind.INTEGER, "1", "Surface type: 0 ocean, 1 lake or enclosed sea, 2 ice, 3 land"),
  SURFACE_CLASS(Kind.INTEGER, "1", "The surface that the record lies on"),
  QUALITY_FLAG(Kind.INTEGER, "1", "Quality flags, 0 where every value that is present is good"),
  SSH_FLAG(Kind.INTEGER, "1", "Quality flags of the range and the heights"),
  SWH_FLAG(Kind.INTEGER, "1", "Quality flags of the wave height"),
  SIGMA0_FLAG(Kind.INTEGER, "1", "Quality flags of sigma0 and the wind speed"),

  // The instrument
  INSTRUMENT_MODE(Kind.INTEGER, "1", "Mode, in a product that has several: 1 LRM, 2 SAR, 3 SARIn"),
  TRACKER_RANGE("m", "Range from the centre of mass to the reference gate, corrected"),
  POWER_SCALE("dB", "Received over transmitted power, per unit of waveform power"),
  AGC("dB", "Automatic gain control"),
  USO_CORRECTION("m", "Oscillator drift correction, included in the range"),
  INTERNAL_PATH_CORRECTION("m", "Internal path correction, included in the range"),
  COG_CORRECTION("m", "Antenna to centre of mass correction, included in the range"),
  DOPPLER_CORRECTION("m", "Doppler correction, included in the range"),
  PRODUCT_SCALE_FACTOR("dB", "Sigma0 scale factor stated by the input product"),

  // Bursts
  BURST_IN_CYCLE(Kind.INTEGER, "1", "Place of the burst in its radar cycle, from 1"),
  CALIBRATION_INDEX(Kind.INTEGER, "1", "Calibration table of the burst, from 0"),
  ECHO_I(Kind.VECTOR, "count", "In-phase samples, pulse after pulse"),
  ECHO_Q(Kind.VECTOR, "count", "Quadrature samples, pulse after pulse"),

  // Stacks and waveforms
  STACK_I(Kind.VECTOR, "1", "Real part of the aligned stack, look after look"),
  STACK_Q(Kind.VECTOR, "1", "Imaginary part of the aligned stack, look after look"),
  WAVEFORM(Kind.VECTOR, "1", "Echo power, the mean over the looks"),
  WAVEFORM_SCALE("dB", "Echo power per unit of the waveform; always 0"),
  LOOKS(Kind.INTEGER, "1", "Number of looks in the waveform"),
  LOST_LOOKS(Kind.INTEGER, "1", "Looks left out because their burst was fill or empty"),
  LOOK_ANGLE_START("degree", "First look, from nadir, positive ahead"),
  LOOK_ANGLE_STOP("degree", "Last look, from nadir, positive ahead"),
  DOPPLER_ANGLE_START("degree", "First look, from zero Doppler, positive ahead"),
  DOPPLER_ANGLE_STOP("degree", "Last look, from zero Doppler, positive ahead"),
  GATE_LOOKS(Kind.VECTOR, "1", "Number of looks that reach each gate"),
  GATE_FIRST_LOOK(Kind.VECTOR, "1", "First of the looks that reach each gate, from 0"),
  STACK_CENTRE("degree", "Look angle at the centre of the stack's power"),
  STACK_WIDTH("degree", "3 dB width of the stack's power"),
  STACK_SKEWNESS("1", "Skewness of the stack's power"),
  STACK_KURTOSIS("1", "Excess kurtosis of the stack's power"),
  RANGE_INTEGRATED_POWER(Kind.VECTOR, "1", "Power summed over range, from first look to last"),
  DOPPLER_CENTROID("Hz", "Mean Doppler frequency of the aligned pulses"),
  COHERENCE(Kind.VECTOR, "1", "Power of the mean of the focused looks over their mean power"),
  LOBE_RATIO("1", "Power one grating lobe away over the waveform's peak; above 1 for a ghost"),

  // The motion of the waves
  VERTICAL_VELOCITY("m s-1", "Standard deviation of the sea surface's vertical velocity"),
  VERTICAL_VELOCITY_SQUARED(
      "m2 s-2", "Square of the vertical velocity; noise can make it negative"),
  VERTICAL_VELOCITY_UNCERTAINTY("m s-1", "Standard error of the vertical velocity, if measured"),
  MEAN_WAVE_PERIOD("s", "Mean zero-crossing period of the waves"),
  WAVE_MOTION_SOURCE(
      Kind.INTEGER,
      "1",
      "Source of the vertical velocity: 0 frozen, 1 measured, 2 given period, 3 developed sea"),

  // Estimates
  RANGE("m", "Range from the centre of mass, without geophysical corrections", "altimeter_range"),
  SSH_UNCORRECTED("m", "Altitude minus range"),
  SSH("m", "Corrected surface height", "sea_surface_height_above_reference_ellipsoid"),
  SSH_TERMS(Kind.INTEGER, "1", "The terms that ssh takes from altitude less range"),
  SSHA("m", "Height above the mean sea surface", "sea_surface_height_above_mean_sea_level"),
  HEIGHT_ABOVE_GEOID("m", "Corrected surface height above the geoid"),
  SWH("m", "Significant wave height", "sea_surface_wave_significant_height"),
  SWH_SQUARED("m2", "Square of the wave height as fitted; noise can make it negative"),
  SIGMA0("dB", "Backscatter coefficient"),
  SIGMA0_SCALE_FACTOR("dB", "Sigma0 per unit of waveform amplitude"),
  WIND_SPEED("m s-1", "Wind speed 10 m above the sea, from sigma0", "wind_speed"),
  SEA_STATE_BIAS_MODEL("m", "Sea state bias from wave height and wind, where ssh applies it"),
  RCS("dB", "Radar cross section of a specular target, relative to 1 m2"),
  EPOCH("m", "Range of the surface beyond the reference gate"),
  AMPLITUDE("1", "Waveform amplitude Pu"),
  PEAK_POWER("1", "Highest power of the waveform"),
  POINT_POWER("1", "Peak power between the samples, if the echo is a point target's"),
  PEAKINESS("1", "Pulse peakiness: the waveform's highest power over its mean power"),
  NOISE("1", "Thermal noise power"),
  MISPOINTING_SQUARED("degree2", "Square of the antenna's off-nadir angle"),
  MEAN_SQUARE_SLOPE("1", "Mean square slope, where the echo was fitted as specular"),
  MASKED_GATES(Kind.INTEGER, "1", "Gates left out of the fit as interference"),
  MISFIT("percent", "Root mean square residual, relative to the waveform's peak"),
  RANGE_UNCERTAINTY("m", "Standard error of the range and the heights"),
  SWH_UNCERTAINTY("m", "Standard error of the wave height"),
  SIGMA0_UNCERTAINTY("dB", "Standard error of sigma0"),
  FITTED_WAVEFORM(Kind.VECTOR, "1", "The fitted model"),
  SECOND_PEAK_OFFSET("m", "Range of the second strongest peak beyond the strongest"),
  SECOND_PEAK_POWER("dB", "Power of the second strongest peak relative to the strongest"),
  THIRD_PEAK_OFFSET("m", "Range of the third strongest peak beyond the strongest"),
  THIRD_PEAK_POWER("dB", "Power of the third strongest peak relative to the strongest"),

  // The agency's own estimates, which a run checks itself against
  PRODUCT_RANGE("m", "Range as the agency retracked it"),
  PRODUCT_SWH("m", "Significant wave height as the agency retracked it"),
  PRODUCT_SIGMA0("dB", "Backscatter coefficient as the agency gives it"),
  PRODUCT_OCOG_RANGE("m", "Range by the agency's OCOG, where it gives that beside a fit"),
  PRODUCT_OCOG_SIGMA0("dB", "Backscatter coefficient by the agency's OCOG"),
  PRODUCT_TERMS(Kind.INTEGER, "1", "The terms in the height that the input product gave"),
  RANGE_SOURCE(Kind.INTEGER, "1", "The agency's retracker that the range is from"),

  // Averages
  SSH_COUNT(Kind.INTEGER, "1", "Number of heights averaged"),
  SSH_SPREAD("m", "Standard deviation of the heights about their line"),
  SWH_COUNT(Kind.INTEGER, "1", "Number of wave heights averaged"),
  SWH_SPREAD("m", "Standard deviation of the wave heights averaged"),
  SIGMA0_COUNT(Kind.INTEGER, "1", "Number of sigma0 values averaged"),
  SIGMA0_SPREAD("dB", "Standard deviation of the sigma0 values averaged"),

  // Geophysical corrections, each to be added to the range
  DRY_TROPOSPHERE("m", "Dry troposphere"),
  WET_TROPOSPHERE_MODEL("m", "Wet troposphere, from a model"),
  WET_TROPOSPHERE_GPD("m", "Wet troposphere, from radiometer, GNSS and model combined (GPD+)"),
  WET_TROPOSPHERE_RADIOMETER("m", "Wet troposphere, from the radiometer"),
  IONOSPHERE_GIM("m", "Ionosphere, from global maps"),
  IONOSPHERE_MODEL("m", "Ionosphere, from a model"),
  IONOSPHERE_ALTIMETER("m", "Ionosphere, from the altimeter's two frequencies"),
  SEA_STATE_BIAS("m", "Sea state bias"),
  INVERSE_BAROMETER("m", "Inverse barometer"),
  DYNAMIC_ATMOSPHERE("m", "Dynamic atmosphere, inverse barometer included"),
  OCEAN_TIDE("m", "Ocean tide, without the load and long-period tides"),
  LONG_PERIOD_TIDE("m", "Long-period ocean tide"),
  LOAD_TIDE("m", "Load tide"),
  SOLID_EARTH_TIDE("m", "Solid Earth tide"),
  POLE_TIDE("m", "Pole tide"),
  INTERNAL_TIDE("m", "Internal tide"),

  // What a product's own heights hold beyond those corrections, each to be added to the range
  RETRACKER_BIAS("m", "Bias of the agency's retracker"),
  SLOPE_CORRECTION("m", "Move from nadir to the echoing point"),
  OCEAN_TIDE_REMAINDER("m", "Ocean tides and air pressure that the product applies and lacks"),
  LOAD_TIDE_REMAINDER("m", "Load tide that the product applies and lacks"),
  CORRECTION_REMAINDER("m", "Rounding and interpolation, or other corrections that it lacks"),

  // Other models
  MEAN_SEA_SURFACE("m", "Mean sea surface above the ellipsoid"),
  GEOID("m", "Geoid above the ellipsoid"),
  SEA_ICE_CONCENTRATION("percent", "Sea ice concentration"),
  ATMOSPHERIC_ATTENUATION(
      "dB", "Two-way atmospheric attenuation; sigma0_atmosphere says whether sigma0 holds it");

  /** The shape and storage of a field's values. */
  public enum Kind {
    /** One double a record. */
    REAL,
    /** One whole number a record, held as a double. */
    INTEGER,
    /** A row of floats a record. */
    VECTOR
  }

  private final Kind kind;
  private final String unit;
  private final String description;
  private final String standardName;

  Field(String unit, String description) {
    this(unit, description, "");
  }

  Field(String unit, String description, String standardName) {
    this(Kind.REAL, unit, description, standardName);
  }

  Field(Kind kind, String unit, String description) {
    this(kind, unit, description, "");
  }

  Field(Kind kind, String unit, String description, String standardName) {
    this.kind = kind;
    this.unit = unit;
    this.description = description;
    this.standardName = standardName;
  }

  /** The name of the netCDF variable, the CSV column and the SNAP band. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Kind kind() {
    return kind;
  }

  public boolean isVector() {
    return kind == Kind.VECTOR;
  }

  public String unit() {
    return unit;
  }

  public String description() {
    return description;
  }

  /** The CF standard name, where one fits. */
  public Optional<String> standardName() {
    return standardName.isEmpty() ? Optional.empty() : Optional.of(standardName);
  }

  public static Optional<Field> withId(String id) {
    return Arrays.stream(values()).filter(field -> field.id().equals(id)).findFirst();
  }

  /** The corrections and models that a product brings from outside the altimeter's echo. */
  public static Set<Field> geophysical() {
    Set<Field> fields = EnumSet.range(DRY_TROPOSPHERE, INTERNAL_TIDE);
    fields.addAll(EnumSet.range(MEAN_SEA_SURFACE, ATMOSPHERIC_ATTENUATION));
    return fields;
  }
}
