package org.snapaltimetry.core.options;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Mission;

/** Which records to process, and the files that describe the instrument. */
public final class InputOptions {
  /** The burst window that a product's waveforms were made with. */
  public enum WaveformWindow {
    /** What the product states, or what its type is known to have. */
    PRODUCT,
    NONE,
    HAMMING,
    HANNING
  }

  public static final Option<WaveformWindow> WAVEFORM_WINDOW =
      Option.choice(
          "waveformWindow",
          WaveformWindow.PRODUCT,
          "The burst window that the input's SAR waveforms were made with, where the product does"
              + " not tell or is wrong.");

  public static final Option<Region> REGION =
      Option.text(
          "region", Region::parse, "Process only this box: west,south,east,north in degrees.");

  public static final Option<String> STATIONS =
      Option.file(
          "stations",
          "Process only at these stations: GeoJSON with polygons, or points with a radius in"
              + " metres.");

  public static final Option<Instant> START_TIME =
      Option.text(
          "startTime",
          InputOptions::instant,
          "Process only from this UTC time on, such as 2023-02-18T01:46:42.");

  public static final Option<Instant> STOP_TIME =
      Option.text("stopTime", InputOptions::instant, "Process only up to this UTC time.");

  public static final Option<Double> FOOTPRINT_RADIUS =
      Option.number(
          "footprintRadius",
          50,
          200_000,
          "m",
          "Stored in the output: how far from a record SNAP's PixEx, Mosaic, Reproject and"
              + " Collocate find it. Unset: 1000.");

  public static final Option<String> CAL_FILE =
      Option.file(
              "calFile",
              "ESA's characterisation file with CAL1 and CAL2 for CryoSat-2 FBR. Unset: the one beside"
                  + " the input or in SNAP's auxdata.")
          .unless(
              run -> run.header().instrument().mission() != Mission.CRYOSAT_2,
              "Sentinel-3 bursts bring their own calibration");

  public static final Option<String> INSTRUMENT_FILE =
      Option.file("instrumentFile", "Lines of name = value that override instrument constants.");

  public static final Option<Integer> STRIDE =
      Option.integer("stride", 1, 10_000, "Keep only one record in so many, for a quick look.")
          .orElse(1);

  public static final Option<String> ORBIT_FILE =
      Option.file(
          "orbitFile", "Table of time and Earth-fixed position, in place of the product's orbit.");

  public static final Option<String> ATTITUDE_FILE =
      Option.file(
          "attitudeFile", "Table of time, pitch and roll, in place of the product's attitude.");

  public static final Option<String> OSCILLATOR_FILE =
      Option.file(
          "oscillatorFile",
          "Table of time and oscillator drift, in place of the product's correction.");

  private InputOptions() {}

  private static Instant instant(String text) {
    try {
      if (text.length() <= "2000-01-01".length()) {
        return LocalDate.parse(text).atStartOfDay().toInstant(ZoneOffset.UTC);
      }
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
      return time instanceof LocalDateTime utc ? utc.toInstant(ZoneOffset.UTC) : Instant.from(time);
    } catch (DateTimeParseException e) {
      throw new AltimetryException("must be a time such as 2023-02-18T01:46:42", e);
    }
  }
}
