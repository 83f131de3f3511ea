package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** The waveforms of a pass file, read as the ATBD's section 3.2.3 says. */
public class RadsWaveformsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void equation12GivesSigma0ForEveryChain() throws IOException {
    for (String chain : List.of("rdsar", "sar")) {
      Path l2 = folder.getRoot().toPath().resolve(chain + ".nc");
      Path root = l2.resolveSibling(chain);
      Table records =
          Run.process(
              SharedData.file("failing/bursts_on_real_pass.nc"),
              l2,
              "--include-waveforms --sigma0-bias 1 --chain",
              chain);
      Run.ok("rads", l2, "--include-waveforms -o", root);
      try (Stream<Path> tree = Files.walk(root);
          NcFile file =
              NetcdfInputs.open(
                  tree.filter(path -> path.toString().endsWith(".nc")).findAny().orElseThrow())) {
        int record = records.size() / 2;
        double[] scales = finite(file, "waveform_scale_20hz");
        assertEquals(records.size(), scales.length);
        double counts =
            65_534 * records.get(Field.AMPLITUDE, record) / records.get(Field.PEAK_POWER, record);
        double altitude = records.get(Field.ALTITUDE, record) / 1000;
        assertEquals(
            finite(file, "sig0_20hz_ku")[record],
            scales[record]
                + 10 * Math.log10(counts * (6371 + altitude) / (6371 + 735))
                + 30 * Math.log10(altitude / 735),
            0.006);
      }
    }
  }

  private static double[] finite(NcFile file, String name) {
    return Arrays.stream(file.variable(name).doubles()).filter(Double::isFinite).toArray();
  }
}
