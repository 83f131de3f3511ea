package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Before;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.height.HeightBudget;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.common.UtcText;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/**
 * Every kind of product with every command that gives a height. Each cell is the agency's or the
 * true height, or a refusal that names its cause. Where no height was ever published, it is the sum
 * of the range and the product's own corrections.
 */
@RunWith(Parameterized.class)
public class EveryRouteTest {
  /** The commands that have a test here. */
  static final Set<String> COMMANDS = Set.of("process", "batch", "compare", "series", "rads");

  @ClassRule public static final TemporaryFolder OUTPUTS = new TemporaryFolder();

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final KnownProduct product;
  private Path output;
  private Table records;
  private double[] truth;
  private boolean isL2;

  public EveryRouteTest(String product) {
    this.product = KnownProduct.valueOf(product);
  }

  @Parameterized.Parameters(name = "{0}")
  public static List<String> products() {
    return Stream.of(KnownProduct.values()).map(Enum::name).toList();
  }

  @Before
  public void processOnce() {
    output = OUTPUTS.getRoot().toPath().resolve(product + ".nc");
    records =
        Files.exists(output)
            ? Run.read(output)
            : Run.process(product.path(), output, product.options());
    double[] known = product.truth();
    truth =
        Columns.of(
            records.size(),
            i -> known.length == 0 ? sumOfTerms(i) : known[Math.min(i, known.length - 1)]);
    try (Track input = Products.open(product.path())) {
      isL2 = input.header().level() == Level.L2;
    }
  }

  /** ESA's recipes for its ocean and for its land. */
  private double sumOfTerms(int i) {
    Stream<Field> ocean =
        SurfaceClass.isMarine(records, i)
            ? Stream.of(
                Field.OCEAN_TIDE,
                Field.LONG_PERIOD_TIDE,
                Field.DYNAMIC_ATMOSPHERE,
                Field.SEA_STATE_BIAS_MODEL)
            : Stream.empty();
    Stream<Field> all =
        Stream.of(
            Field.RANGE,
            Field.DRY_TROPOSPHERE,
            Field.WET_TROPOSPHERE_MODEL,
            Field.IONOSPHERE_GIM,
            Field.SOLID_EARTH_TIDE,
            Field.POLE_TIDE,
            Field.LOAD_TIDE);
    return records.get(Field.ALTITUDE, i)
        - all.mapToDouble(term -> records.get(term, i)).sum()
        - ocean.mapToDouble(term -> records.get(term, i, 0)).sum();
  }

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  /** In metres. An echo's noise is 5 cm, and two retrackers of one kind differ by a few. */
  private double tolerance() {
    return isL2 || product.truth().length == 0 ? 0.01 : 0.1;
  }

  private boolean isGood(int record, int tolerated) {
    return (Estimate.HEIGHT.flags(records, record) & ~tolerated) == 0
        && Double.isFinite(truth[record]);
  }

  private void assertTrueHeights(Table given) {
    double[] errors =
        IntStream.range(0, truth.length)
            .filter(i -> isGood(i, isL2 ? ~0 : QualityFlag.DOUBTS))
            .mapToDouble(i -> given.get(product.field(), i) - truth[i])
            .toArray();
    long right = Arrays.stream(errors).filter(error -> Math.abs(error) <= tolerance()).count();
    assertTrue(right + " of " + errors.length, right >= Math.max(30, 0.9 * errors.length));
  }

  @Test
  public void process() {
    assertTrueHeights(records);
  }

  @Test
  public void theNamedTermsAddUpToEachHeight() {
    for (int i = 0; i < records.size(); i++) {
      Terms terms = Terms.in(Field.SSH_TERMS, records, i);
      double sum = terms.isEmpty() ? Double.NaN : HeightBudget.height(records, i, terms);
      assertEquals(records.get(Field.SSH, i), sum, 1e-6);
    }
    double[] unexplained =
        IntStream.range(0, records.size())
            .filter(i -> Terms.in(Field.SSH_TERMS, records, i).has(Term.ROUNDING))
            .mapToDouble(i -> Math.abs(records.get(Field.CORRECTION_REMAINDER, i)))
            .toArray();
    assertTrue(unexplained.length == 0 || StatUtils.percentile(unexplained, 95) < 0.01);
  }

  @Test
  public void aSecondProcessChangesNothing() {
    Table again = Run.process(output, file("again.nc"), "--edit-limits altitude=0:");
    for (Field field : records.fields()) {
      for (int i = 0; i < records.size(); i++) {
        assertEquals(field.id(), records.get(field, i), again.get(field, i), 1e-6);
      }
    }
  }

  @Test
  public void batch() throws IOException {
    Run.ok("batch", product.path(), product.options(), "-o", file("out"));
    try (Stream<Path> made = Files.list(file("out"))) {
      assertTrueHeights(
          Run.read(
              made.filter(path -> path.toString().endsWith("_L2.nc")).findFirst().orElseThrow()));
    }
  }

  @Test
  public void compare() {
    Run run = Run.of("compare", output, product.path());
    if (isL2) {
      assertEquals(
          run.out(), 0, run.number("\n" + product.field().id() + " \\(m\\) +\\d+ +"), 1e-4);
    } else if (product == KnownProduct.SENTINEL_3_ENHANCED) {
      assertEquals(run.out(), 0, run.number("\nrange \\(m\\) +\\d+ +"), 0.01);
    } else {
      run.assertRefused(product.path(), "no L2");
    }
  }

