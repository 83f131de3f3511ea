package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.SideFiles;

/** Every finding that touches a value has a remedy, and the manual lists them all. */
public class FindingsTest {
  private static final String REGENERATE =
      "mvn test -pl snap-altimetry-cli -am -Dtest=FindingsTest -Daltimetry.regenerate=true";
  private static final String HEAD =
"""
# Findings

Whatever we know against a value is a finding: a warning with a code, in the attributes `warnings` and `warning_codes`. One that
touches a value has a remedy. A [flag](output.md#quality-flags) that is named here is set on those estimates along the whole track,
and goes when the finding does. Other flags go on the records concerned.

This page is made from the codes, and a test keeps the two equal. To remake it:

    %s

| Code | Meaning | Touches | Remedy |
|---|---|---|---|
""";
  private static final Map<Estimate, String> NAMES =
      Map.of(Estimate.HEIGHT, "heights", Estimate.WAVES, "waves", Estimate.BACKSCATTER, "sigma0");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aCodeHasARemedyIfAndOnlyIfItTouchesAValue() {
    for (Concern concern : Concern.values()) {
      assertEquals(
          concern.id(),
          Estimate.ALL.stream().anyMatch(concern::touches),
          concern.remedy() != Concern.Remedy.NONE);
    }
  }

  @Test
  public void eachFlaggingCodeFlagsItsEstimatesAndNoOthersUntilItGoes() {
    Path sea = folder.getRoot().toPath().resolve("sea.nc");
    Run.process(Run.CRYOSAT, sea, "--chain rdsar");
    try (Track clean = Products.open(sea)) {
      for (Concern concern : Concern.values()) {
        Track doubted = finished(clean, clean.header().with(concern, "for the test"));
        Table records = doubted.records(0, 1);
        Table again = finished(doubted, doubted.header().without(concern)).records(0, 1);
        for (Estimate estimate : Estimate.ALL) {
          assertEquals(concern.id(), concern.flagOf(estimate), estimate.flags(records, 0));
          assertEquals(concern.id(), 0, estimate.flags(again, 0) & QualityFlag.FINDINGS);
        }
        assertEquals(
            concern.id(),
            concern == Concern.GUESSED_WINDOW,
            Double.isNaN(records.get(Field.SWH, 0)));
      }
    }
  }

  private static Track finished(Track l2, Header header) {
    return Processing.apply(
        Step.SEA_LEVEL,
        LazyTrack.relabel(l2, header, l2.columns()),
        Settings.defaults(),
        new SideFiles(),
        Workers.of(1));
  }

  @Test
  public void noWarningOfOursLacksItsCode() throws IOException {
    try (Stream<Path> files = Files.walk(Run.ROOT)) {
      for (Path source :
          files
              .filter(
                  path ->
                      path.toString()
                          .replace('\\', '/')
                          .matches(".*/snap-altimetry-(core|io|reader|op)/src/main/.*\\.java"))
              .toList()) {
        assertFalse(source.toString(), Files.readString(source).contains(".withWarning("));
      }
    }
  }

  @Test
  public void thePageIsTheList() throws IOException {
    Path page = Run.ROOT.resolve("docs/findings.md");
    String text =
        HEAD.formatted(REGENERATE)
            + Stream.of(Concern.values()).map(FindingsTest::row).collect(Collectors.joining());
    if (Boolean.getBoolean("altimetry.regenerate")) {
      Files.writeString(page, text);
    }
    assertEquals("run " + REGENERATE, text, Files.readString(page).replace("\r\n", "\n"));
  }

  private static String row(Concern concern) {
    int mask = Estimate.ALL.stream().mapToInt(concern::flagOf).max().orElseThrow();
    String flag =
        Stream.of(QualityFlag.values())
            .filter(each -> each.mask() == mask)
            .map(each -> " `" + each.id() + "`")
            .collect(Collectors.joining());
    String remedy = concern.remedy().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return "| `%s` | %s | %s | %s |\n"
        .formatted(
            concern.id(),
            concern.meaning(),
            Estimate.ALL.stream()
                .filter(concern::touches)
                .map(NAMES::get)
                .collect(Collectors.joining(", ")),
            remedy + flag);
  }
}
