package org.snapaltimetry.ui.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;

/** Reading in pieces changes no value, and lets a run stop early. */
public class PacedReaderTest {
  private static final Track TRACK =
      LazyTrack.of(
          Fixtures.WAVEFORMS.header(),
          Table.ofSize(5000)
              .with(
                  Field.WAVEFORM,
                  IntStream.range(0, 5000).mapToObj(i -> new float[] {i}).toArray(float[][]::new)));

  @Test
  public void theRecordsAreTheSame() {
    Track paced = PacedReader.around(TRACK, (done, total) -> {});
    assertArrayEquals(
        TRACK.read(3, 4999).vectors(Field.WAVEFORM), paced.read(3, 4999).vectors(Field.WAVEFORM));
    assertEquals(0, paced.read(7, 7).size());
  }

  @Test
  public void aCancelActsInsideOneRead() {
    AtomicInteger read = new AtomicInteger();
    Track paced =
        PacedReader.around(
            TRACK,
            (done, total) -> {
              read.set(done);
              throw new CancellationException();
            });
    assertThrows(CancellationException.class, () -> paced.read(0, TRACK.size()));
    assertTrue(read.get() < TRACK.size());
  }
}
