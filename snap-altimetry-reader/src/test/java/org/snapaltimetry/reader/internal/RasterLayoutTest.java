package org.snapaltimetry.reader.internal;

import static org.junit.Assert.assertEquals;

import java.util.Map;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;

/** Stored products depend on these places. Needs no SNAP. */
public class RasterLayoutTest {
  @Test
  public void scalarsAloneAreTwoSamplesWide() {
    assertEquals(2, new RasterLayout(Level.L2, Map.of(Field.RANGE, 1)).width());
  }

  @Test
  public void narrowFieldsOfStacksArePackedByName() {
    RasterLayout layout =
        new RasterLayout(
            Level.L1BS,
            Map.of(
                Field.STACK_I, 4096, Field.WAVEFORM, 128, Field.LOOKS, 1, Field.GATE_LOOKS, 128));
    assertEquals(4096, layout.width());
    assertEquals(new RasterLayout.Slot("stack_i", 0, 4096), layout.slot(Field.STACK_I));
    assertEquals(new RasterLayout.Slot("record_values", 0, 128), layout.slot(Field.GATE_LOOKS));
    assertEquals(new RasterLayout.Slot("record_values", 128, 1), layout.slot(Field.LOOKS));
    assertEquals(new RasterLayout.Slot("record_values", 129, 128), layout.slot(Field.WAVEFORM));
  }
}
