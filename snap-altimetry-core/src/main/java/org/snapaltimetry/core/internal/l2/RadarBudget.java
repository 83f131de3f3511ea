package org.snapaltimetry.core.internal.l2;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.geometry.Footprint;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.WaveformOptions;

/** The sigma0 scale factor: the decibels to add to a waveform's amplitude Pu. */
public final class RadarBudget {
  /** ESA's CryoSat-2 note sizes the cell by the response's 3 dB width, in seconds. */
  private static final double NOTE_RESPONSE_WIDTH = 2.819e-9;

  /** RADS: the link's loss at its nominal altitude of 735 km, in dB. */
  private static final double RADS_NOMINAL_LOSS = 151.125;

  private static final double RADS_NOMINAL_ALTITUDE = 735e3;

  /** RADS: the processor gain in theory, less the one that matches LRM, in dB. */
  private static final double RADS_GAIN_OFFSET = 126.227 - 125.8;

  /** Both sides are stored in steps of 0.01 dB, and a speed that is not stored is good to 0.03. */
  private static final double AGREEMENT_DB = 0.1;

  private final Header header;
  private final Instrument instrument;

  public RadarBudget(Header header) {
    this.header = header;
    instrument = header.instrument();
  }

  /** A track of waveforms with the scale factor among its columns, where it can be known. */
  public static Track addTo(Track track) {
    Table columns = track.columns();
    RadarBudget budget = new RadarBudget(track.header());
    double[] factors = new double[track.size()];
    Arrays.setAll(factors, i -> budget.radarEquation(columns, i, columns.get(Field.ALTITUDE, i)));
    return LazyTrack.relabel(
        track, track.header(), columns.with(Field.SIGMA0_SCALE_FACTOR, factors));
  }

  /** Refuses a method that was not made for these echoes. */
  void check(L2Options.Sigma0Method method, Set<Field> fields) {
    boolean cryosat = instrument.mission() == Mission.CRYOSAT_2;
    EchoLayout.Mode mode = header.layout().mode();
    String needs =
        switch (method) {
          case RADAR_EQUATION -> "";
          case BASELINE_006_2 ->
              Double.isNaN(SralLink.riseTo0062(instrument))
                  ? "Sentinel-3 with EUMETSAT's own antenna gain"
                  : "";
          case CRYOSAT_NOTE ->
              cryosat && mode == EchoLayout.Mode.SAR ? "" : "CryoSat-2 SAR waveforms";
          case RADS -> cryosat && mode == EchoLayout.Mode.RDSAR ? "" : "CryoSat-2 RDSAR waveforms";
          case PRODUCT ->
              fields.contains(Field.PRODUCT_SCALE_FACTOR)
                  ? ""
                  : "a product that states its scale factor";
        };
    if (method == L2Options.Sigma0Method.PRODUCT && hasPattern()) {
      throw new AltimetryException(
          "sigma0Method product takes a scale factor that knows nothing of the waveforms' sigma0PatternFile; leave one out");
    }
    if (!needs.isEmpty()) {
      throw new AltimetryException(
          "sigma0Method " + L2Options.SIGMA0_METHOD.format(method) + " needs " + needs);
    }
  }

  private boolean hasPattern() {
    return Provenance.value(header, WaveformOptions.SIGMA0_PATTERN_FILE).isPresent();
  }

  double scaleFactor(L2Options.Sigma0Method method, Table records, int record) {
    double range = range(records, record);
    return switch (method) {
      case RADAR_EQUATION -> radarEquation(records, record, range);
      case BASELINE_006_2 ->
          radarEquation(records, record, range) + SralLink.riseTo0062(instrument);
      case CRYOSAT_NOTE ->
          radarEquation(records, record, range)
              - Decibels.of(NOTE_RESPONSE_WIDTH * instrument.get(Constant.BANDWIDTH_HZ)) / 2;
      case RADS -> rads(records, record);
      case PRODUCT -> records.get(Field.PRODUCT_SCALE_FACTOR, record);
    };
  }

