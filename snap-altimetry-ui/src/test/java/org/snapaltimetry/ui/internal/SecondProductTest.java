package org.snapaltimetry.ui.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import org.jfree.data.Range;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** A second product beside the first. */
public class SecondProductTest {
  private static final Table FIRST =
      Fixtures.pass(Fixtures.series(200, i -> 2 + 0.01 * i))
          .with(Field.SURFACE_TYPE, new double[200]);

  @Test
  public void aSparserProductIsMatchedInTimeAndNotByRecord() {
    // Once a second, between two records of the first, and 0.25 m lower.
    Table sparse =
        Fixtures.pass(Fixtures.series(9, i -> 1.75 + 0.01 * (20 * i + 10.5)))
            .with(Field.SURFACE_TYPE, new double[9])
            .with(Field.TIME, Fixtures.series(9, i -> 7e8 + i + 0.525))
            .with(Field.LATITUDE, Fixtures.series(9, i -> 0.003 * (20 * i + 10.5)));
    SecondProduct second = new SecondProduct(Fixtures.l2(FIRST), Fixtures.l2(sparse), "second");
    assertEquals(
        "Less the second product: median +0.250 m, spread 0.000 m, 9 pairs over water",
        second.summary(Quantity.of(Field.SWH)));
    double[] places = Abscissa.RECORD.values(FIRST);
    assertEquals(30.5, second.values(Field.SWH, places).x(1), 1e-4);
    assertArrayEquals(
        new double[] {0.25}, second.differences(Field.SWH, places).within(new Range(30, 31)), 1e-6);
    assertEquals(
        "The second product can be compared in swh.", second.summary(Quantity.of(Field.LATITUDE)));
  }

  @Test
  public void onlyOtherEstimatesOfThePassAreOffered() {
    OpenTrack first = Fixtures.open("first", Fixtures.l2(FIRST));
    OpenTrack part = Fixtures.open("part", Fixtures.l2(FIRST.slice(50, 90)));
    OpenTrack later =
        Fixtures.open(
            "later", Fixtures.l2(FIRST.with(Field.TIME, Fixtures.series(200, i -> 8e8 + i))));
    OpenTrack echoes = Fixtures.open("echoes", Fixtures.WAVEFORMS);
    assertEquals(List.of(part), SamePass.estimates(first, List.of(first, later, part, echoes)));
  }
}
