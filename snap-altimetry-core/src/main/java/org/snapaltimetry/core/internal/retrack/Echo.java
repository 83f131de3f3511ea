package org.snapaltimetry.core.internal.retrack;

import java.util.Optional;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.geometry.Attitude;
import org.snapaltimetry.core.internal.geometry.Footprint;

/**
 * One record's waveform, ready for a retracker.
 *
 * @param records the table that holds the record, and its neighbours
 * @param power the waveform over {@code unit}
 * @param unit the stored waveform's value that became 1
 */
public record Echo(Header header, Table records, int record, Samples power, double unit) {

  /** The record's echo, unless its waveform has fill or no power. */
  public static Optional<Echo> of(Header header, Table records, int record) {
    float[] waveform = records.vectors(Field.WAVEFORM)[record];
    double peak = 0;
    double sum = 0;
    for (float sample : waveform) {
      peak = sample > peak ? sample : peak;
      sum += sample;
    }
    if (!(sum > 0 && Double.isFinite(sum))) {
      return Optional.empty();
    }
    double[] power = new double[waveform.length];
    for (int sample = 0; sample < power.length; sample++) {
      power[sample] = waveform[sample] / peak;
    }
    return Optional.of(new Echo(header, records, record, new Samples(power), peak));
  }

  public EchoLayout layout() {
    return header.layout();
  }

  public Instrument instrument() {
    return header.instrument();
  }

  public int padding() {
    return layout().zeroPadding();
  }

  public double get(Field field) {
    return records.get(field, record);
  }

  Footprint footprint() {
    return Footprint.of(instrument(), records, record).atRange(get(Field.TRACKER_RANGE));
  }

  Attitude attitude() {
    return Attitude.of(instrument(), records, record);
  }

  /** The range beyond the reference gate, in metres, of a place in unpadded gates. */
  double metresAt(double gate) {
    return (gate - layout().referenceGate() / padding()) * instrument().gateSize();
  }

  double gateAt(double metres) {
    return metres / instrument().gateSize() + layout().referenceGate() / padding();
  }
}