  /** The decibels to add to the peak power of a specular echo for its cross section in m2. */
  double crossSectionFactor(L2Options.Sigma0Method method, Table records, int record) {
    double revision =
        method == L2Options.Sigma0Method.BASELINE_006_2 ? SralLink.riseTo0062(instrument) : 0;
    // A window compensated for a diffuse surface leaves a point target's peak low.
    return link(records, record, range(records, record))
        + revision
        + Decibels.of(header.layout().widening());
  }

  private static double range(Table records, int record) {
    return records.get(Field.RANGE, record, records.get(Field.TRACKER_RANGE, record));
  }

  private double radarEquation(Table records, int record, double range) {
    double speed = Footprint.of(instrument, records, record).speed();
    Footprint footprint = new Footprint(instrument, range, speed, Wgs84.MEAN_RADIUS);
    double radius = footprint.gateRadius();
    double cell =
        radius * (header.layout().isPulseLimited() ? Math.PI * radius : 2 * footprint.beamLength());
    return link(records, record, range) - Decibels.of(cell);
  }

  private double link(Table records, int record, double range) {
    return records.get(Field.POWER_SCALE, record)
        + 3 * Decibels.of(4 * Math.PI)
        + 4 * Decibels.of(range)
        - 2 * Decibels.of(instrument.wavelength())
        - 2 * instrument.get(Constant.ANTENNA_GAIN_DB);
  }

  /** Mispointing needs no term here, because the Brown model's amplitude is free of it. */
  private static double rads(Table records, int record) {
    double altitude = records.get(Field.ALTITUDE, record);
    return records.get(Field.POWER_SCALE, record)
        + RADS_GAIN_OFFSET
        + RADS_NOMINAL_LOSS
        + altitudeLoss(altitude);
  }

  /** In dB, over that at RADS's nominal altitude: the ATBD's equations 3.2-13 and 3.2-14. */
  public static double altitudeLoss(double altitude) {
    return Decibels.of((Wgs84.MEAN_RADIUS + altitude) / (Wgs84.MEAN_RADIUS + RADS_NOMINAL_ALTITUDE))
        + 3 * Decibels.of(altitude / RADS_NOMINAL_ALTITUDE);
  }

  /** The header, with how our scale factor compares with the product's own. */
  public Header compared(Table columns) {
    if (header.fact(Fact.SCALE_FACTOR_EXCESS).isPresent() || hasPattern()) {
      // It stays as the whole pass gave it, before any cut and without the user's pattern.
      return header;
    }
    // The agency takes the altitude for the range.
    double difference =
        Robust.median(
            IntStream.range(0, columns.size())
                .filter(i -> Double.isFinite(columns.get(Field.PRODUCT_SCALE_FACTOR, i)))
                .mapToDouble(
                    i ->
                        radarEquation(columns, i, columns.get(Field.ALTITUDE, i))
                            - columns.get(Field.PRODUCT_SCALE_FACTOR, i))
                .toArray());
    if (Double.isNaN(difference)) {
      return header;
    }
    String text = String.format(Locale.ROOT, "%+.3f dB", difference);
    Header noted =
        header
            .with(Fact.SCALE_FACTOR_EXCESS, Math.rint(difference * 1e3) / 1e3)
            .withNote("scale_factor_minus_product", text);
    return Math.abs(difference) <= AGREEMENT_DB
        ? noted
        : noted.with(
            Concern.SCALE_FACTOR, "the sigma0 scale factor differs from the product's by " + text);
  }

  /** In dB: how far our scale factor and the product's differ, if they do. Either may be wrong. */
  static double disagreement(Header header) {
    double size = Math.abs(header.fact(Fact.SCALE_FACTOR_EXCESS).orElse(0.0));
    return size > AGREEMENT_DB ? size : 0;
  }
}