  @Test
  public void series() {
    int[] good =
        IntStream.range(0, truth.length)
            .filter(i -> isGood(i, isL2 ? 0 : QualityFlag.NOT_RELOCATED.mask()))
            .toArray();
    int centre = good[good.length / 2];
    Overpass overpass =
        Overpass.around(
            records,
            IntStream.of(centre),
            product == KnownProduct.SMAP_L1B || product == KnownProduct.SMAP_L2 ? 1 : 20,
            file(""));
    if (!isL2 && product != KnownProduct.SENTINEL_3_ENHANCED) {
      overpass.series(product.path()).assertRefused(product.path(), "retrack");
    }
    for (Path input : isL2 ? List.of(product.path(), output) : List.of(output)) {
      Run run = overpass.series(input);
      if (!isGood(centre, 0)) {
        run.assertWarnedOnce("without a good record");
        continue;
      }
      String column = product.field() == Field.SSH ? "height" : "height_uncorrected";
      Map<String, String> row =
          overpass.rows().stream()
              .min(
                  Comparator.comparingDouble(
                      each ->
                          Math.abs(
                              Duration.between(UtcText.EPOCH, Instant.parse(each.get("time")))
                                      .toSeconds()
                                  - records.get(Field.TIME, centre))))
              .orElseThrow();
      assertEquals(run.err(), truth[centre], Double.parseDouble(row.get(column)), tolerance());
    }
  }

  @Test
  public void rads() throws IOException {
    if (!isL2 && product != KnownProduct.SENTINEL_3_ENHANCED) {
      assertTrue(
          Run.of("rads", product.path(), "-o", file("no")).err().contains("retrack it first"));
    }
    Run run = Run.of("rads", isL2 ? product.path() : output, "-o", file("rads"));
    if (product.truth().length == 1 || product == KnownProduct.OWN_L2) {
      assertTrue(run.err(), run.status() != 0 && run.err().contains("no cycle and pass number"));
      return;
    }
    Map<Double, Double> heights = new TreeMap<>();
    try (Stream<Path> files = Files.walk(file("rads"))) {
      files
          .filter(path -> path.toString().endsWith(".nc"))
          .forEach(pass -> addHeights(pass, heights));
    }
    heights.values().removeIf(height -> height.isNaN());
    List<Boolean> verdicts =
        heights.entrySet().stream()
            .flatMap(at -> isAmongTruths(at.getKey(), at.getValue()).stream())
            .toList();
    int right = Collections.frequency(verdicts, true);
    assertTrue(right + " of " + verdicts.size(), right >= Math.max(5, 0.9 * verdicts.size()));
  }

  /** Focused records are averaged to 20 Hz, so a height lies between those of its interval. */
  private Optional<Boolean> isAmongTruths(double time, double height) {
    double[] times = records.scalars(Field.TIME);
    int nearest = Math.abs(Arrays.binarySearch(times, time));
    DoubleSummaryStatistics truths =
        IntStream.range(Math.max(0, nearest - 40), Math.min(times.length, nearest + 40))
            .filter(
                i -> Math.abs(times[i] - time) < 0.03 && isGood(i, isL2 ? 0 : QualityFlag.DOUBTS))
            .mapToDouble(this::expectedInRads)
            .summaryStatistics();
    return Optional.of(truths)
        .filter(some -> some.getCount() > 0)
        .map(
            some -> height >= some.getMin() - tolerance() && height <= some.getMax() + tolerance());
  }

  /** RADS has a fixed sum only for the sea. Elsewhere it holds the range, with any relocation. */
  private double expectedInRads(int i) {
    if (product.field() != Field.SSH) {
      return truth[i];
    }
    Terms corrections = Terms.in(Field.SSH_TERMS, records, i).without(Terms.OF_RANGE);
    return truth[i] + corrections.sum(records, i);
  }

  /** Altitude less range above WGS84, by our time. */
  private static void addHeights(Path pass, Map<Double, Double> heights) {
    try (NcFile file = NetcdfInputs.open(pass)) {
      boolean fast = file.has("time_20hz");
      if (!file.has(fast ? "range_20hz_ku" : "range_ku")) {
        return;
      }
      double[] times = file.variable(fast ? "time_20hz" : "time").doubles();
      double[] latitudes = file.variable(fast ? "lat_20hz" : "lat").doubles();
      double[] altitudes = file.variable(fast ? "alt_cnes_20hz" : "alt_gdrf").doubles();
      double[] ranges = file.variable(fast ? "range_20hz_ku" : "range_ku").doubles();
      for (int i = 0; i < times.length; i++) {
        // 1985 to 2000 are 5478 days, and TOPEX's ellipsoid is 0.7 m smaller and a little flatter.
        double topex = 0.7 + 0.01368 * Math.pow(Math.sin(Math.toRadians(latitudes[i])), 2);
        heights.put(times[i] - 5478 * 86_400.0, altitudes[i] - ranges[i] - topex);
      }
    }
  }
}
