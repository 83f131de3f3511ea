package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** SMAP's flight waveforms from file to file, against its own retracking. */
public class SmapFilesTest {

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void ptrGivesSmapsRangeWhereThereIsOneClearPeak() {
    Path output = folder.getRoot().toPath().resolve("out.nc");
    Table theirs = Run.process(SharedData.file("sentinel3/smap_flight/l2.nc"), output);
    Table ours =
        Run.process(SharedData.file("sentinel3/smap_flight/l1b.nc"), output, "--retracker ptr");
    int[] clear =
        IntStream.range(0, ours.size())
            .filter(i -> ours.get(Field.QUALITY_FLAG, i) == 0 && ours.get(Field.MISFIT, i) < 5)
            .toArray();
    assertTrue("clear peaks: " + clear.length, clear.length >= 25);
    assertArrayEquals(
        theirs.select(clear).scalars(Field.RANGE), ours.select(clear).scalars(Field.RANGE), 0.005);
  }
}
