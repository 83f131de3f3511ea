package org.snapaltimetry.io.internal.cryosat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.files.Messages;

/** Reads FBR and L1b from Earth Explorer files ({@code .DBL}). */
public final class DblReader {
  private final DblFile file;
  private final DblLayout layout;
  private final String label;
  private final int[] slots;

  private DblReader(DblFile file, String label, int[] slots) {
    this.file = file;
    this.layout = file.layout();
    this.label = label;
    this.slots = slots;
  }

  /** The file's track. Errors call the file by the label. */
  public static Track open(Path path, String label, Series series) {
    try {
      DblFile file = DblFile.open(path);
      try {
        return track(file, label, series);
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (IOException | AltimetryException e) {
      throw failure(label, e);
    }
  }

  private static Track track(DblFile file, String label, Series series) throws IOException {
    ProductId id = file.id();
    id.requireSeries(series);
    DblScan scan = new DblScan(file);
    Measurements records = scan.measurements();
    Table columns =
        SiralColumns.of(id, id.kind(), records)
            .with(scan.corrections().at(records.column(Quantity.TAI_S)));
    Header header =
        SiralHeader.withOrbitSource(
            SiralHeader.of(id, SiralHeader.layout(id.kind(), file.layout().samples()), records),
            file.orbitSource());
    header = StatedNode.noted(header, file.node());
    header = file.hasIdealReceiver() ? header.with(Fact.IDEAL_RECEIVER, true) : header;
    DblReader reader = new DblReader(file, label, scan.slots());
    LazyTrack.Filler echoes = reader::read;
    return new LazyTrack(header, columns, SiralHeader.streamed(header), echoes, file::close);
  }

  private Table read(int from, int to, IntFunction<float[]> room) {
    try {
      return layout == DblLayout.FBR ? bursts(from, to, room) : waveforms(from, to);
    } catch (IOException e) {
      throw failure(label, e);
    }
  }

  /** The first byte of each pair is taken as I: the way that has range rising with frequency. */
  private Table bursts(int from, int to, IntFunction<float[]> room) throws IOException {
    float[][] inPhase = new float[to - from][];
    float[][] quadrature = new float[to - from][];
    byte[] bytes = new byte[layout.echoSize()];
    for (int burst = 0; burst < to - from; burst++) {
      readEcho(from + burst, bytes);
      float[] real = room.apply(DblLayout.BURST_SAMPLES);
      float[] imaginary = room.apply(DblLayout.BURST_SAMPLES);
      split(bytes, real, imaginary);
      inPhase[burst] = real;
      quadrature[burst] = imaginary;
      int pulses = ByteBuffer.wrap(bytes).getChar(DblLayout.PULSE_COUNT);
      if (pulses > 0 && pulses < Instrument.PULSES_PER_BURST) {
        Arrays.fill(real, pulses * layout.samples(), real.length, Float.NaN);
        Arrays.fill(imaginary, pulses * layout.samples(), real.length, Float.NaN);
      }
    }
    return Table.ofSize(to - from).with(Field.ECHO_I, inPhase).with(Field.ECHO_Q, quadrature);
  }

  private static void split(byte[] pairs, float[] first, float[] second) {
    for (int n = 0; n < first.length; n++) {
      first[n] = pairs[2 * n];
      second[n] = pairs[2 * n + 1];
    }
  }

  private Table waveforms(int from, int to) throws IOException {
    float[][] rows = new float[to - from][layout.samples()];
    ByteBuffer bytes = ByteBuffer.allocate(layout.echoSize());
    int tail = Character.BYTES * layout.samples();
    for (int row = 0; row < rows.length; row++) {
      readEcho(from + row, bytes.array());
      for (int gate = 0; gate < layout.samples(); gate++) {
        rows[row][gate] = bytes.getChar(Character.BYTES * gate);
      }
      Gains.countsToWatts(
          rows[row],
          bytes.getInt(tail + DblLayout.SCALE_FACTOR) * 1e-9,
          bytes.getInt(tail + DblLayout.SCALE_EXPONENT));
    }
    return Table.ofSize(rows.length).with(Field.WAVEFORM, rows);
  }

  private void readEcho(int measurement, byte[] into) throws IOException {
    int slot = slots[measurement];
    file.read(slot / DblLayout.BLOCKS, layout.echo(slot % DblLayout.BLOCKS), into);
  }

  private static AltimetryException failure(String label, Exception cause) {
    return new AltimetryException(label + ": " + Messages.reason(cause), cause);
  }
}
