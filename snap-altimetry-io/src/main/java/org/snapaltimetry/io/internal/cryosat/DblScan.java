package org.snapaltimetry.io.internal.cryosat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;

/** One pass through an Earth Explorer file for everything but its echoes. */
final class DblScan {
  private final DblLayout layout;
  private final List<DblField> fields;
  private final Map<Quantity, double[]> columns = new EnumMap<>(Quantity.class);
  private final double[] correctionTimes;
  private final double[][] correctionValues;
  private final int[] slots;
  private int size;

  DblScan(DblFile file) throws IOException {
    layout = file.layout();
    fields = DblField.of(file.id());
    slots = new int[file.records() * DblLayout.BLOCKS];
    correctionTimes = new double[file.records()];
    correctionValues = new double[Corrections.ITEMS.size()][file.records()];
    ByteBuffer bytes =
        ByteBuffer.allocate(layout == DblLayout.FBR ? layout.echo(0) : layout.recordSize());
    for (int record = 0; record < file.records(); record++) {
      file.read(record, 0, bytes.array());
      int first = size;
      for (int block = 0; block < DblLayout.BLOCKS; block++) {
        if ((bytes.getInt(layout.confidence(block)) & DblLayout.BLANK) == 0) {
          slots[size] = record * DblLayout.BLOCKS + block;
          readBlock(bytes, block);
          size++;
        }
      }
      correctionTimes[record] = firstTime(first);
      readCorrections(bytes, record);
    }
    if (size == 0) {
      throw new AltimetryException("it holds no measurement, only blank blocks");
    }
  }

  /** For each measurement, its place among all the file's blocks, the blank ones included. */
  int[] slots() {
    return Arrays.copyOf(slots, size);
  }

  Measurements measurements() {
    Measurements measurements = new Measurements(size);
    columns.replaceAll((quantity, column) -> Arrays.copyOf(column, size));
    columns.forEach(measurements::put);
    return measurements;
  }

  Corrections corrections() {
    Corrections corrections = new Corrections(correctionTimes);
    for (int item = 0; item < correctionValues.length; item++) {
      corrections.put(Corrections.ITEMS.get(item), correctionValues[item]);
    }
    return corrections;
  }

  private void readBlock(ByteBuffer bytes, int block) {
    for (DblField field : fields) {
      set(field.quantity(), field.read(bytes, layout, block));
    }
    int orbit = layout.orbit(block);
    set(Quantity.TAI_S, time(bytes, orbit));
    set(Quantity.MODE, bytes.getChar(orbit + DblLayout.MODE_WORD) >> DblLayout.MODE_SHIFT);
    set(Quantity.BAND, (bytes.getInt(orbit + DblLayout.CONFIGURATION) >> DblLayout.BAND_SHIFT) & 3);
    set(Quantity.CONFIDENCE, bytes.getInt(layout.confidence(block)));
    set(
        Quantity.WINDOW_DELAY_S,
        (double) bytes.getLong(layout.measurement(block) + DblLayout.WINDOW_DELAY_PS) * 1e-12);
    if (layout != DblLayout.FBR) {
      int tail = layout.echo(block) + Character.BYTES * layout.samples();
      set(Quantity.LOOKS, bytes.getChar(tail + DblLayout.LOOKS));
      if (layout == DblLayout.SAR_C) {
        set(Quantity.FIRST_LOOK_RAD, bytes.getInt(tail + DblLayout.FIRST_LOOK) * 1e-7);
        set(Quantity.LAST_LOOK_RAD, bytes.getInt(tail + DblLayout.LAST_LOOK) * 1e-7);
      }
    }
  }

  private static double time(ByteBuffer bytes, int orbit) {
    int day = bytes.getInt(orbit + DblLayout.DAY);
    int second = bytes.getInt(orbit + DblLayout.SECOND);
    int microsecond = bytes.getInt(orbit + DblLayout.MICROSECOND);
    boolean possible =
        day > 0
            && day < DblLayout.LAST_DAY
            && Integer.compareUnsigned(second, Tai.SECONDS_PER_DAY) <= 0
            && Integer.compareUnsigned(microsecond, 1_000_000) <= 0;
    return possible ? (double) day * Tai.SECONDS_PER_DAY + second + microsecond * 1e-6 : Double.NaN;
  }

  /** A record's corrections belong to its first measurement, as in the netCDF products. */
  private double firstTime(int from) {
    return from == size
        ? Double.NaN
        : Arrays.stream(columns.get(Quantity.TAI_S), from, size)
            .filter(Double::isFinite)
            .findFirst()
            .orElse(Double.NaN);
  }

  private void readCorrections(ByteBuffer bytes, int record) {
    int start = layout.corrections();
    int status = bytes.getInt(start + DblLayout.CORRECTION_STATUS) >>> DblLayout.CORRECTION_SHIFT;
    int errors = bytes.getInt(start + DblLayout.CORRECTION_ERRORS) >>> DblLayout.CORRECTION_SHIFT;
    for (int i = 0; i < correctionValues.length; i++) {
      Field item = Corrections.ITEMS.get(i);
      double value = bytes.getInt(start + Integer.BYTES * i) * DblLayout.unitOf(item);
      correctionValues[i][record] = Corrections.screened(item, value, status, errors);
    }
  }

  private void set(Quantity quantity, double value) {
    columns.computeIfAbsent(quantity, absent -> new double[slots.length])[size] = value;
  }
}
