package org.snapaltimetry.io.internal.rads;

import static org.snapaltimetry.io.internal.rads.Storage.ints;
import static org.snapaltimetry.io.internal.rads.Storage.shorts;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.snapaltimetry.io.internal.netcdf.NcType;

/**
 * The variables of a pass file, with their names at 1 Hz and at 20 Hz; empty where there is none.
 */
enum Quantity {
  TIME("time", "time_20hz", Storage.EXACT, "seconds since 1985-01-01 00:00:00 UTC", "time"),
  LATITUDE("lat", "lat_20hz", ints(1), "degrees_north", "latitude"),
  LONGITUDE("lon", "lon_20hz", ints(1), "degrees_east", "longitude"),
  ALTITUDE("alt_gdrf", "alt_cnes_20hz", Storage.ORBIT, "m", "altitude above the TOPEX ellipsoid"),
  ALTITUDE_RATE("alt_rate", "alt_rate_20hz", shorts(2e-3), "m/s", "altitude rate"),
  RANGE("range_ku", "range_20hz_ku", Storage.ORBIT, "m", "range, with instrumental corrections"),

  DRY("dry_tropo_ecmwf", "dry_tropo_20hz", shorts(1e-4), "m", "dry troposphere"),
  WET("wet_tropo_ecmwf", "wet_tropo_20hz", shorts(1e-4), "m", "wet troposphere"),
  IONOSPHERE("iono_gim", "iono_20hz", shorts(1e-4), "m", "ionosphere"),
  ATMOSPHERE("inv_bar_mog2d", "dac_20hz", shorts(1e-4), "m", "whole dynamic atmosphere"),
  SOLID_TIDE("tide_solid", "tide_solid_20hz", shorts(1e-4), "m", "solid Earth tide"),
  OCEAN_TIDE("tide_ocean_fes14", "tide_ocean_20hz", ints(1e-4), "m", "ocean tide, without load"),
  LOAD_TIDE("tide_load_fes14", "tide_load_20hz", shorts(1e-4), "m", "load tide"),
  POLE_TIDE("tide_pole", "tide_pole_20hz", shorts(1e-4), "m", "pole tide"),
  SEA_STATE("ssb_cls", "ssb_20hz", shorts(1e-4), "m", "sea state bias"),
  MEAN_SURFACE("mss_dtu15", "mss_20hz", ints(1e-4), "m", "mean sea surface, TOPEX ellipsoid"),

  GEOID("geoid_egm2008", "geoid_20hz", ints(1e-4), "m", "geoid, TOPEX ellipsoid"),
  ANOMALY("ssha", "ssha_20hz", shorts(1e-4), "m", "sea surface height anomaly, if good"),
  SWH("swh_ku", "swh_20hz_ku", shorts(1e-3), "m", "significant wave height"),
  SIGMA0("sig0_ku", "sig0_20hz_ku", shorts(1e-2), "dB", "backscatter coefficient"),
  WIND("wind_speed_alt", "wind_speed_20hz", shorts(1e-2), "m/s", "altimeter wind speed"),
  PEAKINESS("peakiness_ku", "peakiness_20hz_ku", shorts(1e-2), "1", "peak over mean power, / 10"),

  RANGE_COUNT("range_numval_ku", "", new Storage(NcType.BYTE, 1, 0), "1", "20 Hz ranges used"),
  RANGE_SPREAD("range_rms_ku", "", shorts(1e-4), "m", "standard deviation of the ranges"),
  SWH_SPREAD("swh_rms_ku", "", shorts(1e-3), "m", "standard deviation of the wave heights"),
  SIGMA0_SPREAD("sig0_rms_ku", "", shorts(1e-3), "dB", "standard deviation of the backscatter"),
  FLAGS("flags", "", new Storage(NcType.SHORT, 1, 0), "1", "flag word"),
  QUALITY("", "quality_flag_20hz", ints(1), "1", "quality_flag of the input, 0 if good"),
  SURFACE("", "surface_20hz", shorts(1), "1", "0 ocean, 1 lake or enclosed sea, 2 ice, 3 land"),

  SURFACE_CLASS("", "surface_class_20hz", shorts(1), "1", "surface_class of the input"),
  SSH_FLAG("", "ssh_flag_20hz", ints(1), "1", "ssh_flag of the input, 0 if good"),
  SWH_FLAG("", "swh_flag_20hz", ints(1), "1", "swh_flag of the input, 0 if good"),
  SIGMA0_FLAG("", "sigma0_flag_20hz", ints(1), "1", "sigma0_flag of the input, 0 if good"),
  MODE("", "mode_20hz", shorts(1), "1", "1 LRM, 2 SAR, 3 SARIn, in an input that has several"),
  SWH_BOUND(
      "", "swh_bound_20hz", shorts(1e-3), "m", "wave height of a fit that stopped at its bound"),
  TRACKER("", "range_tracker_20hz_ku", Storage.ORBIT, "m", "range to the reference gate"),
  REFERENCE_GATE("", "reference_gate_20hz", ints(1e-4), "1", "reference gate, counted from 0"),
  GATE_SIZE("", "gate_size_20hz", ints(1e-8), "m", "range between two gates"),
  WAVEFORM_SCALE("", "waveform_scale_20hz", ints(1e-3), "dB", "sigma0 of one count at 735 km");

  /** What RADS takes from altitude less range to make its {@code sla}. */
  static final Set<Quantity> TERMS = Collections.unmodifiableSet(EnumSet.range(DRY, MEAN_SURFACE));

  final String slowName;
  final String fastName;
  final String unit;
  final String description;
  private final NcType type;
  private final double step;
  private final double offset;

  Quantity(String slowName, String fastName, Storage storage, String unit, String description) {
    this.slowName = slowName;
    this.fastName = fastName;
    type = storage.type();
    step = storage.step();
    offset = storage.offset();
    this.unit = unit;
    this.description = description;
  }

  Storage storage(Satellite satellite) {
    return this == LATITUDE || this == LONGITUDE
        ? ints(satellite.degreeStep())
        : new Storage(type, step, offset);
  }

  boolean belongsToWaveform() {
    return compareTo(TRACKER) >= 0;
  }
}
