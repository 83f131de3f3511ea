package org.snapaltimetry.core.internal.height;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.Test;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.L2Options.CorrectionSet;
import org.snapaltimetry.core.options.Settings;

/** Which corrections each surface gets. The records are ocean, lake, ice and land, unless said. */
public class RecipeTest {
  private static final double NONE = Double.NaN;
  private static final List<Field> INLAND =
      List.of(
          Field.DRY_TROPOSPHERE,
          Field.WET_TROPOSPHERE_MODEL,
          Field.IONOSPHERE_GIM,
          Field.SOLID_EARTH_TIDE,
          Field.POLE_TIDE,
          Field.LOAD_TIDE);
  private static final List<Field> SEA_ONLY =
      List.of(
          Field.DYNAMIC_ATMOSPHERE,
          Field.OCEAN_TIDE,
          Field.LONG_PERIOD_TIDE,
          Field.INTERNAL_TIDE,
          Field.SEA_STATE_BIAS);
  private static final double ASHORE = sum(INLAND);
  private static final double AT_SEA =
      ASHORE
          + sum(SEA_ONLY)
          + value(Field.WET_TROPOSPHERE_GPD)
          - value(Field.WET_TROPOSPHERE_MODEL);

  /** A power of two, so that a sum shows which were applied. */
  private static double value(Field field) {
    return 1 << List.copyOf(Field.geophysical()).indexOf(field);
  }

  private static double sum(List<Field> fields) {
    return fields.stream().mapToDouble(RecipeTest::value).sum();
  }

  private static Table over(double... surfaces) {
    Table table = Table.ofSize(surfaces.length).with(Field.SURFACE_TYPE, surfaces);
    for (Field field : Field.geophysical()) {
      table = table.with(field, Arrays.stream(surfaces).map(type -> value(field)).toArray());
    }
    return table;
  }

  private static Table coast() {
    return over(0, 1, 2, 3);
  }

  private static List<Double> totals(Table table, CorrectionSet set) {
    HeightBudget budget =
        new HeightBudget(track(table), Settings.defaults().with(L2Options.CORRECTION_SET, set));
    return IntStream.range(0, table.size())
        .mapToObj(i -> budget.terms(table, i).sum(table, i))
        .toList();
  }

  private static List<Double> totals(Table table) {
    return totals(table, CorrectionSet.OCEAN);
  }

  private static Track track(Table table) {
    EchoLayout layout = EchoLayout.of(EchoLayout.Mode.LRM, 128, 1, 64);
    return LazyTrack.of(Header.of(Level.L2, Instrument.of(Mission.CRYOSAT_2), layout), table);
  }

  private static Header header(Table table) {
    Track track = track(table);
    return new BudgetText(track, HeightBudget.of(track), new AgencyRanges(track.header()))
        .noteIn(track.header());
  }

  @Test
  public void onlyTheOceanGetsItsTidesAirPressureAndSeaState() {
    assertEquals(List.of(AT_SEA, ASHORE, ASHORE, ASHORE), totals(coast()));
    assertEquals(List.of(ASHORE, ASHORE, ASHORE, ASHORE), totals(coast(), CorrectionSet.INLAND));
    assertEquals(
        List.of(AT_SEA - value(Field.SEA_STATE_BIAS), ASHORE, ASHORE, ASHORE),
        totals(coast(), CorrectionSet.OCEAN_WITHOUT_SSB));
    assertEquals(List.of(), header(coast()).warnings());
  }

  @Test
  public void theNoteSaysWhatIsAppliedWhere() {
    String common = "dry_troposphere wet_troposphere_gpd ionosphere_gim solid_earth_tide pole_tide";
    String inland = common.replace("_gpd", "_model") + " load_tide";
    String ocean =
        " dynamic_atmosphere ocean_tide load_tide long_period_tide internal_tide sea_state_bias";
    assertEquals(common + ocean, note(over(0, 0)));
    assertEquals(inland, note(over(2, 3)));
    assertEquals("ocean: " + common + ocean + "; lakes, ice and land: " + inland, note(coast()));
    assertEquals(
        "ocean: none; lakes, ice and land: " + inland,
        note(coast().without(Set.of(Field.OCEAN_TIDE))));
  }

  private static String note(Table table) {
    return header(table).note("ssh_corrections").orElseThrow();
  }

  @Test
  public void landKeepsItsHeightWhateverBecomesOfTheOceansCorrections() {
    Random random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      Table table = coast();
      for (Field field : Field.geophysical()) {
        if (!INLAND.contains(field)) {
          double[] values = random.doubles(4).map(x -> x < 0.4 ? NONE : x).toArray();
          table = random.nextBoolean() ? table.with(field, values) : table.without(Set.of(field));
        }
      }
      assertEquals(List.of(ASHORE, ASHORE, ASHORE), totals(table).subList(1, 4));
    }
  }

  @Test
  public void standInsServeOnlyWhereTheyHold() {
    double barometer = value(Field.INVERSE_BAROMETER) - value(Field.DYNAMIC_ATMOSPHERE);
    assertEquals(
        List.of(AT_SEA + barometer, ASHORE, ASHORE, ASHORE),
        totals(coast().without(Set.of(Field.DYNAMIC_ATMOSPHERE))));
    double gpd = value(Field.WET_TROPOSPHERE_GPD);
    Table gpdAlone = over(0, 3).without(Set.of(Field.WET_TROPOSPHERE_MODEL));
    assertEquals(
        List.of(AT_SEA, ASHORE + gpd - value(Field.WET_TROPOSPHERE_MODEL)), totals(gpdAlone));
    Table radiometer =
        over(0, 3).without(Set.of(Field.WET_TROPOSPHERE_GPD, Field.WET_TROPOSPHERE_MODEL));
    assertEquals(
        List.of(AT_SEA - gpd + value(Field.WET_TROPOSPHERE_RADIOMETER), NONE), totals(radiometer));
    assertWarned(radiometer, "ssh is missing in 1 records over lakes, ice and land");
  }

  @Test
  public void aLoadTideIsNotNeededInlandButItsLackIsTold() {
    Table table = over(1, 3).without(Set.of(Field.LOAD_TIDE));
    assertEquals(ASHORE - value(Field.LOAD_TIDE), totals(table).get(0), 0);
    assertWarned(table, "the input has no load_tide");
  }

  @Test
  public void anUnknownSurfaceIsTheSeaUnlessItsHeightRulesThatOut() {
    Table table =
        over(NONE, NONE, NONE)
            .with(Field.ALTITUDE, new double[] {800_080, 802_500, 799_570})
            .with(Field.TRACKER_RANGE, new double[] {800_000, 800_000, 800_000});
    assertEquals(List.of(AT_SEA, ASHORE, ASHORE), totals(table));
    assertEquals(totals(table), totals(table.without(Set.of(Field.SURFACE_TYPE))));
  }

  private static void assertWarned(Table table, String start) {
    List<String> warnings = header(table).warnings();
    assertTrue(warnings.toString(), warnings.size() == 1 && warnings.get(0).startsWith(start));
  }
}
