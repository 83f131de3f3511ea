package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.common.Columns;

/** Sea, ice, rain and land on real passes, against the agencies' own marks. */
public class RealSurfacesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Table process(KnownProduct product, Object... options) {
    return Run.process(product.path(), file("out.nc"), options);
  }

  private static boolean isGoodSea(Table records, int i) {
    return SurfaceClass.of(records, i) == SurfaceClass.OCEAN
        && records.get(Field.QUALITY_FLAG, i) == 0;
  }

  private static long count(Table records, IntPredicate test) {
    return IntStream.range(0, records.size()).filter(test).count();
  }

  private static double[] atEachRecord(Path product, String variable) {
    double[] values = KnownProduct.read(product, variable);
    return variable.contains("_01")
        ? Columns.map(
            KnownProduct.read(product, "index_1hz_meas_20_ku"), second -> values[(int) second])
        : values;
  }

  @Test
  public void noGoodSeaIsInRainOrIceOrDoubtAndLittleClearSeaIsLost() {
    for (KnownProduct product :
        List.of(KnownProduct.SENTINEL_3_STANDARD, KnownProduct.SENTINEL_3_G61)) {
      Table records = process(product);
      Path path = product.path();
      double[] ice = atEachRecord(path, "sea_ice_concentration_20_ku");
      double[] rain = atEachRecord(path, "rain_flag_01_ku");
      List<double[]> doubts =
          Stream.of(
                  "quality_ssha_01_ku",
                  "quality_swh_ocean_01_ku",
                  "range_ocean_qual_20_ku",
                  "surf_type_20_ku")
              .map(name -> atEachRecord(path, name))
              .toList();
      IntPredicate spoilt =
          i -> ice[i] > 15 || rain[i] == 1 || doubts.get(0)[i] == 1 || doubts.get(1)[i] == 1;
      IntPredicate clear =
          spoilt.negate().and(i -> doubts.stream().allMatch(marks -> marks[i] == 0));
      assertEquals(0, count(records, spoilt.and(i -> isGoodSea(records, i))));
      assertTrue(
          count(records, clear.and(i -> !isGoodSea(records, i))) < 0.05 * count(records, clear));
      assertEquals(
          0, count(records, i -> isGoodSea(records, i) && records.get(Field.WIND_SPEED, i) > 30));
    }
  }

  @Test
  public void iceAndLandHaveNoWavesWindOrSeaStateBias() {
    for (KnownProduct product :
        List.of(
            KnownProduct.SENTINEL_3_HYDROLOGY,
            KnownProduct.CRYOSAT_SAR_L1B,
            KnownProduct.CRYOSAT_SAR_DBL)) {
      Table records = process(product);
      IntPredicate frozen =
          i ->
              SurfaceClass.of(records, i).isSeaIce()
                  || List.of(SurfaceClass.LAND, SurfaceClass.LAND_ICE)
                      .contains(SurfaceClass.of(records, i));
      assertTrue(count(records, frozen) > 1000);
      for (Field field : List.of(Field.SWH, Field.WIND_SPEED, Field.SEA_STATE_BIAS_MODEL)) {
        assertEquals(
            field.id(), 0, count(records, frozen.and(i -> Double.isFinite(records.get(field, i)))));
      }
    }
  }

  @Test
  public void diffuseEchoesAmongLeadsAreNoOpenSeaNotEvenInACut() {
    for (Path input :
        List.of(
            KnownProduct.CRYOSAT_SAR_L1B.path(),
            SharedData.file("faults/reports/nrt_sar_l1b.nc"))) {
      Table records = Run.process(input, file("out.nc"));
      assertEquals(0, count(records, i -> isGoodSea(records, i)));
    }
  }

  @Test
  public void aMaskFindsTheSameIceInAStoredL2AsBeforeTheFit() throws IOException {
    // A GTX grid of 2 by 2 nodes, all water.
    ByteBuffer water =
        ByteBuffer.allocate(56)
            .putDouble(50)
            .putDouble(170)
            .putDouble(20)
            .putDouble(9)
            .putInt(2)
            .putInt(2);
    Path mask = Files.write(file("water.gtx"), water.array());
    Table before = process(KnownProduct.CRYOSAT_SAR_DBL, "--land-mask-file", mask);
    process(KnownProduct.CRYOSAT_SAR_DBL);
    Table after = Run.process(file("out.nc"), file("masked.nc"), "--land-mask-file", mask);
    assertArrayEquals(
        before.slice(1520, 1800).scalars(Field.SURFACE_CLASS),
        after.slice(1520, 1800).scalars(Field.SURFACE_CLASS),
        0);
  }

  @Test
  public void aBiasOnAStoredAverageChangesNoFlag() {
    Table seconds = process(KnownProduct.CRYOSAT_SAR_DBL, "--preset coastal --average-rate 1");
    assertArrayEquals(
        seconds.scalars(Field.SSH_FLAG),
        Run.process(file("out.nc"), file("biased.nc"), "--range-bias 0.05").scalars(Field.SSH_FLAG),
        0);
  }

  @Test
  public void aHillsideWithoutAMaskIsNoSea() {
    Table records = process(KnownProduct.SMAP_L1B);
    assertEquals(0, count(records, i -> SurfaceClass.of(records, i) != SurfaceClass.UNKNOWN));
  }

  @Test
  public void anAmbiguousPlaceAshoreIsFlaggedAndAnIceSheetAtNadirKeepsItsValues() {
    Table sarin = process(KnownProduct.CRYOSAT_SARIN_L2I);
    double[] ambiguous =
        KnownProduct.read(
            KnownProduct.CRYOSAT_SARIN_L2I.path(), "flag_sarin_ambiguity_warning_20_ku");
    IntPredicate ashore = i -> ambiguous[i] == 1 && sarin.get(Field.SURFACE_TYPE, i) != 0;
    assertEquals(34, count(sarin, ashore));
    assertEquals(
        34,
        count(
            sarin,
            ashore.and(i -> QualityFlag.AMBIGUOUS_PLACE.isSet(sarin.get(Field.SSH_FLAG, i)))));
    Table nadir = process(KnownProduct.CRYOSAT_LRM_L1B, "--retracker ocog");
    assertEquals(0, Run.good(nadir).size());
    assertTrue(
        count(
                nadir,
                i ->
                    nadir.get(Field.SSH_FLAG, i) == QualityFlag.NOT_RELOCATED.mask()
                        && nadir.get(Field.SSH, i) > 2000)
            > 2000);
  }

  @Test
  public void aCoarseMaskMakesNoStepAndASelectionChangesNothing() {
    Table all = process(KnownProduct.CRYOSAT_SAR_DBL, "--preset coastal");
    Table sea = Run.good(all.slice(1545, 1700));
    for (int i = 1; i < sea.size(); i++) {
      double corrections = sea.get(Field.SSH, i) - sea.get(Field.SSH_UNCORRECTED, i);
      assertEquals(
          sea.get(Field.SSH, i - 1) - sea.get(Field.SSH_UNCORRECTED, i - 1), corrections, 0.05);
    }
    Path stations =
        Overpass.around(all, IntStream.iterate(20, i -> i < all.size(), i -> i + 30), 700, file(""))
            .stations();
    int stride = 2 + new Random(20).nextInt(20);
    for (List<Object> selection :
        List.<List<Object>>of(
            List.of("--stations", stations),
            List.of("--stride " + stride),
            List.of("--start-time 2017-04-01T00:05:03Z --stop-time 2017-04-01T00:05:11Z"))) {
      Table cut =
          process(
              KnownProduct.CRYOSAT_SAR_DBL,
              Stream.concat(Stream.of("--preset coastal"), selection.stream()).toArray());
      Table same =
          all.select(
              Arrays.stream(cut.scalars(Field.TIME))
                  .mapToInt(time -> Arrays.binarySearch(all.scalars(Field.TIME), time))
                  .toArray());
      for (Field field : all.fields()) {
        assertArrayEquals(selection + field.id(), same.scalars(field), cut.scalars(field), 0);
      }
    }
  }

  @Test
  public void eachOptionOfTheBudgetActsOnAnAgencysL2() {
    Table plain = process(KnownProduct.SENTINEL_3_G61);
    int i =
        IntStream.range(5000, plain.size())
            .filter(at -> isGoodSea(plain, at))
            .findFirst()
            .orElseThrow();
    Table biased =
        process(KnownProduct.SENTINEL_3_G61, "--range-bias 0.5 --swh-bias 0.1 --sigma0-bias 1");
    Map.of(Field.SSH, -0.5, Field.SSHA, -0.5, Field.SWH, 0.1, Field.SIGMA0, 1.0)
        .forEach(
            (field, rise) ->
                assertEquals(field.id(), plain.get(field, i) + rise, biased.get(field, i), 1e-6));
    assertEquals(
        plain.get(Field.SSH, i) + 0.707,
        process(KnownProduct.SENTINEL_3_G61, "--ellipsoid topex").get(Field.SSH, i),
        0.007);
    assertEquals(
        plain.get(Field.SSH, i) + plain.get(Field.SEA_STATE_BIAS, i),
        process(KnownProduct.SENTINEL_3_G61, "--correction-set ocean_without_ssb")
            .get(Field.SSH, i),
        1e-6);
  }

  @Test
  public void anEditedRangeMovesTheHeight() {
    Table sea = process(KnownProduct.CRYOSAT_SAR_DBL);
    try (Track track = Products.open(file("out.nc"))) {
      Table edited =
          sea.with(Field.RANGE, Columns.map(sea.scalars(Field.RANGE), range -> range + 1));
      Products.write(LazyTrack.of(track.header(), edited), file("edited.nc"), Progress.NONE);
    }
    assertArrayEquals(
        Columns.map(sea.scalars(Field.SSH), ssh -> ssh - 1),
        Run.process(file("edited.nc"), file("anew.nc"), "--edit-limits swh=:6").scalars(Field.SSH),
        1e-6);
  }

  @Test
  public void theReducedFileHasAPulseLimitedAnomalyToo() {
    double[] agency = KnownProduct.read(KnownProduct.SENTINEL_3_REDUCED.path(), "ssha_01_plrm_ku");
    assertArrayEquals(
        agency,
        process(KnownProduct.SENTINEL_3_REDUCED, "--chain rdsar").scalars(Field.SSHA),
        1e-6);
  }
}
