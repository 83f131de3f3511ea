package org.snapaltimetry.io.internal.cryosat;

import java.util.Map;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.EchoLayout.Mode;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Finding;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.io.internal.cryosat.ProductId.Kind;

/** The header of a CryoSat-2 product's track. */
final class SiralHeader {
  /** The star trackers' offsets from the antenna (Smith and Scharroo, 2011). */
  private static final double PITCH_BIAS_DEG = 0.0962;

  private static final double ROLL_BIAS_DEG = 0.0848;
  private static final char LATEST_BASELINE = 'E';

  private SiralHeader() {}

  /** The window delay refers to the middle one of the samples stored, in every product. */
  static EchoLayout layout(Kind kind, int samples) {
    int middle = samples / 2;
    return switch (kind) {
      case FBR -> EchoLayout.of(Mode.SAR, samples, 1, middle);
      case LRM -> EchoLayout.of(Mode.LRM, samples, 1, middle);
      case SAR, OCEAN_SAR ->
          EchoLayout.of(Mode.SAR, samples, 2, middle).withWindow(BurstWindow.HAMMING);
    };
  }

  static Header of(ProductId id, EchoLayout layout, Measurements records) {
    Kind kind = id.kind();
    Instrument instrument = Instrument.of(Mission.CRYOSAT_2);
    // The ocean products count their baselines apart from the others.
    boolean early = id.isBeforeC() && kind != Kind.OCEAN_SAR;
    if (early) {
      instrument =
          instrument
              .with(Constant.PITCH_BIAS_DEG, PITCH_BIAS_DEG)
              .with(Constant.ROLL_BIAS_DEG, ROLL_BIAS_DEG);
    }
    Header header =
        named(Header.of(kind == Kind.FBR ? Level.L1A : Level.L1B, instrument, layout), id);

    if (kind != Kind.LRM && early && id.baseline() != 'B') {
      header = header.with(Concern.UNSETTLED_POWER, standIn(id, 'B'));
    }
    if (kind == Kind.LRM && id.lacksLrmPowerCalibration()) {
      header = header.with(lrmPower(id, records));
    }
    if (id.isSecondChain()) {
      header =
          header.with(
              Concern.UNSETTLED_POWER,
              "this product comes from SIRAL's second receiver, but ESA's gain and calibration"
                  + " tables describe the first: sigma0 may be biased");
    }
    return records.has(Quantity.CONFIDENCE)
        ? Confidence.report(header, records.column(Quantity.CONFIDENCE))
        : header;
  }

  /** The header with the product's name, type and baseline. */
  static Header named(Header plain, ProductId id) {
    Header header =
        plain
            .withNote(Header.INPUT, id.name())
            .withNote(Header.PRODUCT_TYPE, id.type())
            .withNote(Header.BASELINE, String.valueOf(id.baseline()));
    return id.baseline() > LATEST_BASELINE
        ? header.with(Concern.UNTRIED_FORMAT, standIn(id, LATEST_BASELINE))
        : header;
  }

  /**
   * The header, with a warning if the orbit is only a forecast.
   *
   * @param source the product's vector source, as a word or as two letters
   */
  static Header withOrbitSource(Header header, String source) {
    return source.equalsIgnoreCase("fos_predicted") || source.equals("FP")
        ? header.with(
            Concern.PREDICTED_ORBIT.finding(
                "the product's orbit is a predicted one, too coarse for sea level: heights are flagged coarse_orbit"))
        : header;
  }

  private static Finding lrmPower(ProductId id, Measurements records) {
    String fault = "ESA's LRM waveforms of Baseline D lack the CAL1 power correction";
    return Gains.mendsLrmPower(id, records)
        ? Concern.KNOWN_BIAS.finding(
            fault
                + "; it is restored here, so sigma0 agrees with Baseline E and not with ESA's L2 of D")
        : Concern.NO_SIGMA0.finding(
            fault
                + ", and this file lacks the name or the gains to restore it, so it gives no sigma0");
  }

  /** The echoes that go with a header. */
  static Map<Field, Integer> streamed(Header header) {
    return header.level() == Level.L1A
        ? Map.of(Field.ECHO_I, DblLayout.BURST_SAMPLES, Field.ECHO_Q, DblLayout.BURST_SAMPLES)
        : Map.of(Field.WAVEFORM, header.layout().gates());
  }

  private static String standIn(ProductId id, char known) {
    return "CryoSat-2 Baseline " + id.baseline() + " is read with the rules of Baseline " + known;
  }
}
