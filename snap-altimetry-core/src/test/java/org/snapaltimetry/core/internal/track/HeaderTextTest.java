package org.snapaltimetry.core.internal.track;

import static org.junit.Assert.assertEquals;

import java.util.HashMap;
import java.util.Map;
import org.junit.Test;
import org.snapaltimetry.core.AngleTable;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Runs;

/** The stored form of a header. */
public class HeaderTextTest {
  private static final Header HEADER =
      Header.of(
              Level.L1B,
              Instrument.of(Mission.CRYOSAT_2).with(Constant.ROLL_BIAS_DEG, 0.1 / 3),
              EchoLayout.of(EchoLayout.Mode.SAR, 256, 2, 128)
                  .withWindow(BurstWindow.HAMMING)
                  .withZerosIncluded(false)
                  .withWeights(
                      AngleTable.of(new double[] {-1, 1e-7}, new double[] {2, 1 / 3.0}),
                      AngleTable.UNIFORM))
          .withNote(Header.BASELINE, "D")
          .withWarning("one")
          .withWarning("two");

  @Test
  public void roundTripsExactlyAndIgnoresForeignAttributes() {
    Map<String, String> text = new HashMap<>(HeaderText.format(HEADER));
    text.put("NCO", "added by another tool");
    Header back = HeaderText.parse(text);
    assertEquals(HEADER.instrument(), back.instrument());
    assertEquals(HEADER.layout(), back.layout());
    assertEquals(HEADER.notes(), back.notes());
    assertEquals(HEADER.warnings(), back.warnings());
  }

  @Test
  public void refusesLaterFormats() {
    Map<String, String> text = new HashMap<>(HeaderText.format(HEADER));
    text.put(HeaderText.VERSION_KEY, "99");
    Runs.assertRefused("newer release", () -> HeaderText.parse(text));
  }
}
