package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.cli.internal.SharedData.hongKong;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** The retrackers on flight echoes: agreement with the agency, and which records are good. */
public class RealEchoesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Table process(Path input, Object... options) {
    return Run.process(input, file("out.nc"), options);
  }

  @Test
  public void sentinel3GivesEumetsatsRangeAndWaves() {
    Table ours = process(hongKong(), "--preset sentinel3");
    try (NcFile file = NetcdfInputs.open(hongKong())) {
      double[] misfit = file.variable("mqe_ocean_20_ku").doubles();
      double[] range = file.variable("range_ocean_20_ku").doubles();
      double[] swh = file.variable("swh_ocean_20_ku").doubles();
      int[] fitted = IntStream.range(0, misfit.length).filter(i -> misfit[i] < 0.05).toArray();
      double[] ranges =
          Arrays.stream(fitted).mapToDouble(i -> ours.get(Field.RANGE, i) - range[i]).toArray();
      double[] waves =
          Arrays.stream(fitted)
              .filter(i -> swh[i] > 0.85)
              .mapToDouble(i -> ours.get(Field.SWH, i) - swh[i])
              .toArray();
      assertEquals(0, Robust.median(ranges), 0.002);
      assertEquals(0, Robust.spread(ranges), 0.0025);
      assertEquals(0, Robust.median(waves), 0.05);
      assertEquals(0, Robust.spread(waves), 0.08);
    }
  }

  @Test
  public void aUsersWidthsReplaceThePresets() throws IOException {
    Run.assertSameEstimates(
        process(hongKong(), "--preset atbd --noise-method lowest --whole-beams"),
        process(hongKong(), "--preset sentinel3 --range-ptr-width 0.513"));
    String unitArea = "--preset atbd --response-area unit";
    Path table = Files.writeString(file("widths.csv"), "width;SWH (m)\n0,6;20\n0,6;-1\n");
    Run.assertSameEstimates(
        process(hongKong(), unitArea, "--range-ptr-width 0.6 --azimuth-ptr-width 0.6"),
        process(hongKong(), unitArea, "--ptr-width-file", table));
    Files.writeString(table, "1 0.45\n1 0.5\n");
    Run.of("process", hongKong(), "--preset atbd -o", file("no.nc"), "--ptr-width-file", table)
        .assertRefused(table, "its wave height");
    Files.writeString(table, "1 0.45\n2 0\n");
    Run.of("process", hongKong(), "--preset atbd -o", file("no.nc"), "--ptr-width-file", table)
        .assertRefused(table, "the width must be");
  }

  @Test
  public void theNormalisationChangesNoFlag() {
    for (String preset : new String[] {"ocean", "coastal"}) {
      assertArrayEquals(
          process(hongKong(), "--preset", preset).scalars(Field.QUALITY_FLAG),
          process(hongKong(), "--normalisation-width 16 --preset", preset)
              .scalars(Field.QUALITY_FLAG),
          0);
    }
  }

  @Test
  public void coastalKeepsTheBeringSeaAndFindsNoStormOnLand() {
    Table all =
        process(
            SharedData.file(
                "cryosat2/sar_ocean/CS_OFFL_SIR_SAR_1B_20170401T000352_20170401T000544_C001.DBL"),
            "--preset coastal");
    assertEquals(0, Arrays.stream(Run.good(all).scalars(Field.SWH)).filter(swh -> swh > 8).count());
    // From here on no lead is near, and the sea is open.
    assertTrue(Run.good(all.slice(1720, all.size())).size() > 0.99 * (all.size() - 1720));
  }

  @Test
  public void red3KeepsTheBarentsSeaAndFlagsTheLand() {
    Table all =
        process(
            SharedData.file(
                "cryosat2/lrm_l1b/CS_OFFL_SIR_LRM_1B_20221214T020321_20221214T020524_E001.nc"),
            "--estimator red3");
    assertTrue(Run.good(all).size() > 2200);
    assertEquals(0, Run.good(all.slice(2225, all.size())).size());
  }
}
