package org.snapaltimetry.core.internal.track;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.options.Step;

/** Tracks as format version 2 stored them. */
public class StoredEchoesTest {
  @Test
  public void rescaledWaveformsGetTheirPowerBack() {
    Track today = Runs.inMemory(Runs.apply(Step.RDSAR, Runs.sea(), Runs.OCEAN));
    float[][] rows = Runs.all(today).vectors(Field.WAVEFORM).clone();
    for (int i = 0; i < rows.length; i++) {
      rows[i] = rows[i].clone();
      for (int sample = 0; sample < rows[i].length; sample++) {
        rows[i][sample] *= 1000;
      }
    }
    Track stored =
        Runs.edit(
            LazyTrack.of(today.header(), Runs.all(today).with(Field.WAVEFORM, rows)),
            Field.WAVEFORM_SCALE,
            i -> -30);
    Table records = Runs.toL2(Step.BROWN, StoredEchoes.migrate(stored, 2), Runs.OCEAN);
    Runs.assertRecovered(Runs.scene(), records);
    assertEquals(0, Runs.mean(records, Field.WAVEFORM_SCALE), 0);
  }

  @Test
  public void assumedMotionIsNoLongerAResult() {
    Track l2 = Runs.inMemory(Runs.apply(Step.SAMOSA, Runs.waveforms(), Runs.OCEAN));
    Track stored =
        Runs.edit(Runs.edit(l2, Field.WAVE_MOTION_SOURCE, i -> 3), Field.MEAN_WAVE_PERIOD, i -> 5);
    Table records = Runs.all(StoredEchoes.migrate(stored, 2));
    assertFalse(
        records.hasValues(Field.MEAN_WAVE_PERIOD) || records.hasValues(Field.VERTICAL_VELOCITY));
    assertTrue(
        Runs.mean(records, Field.SWH_UNCERTAINTY)
            > Runs.mean(Runs.all(l2), Field.SWH_UNCERTAINTY) + 0.1);
    assertArrayEquals(Runs.all(l2).scalars(Field.SWH), records.scalars(Field.SWH), 0);
  }

  @Test
  public void aLowCrossSectionIsMissingAndItsWarningGoesWithIt() {
    Track l2 = Runs.edit(Runs.apply(Step.OCOG, Runs.waveforms(), Runs.OCEAN), Field.RCS, i -> 60);
    Header warned = l2.header().withWarning("rcs is too low, by 10 dB or more for calm water");
    Track migrated = StoredEchoes.migrate(LazyTrack.relabel(l2, warned, l2.columns()), 2);
    assertFalse(Runs.all(migrated).hasValues(Field.RCS));
    assertTrue(migrated.header().warnings().toString().contains("rcs is missing"));
    assertFalse(
        Runs.apply(Step.SIGMA0, migrated, Runs.OCEAN)
            .header()
            .warnings()
            .toString()
            .contains("rcs"));
  }
}
