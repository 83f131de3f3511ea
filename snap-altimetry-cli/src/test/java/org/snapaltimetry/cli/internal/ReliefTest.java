package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;

/** A sea's model can fit the relief of an ice sheet, and that is no good record. */
public class ReliefTest {

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void reliefIsFlaggedAndIsNoWaveHeight() {
    Path output = folder.getRoot().toPath().resolve("out.nc");
    Table all =
        Run.process(
            SharedData.file(
                "cryosat2/sar_l1b/CS_LTA__SIR_SAR_1B_20141118T092303_20141118T092355_D001.nc"),
            output);
    assertTrue(
        Arrays.stream(all.scalars(Field.QUALITY_FLAG))
            .anyMatch(flags -> QualityFlag.SWH_OUT_OF_LIMITS.isSet((int) flags)));
    assertTrue(Arrays.stream(Run.good(all).scalars(Field.SWH)).allMatch(Double::isNaN));
  }
}
