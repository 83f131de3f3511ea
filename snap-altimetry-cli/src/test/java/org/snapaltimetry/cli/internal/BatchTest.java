package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.OutputKind;

/** Batches of short simulated seas, rerun, killed and short of room. */
public class BatchTest {
  private static final String PRODUCT =
      "S3A_SR_1_SRA_A__20230218T014642_20230218T023642_20230315T101010_3000_095_288______MAR_O_NT_005";
  private static final String QUICK = "--chain rdsar";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Path sea(String name, String options) throws IOException {
    Files.createDirectories(file(name).getParent());
    Run.ok("simulate --bursts 12 --scatterers 2000 -o", file(name), options);
    return file(name);
  }

  private Run batch(Object... arguments) {
    return Run.of(
        Stream.concat(Stream.of("batch -o", file("out"), QUICK), Stream.of(arguments)).toArray());
  }

  private List<String> outputs() {
    return Run.names(file("out")).stream().filter(name -> name.matches("[^.].*_L2\\..*")).toList();
  }

  private List<String> statuses() throws IOException {
    return Files.readAllLines(file("out/report.csv")).stream()
        .skip(1)
        .map(row -> row.split(",")[1])
        .toList();
  }

  private void assertRerun(String expected, Object... arguments) throws IOException {
    Run run = batch(arguments);
    assertEquals(run.err(), List.of(expected.split(" ")), statuses());
  }

  @Test
  public void inputsOfOneNameGetOutputsOfTheirOwnWithTheValuesOfProcess() throws IOException {
    Path one = sea("in/a/pass/measurement_l1a.nc", "--ssh 1");
    Path other = sea("in/b/pass/measurement_l1a.nc", "--ssh 2");
    assertEquals(0, batch(file("in")).status());
    assertEquals(2, outputs().size());
    String tagged = outputs().stream().filter(name -> !name.equals("pass_L2.nc")).findAny().get();
    Run.assertSameEstimates(
        Run.process(one, file("1.nc"), QUICK), Run.read(file("out/pass_L2.nc")));
    Run.assertSameEstimates(
        Run.process(other, file("2.nc"), QUICK), Run.read(file("out/" + tagged)));
    assertRerun("up_to_date up_to_date", other, one);
    assertRerun("up_to_date", other);
  }

  @Test
  public void aLaterRunLeavesTheOutputOfANamesakeAlone() throws IOException {
    batch(sea("a/pass.nc", "--ssh 1"));
    batch(sea("b/pass.nc", "--ssh 2"));
    assertEquals(2, outputs().size());
    assertEquals(1, Run.mean(Run.read(file("out/pass_L2.nc")), Field.SSH_UNCORRECTED), 0.3);
  }

  @Test
  public void aBadInputFailsAlone() throws IOException {
    sea("in/a.nc", "");
    Files.writeString(file("in/b.nc"), "not a product");
    Files.writeString(file("in/notes.md"), "passed over");
    sea("in/c.DBL", "");
    Run run = batch(file("in"), file("absent.zip"));
    assertEquals(Main.FAILURE, run.status());
    assertEquals(List.of("processed", "failed", "processed", "failed"), statuses());
    assertEquals(List.of("a_L2.nc", "c_L2.nc"), outputs());
    assertTrue(run.err(), run.err().contains("error: " + file("in/b.nc") + ": not a Sentinel-3"));
    String report = Files.readString(file("out/report.csv"));
    assertTrue(
        report, report.contains("a_L2.nc,3,3,Sentinel-3A") && report.contains("no such file"));
  }

  @Test
  public void aSecondRunRedoesOnlyWhatIsMissingOrChanged() throws IOException {
    Path in = sea("in/a.nc", "").getParent();
    sea("in/b.nc", "--seed 2");
    assertRerun("processed processed", in);
    assertRerun("up_to_date up_to_date", in, "--threads 1 --preset ocean --stride 1");
    Files.delete(file("out/a_L2.nc"));
    assertRerun("processed up_to_date", in);
    Files.write(file("out/b_L2.nc"), new byte[9]);
    assertRerun("up_to_date processed", in);
    sea("in/a.nc", "--seed 3");
    assertRerun("processed up_to_date", in);
    assertRerun("processed processed", in, "--average-rate 1");
    Path constants = Files.writeString(file("constants.cfg"), "antenna_gain_db = 42\n");
    assertRerun("processed processed", in, "--instrument-file", constants);
    assertRerun("up_to_date up_to_date", in, "--instrument-file", constants);
    Files.writeString(constants, "antenna_gain_db = 43\n");
    assertRerun("processed processed", in, "--instrument-file", constants);
  }

  @Test
  public void aPassThatMissesTheRegionIsNoFailure() throws IOException {
    sea("in/a.nc", "--longitude -30");
    sea("in/b.nc", "--longitude 100");
    for (String first : List.of("processed", "up_to_date")) {
      assertEquals(0, batch(file("in"), "--region -40,30,-20,40 --format csv").status());
      assertEquals(List.of(first, "nothing_selected"), statuses());
    }
    assertEquals(List.of("a_L2.csv"), outputs());
  }

  @Test
  public void aProductGivenAsFolderAndAsZipIsProcessedOnce() throws IOException {
    String member = PRODUCT + ".SEN3/measurement_l1a.nc";
    Path data = sea("in/" + member, "");
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(file("in/download.zip")))) {
      zip.putNextEntry(new ZipEntry(member));
      Files.copy(data, zip);
    }
    assertRerun("processed duplicate duplicate", file("in"), data);
    batch(file("in/download.zip"));
    assertEquals(List.of(PRODUCT + "_L2.nc"), outputs());
  }

  @Test
  public void aListMayComeFromWindows() throws IOException {
    sea("in/a b.nc", "");
    String text = "\uFEFF# passes\r\n\"a b.nc\"\r\n\r\n" + sea("c.nc", "") + "\r\n";
    Path list = Files.writeString(file("in/list.txt"), text, StandardCharsets.UTF_16LE);
    assertRerun("processed processed", list);
    assertRerun("up_to_date up_to_date", Path.of("@" + list));
  }

  @Test
  public void outputsAmongTheInputsAreNotTakenForInputs() throws IOException {
    sea("out/a.nc", "");
    assertRerun("processed", file("out"));
    assertRerun("up_to_date", file("out"));
  }

  @Test
  public void mixedBaselinesAreWarnedOfOnEveryRun() throws IOException {
    Run.ok("l1b", sea("a.nc", ""), QUICK, "-o", file("b.nc"));
    try (Track track = Products.open(file("b.nc"))) {
      Header older = track.header().withNote(Header.BASELINE, "004");
      Products.write(LazyTrack.relabel(track, older, track.columns()), file("c.nc"), Progress.NONE);
    }
    assertFalse(batch(file("a.nc"), file("b.nc")).err().contains("mixed"));
    batch(file("a.nc"), file("c.nc")).assertWarnedOnce("mixed baselines (004, ");
    batch(file("a.nc"), file("c.nc")).assertWarnedOnce("mixed baselines (004, ");
  }

  private double height(String output) {
    return Run.mean(Run.read(file("out/" + output)), Field.SSH_UNCORRECTED);
  }

  @Test
  public void aUsersFilesInTheFolderAreKeptUnlessTheUserAgrees() throws IOException {
    Path input = sea("a.nc", "");
    Path report = Files.writeString(folder.newFolder("out").toPath().resolve("report.csv"), "mine");
    Run.process(input, file("out/a_L2.nc"), QUICK, "--range-bias 5");
    double mine = height("a_L2.nc");
    batch(input).assertRefused(report, "--overwrite");
    assertEquals("mine", Files.readString(report));
    Files.delete(report);
    assertRerun("failed", input);
    assertTrue(Files.readString(report).contains("--overwrite"));
    assertEquals(mine, height("a_L2.nc"), 0);
    assertRerun("processed", input, "--overwrite");
    assertEquals(20, height("a_L2.nc"), 0.3);
  }

  @Test
  public void anOutputThatTheUserHasChangedIsSetAside() throws IOException {
    Path input = sea("a.nc", "");
    batch(input);
    Files.writeString(file("out/a_L2.nc"), "my work");
    batch(input).assertWarnedOnce(".superseded/a_L2.nc");
    assertEquals("my work", Files.readString(file("out/.superseded/a_L2.nc")));
    assertEquals(20, height("a_L2.nc"), 0.3);
  }

  @Test
  public void aReportThatTheRunReadsIsKept() throws IOException {
    Path input = sea("a.nc", "");
    Path report =
        Files.writeString(folder.newFolder("out").toPath().resolve("report.csv"), input + "\n");
    batch(input, "--overwrite --orbit-file", report).assertRefused(report, "an input");
    batch(Path.of("@" + report), "--overwrite").assertRefused(report, "an input");
    assertEquals(input + "\n", Files.readString(report));
  }

  @Test
  public void productsThatTakeTurnsUnderOneNameEachKeepAnOutput() throws IOException {
    assertRerun("processed", sea("product.nc", "--ssh 1"));
    assertRerun("processed", sea("product.nc", "--ssh 2 --mission s3b"));
    assertRerun("processed", sea("product.nc", "--ssh 3 --mission s3b --longitude 100"));
    assertArrayEquals(
        new double[] {1, 2, 3},
        outputs().stream().mapToDouble(this::height).sorted().toArray(),
        0.3);
    assertEquals(1, height("product_L2.nc"), 0.3);
    assertRerun("processed", sea("product.nc", "--ssh 1"));
    assertEquals(3, outputs().size());
    assertFalse(Files.exists(file("out/.superseded")));
  }

  @Test
  public void anOutputOfOtherOptionsIsSetAsideWhenItsInputGivesNone() throws IOException {
    Path input = sea("a.nc", "--longitude -30");
    batch(input, "--range-bias 0.5");
    byte[] biased = Files.readAllBytes(file("out/a_L2.nc"));
    assertEquals(0, batch(input, "--region 10,10,11,11").status());
    assertEquals(List.of(), outputs());
    Run.of("rads", file("out"), "-o", file("rads")).assertRefused("no product found");
    assertRerun("processed", input);
    assertRerun("failed", input, "--retracker samosa");
    assertEquals(List.of(), outputs());
    assertEquals(List.of("2_a_L2.nc", "a_L2.nc"), Run.names(file("out/.superseded")));
    assertArrayEquals(biased, Files.readAllBytes(file("out/.superseded/a_L2.nc")));
  }

  @Test
  public void anOutputOutlivesItsInput() throws IOException {
    Path input = sea("a.nc", "");
    batch(input);
    Files.delete(input);
    batch(input).assertWarnedOnce("left from an earlier run");
    assertEquals(List.of("a_L2.nc"), outputs());
  }

  @Test
  public void aBatchLeavesTheDraftOfAnotherRunAlone() throws IOException {
    Path input = sea("a.nc", "");
    new Door(List.of(), false)
        .admit(folder.newFolder("out").toPath().resolve("mine.nc"), OutputKind.NETCDF)
        .write(
            draft -> {
              Files.writeString(draft, "whole");
              assertRerun("processed", input);
            });
    assertEquals("whole", Files.readString(file("out/mine.nc")));
  }

  @Test
  public void theReportNamesFilesAsTheyWereGiven() throws Exception {
    sea("in/a.nc", "");
    Files.writeString(file("in/b.nc"), "not a product");
    sea("in/c.nc", "");
    Files.writeString(folder.newFolder("out").toPath().resolve("c_L2.nc"), "mine");
    Files.writeString(file("bad.cfg"), "no constant");
    start("cd '" + folder.getRoot() + "'; ", "batch in in/a.nc -o out --instrument-file bad.cfg")
        .waitFor();
    String report = Files.readString(file("out/report.csv"));
    assertEquals(List.of("failed", "failed", "failed", "duplicate"), statuses());
    for (String name : List.of("\"in/b.nc\"", "bad.cfg: ", "\"out/c_L2.nc: ", "as in/a.nc")) {
      assertTrue(report, report.contains(name));
    }
    assertFalse(report, report.contains(folder.getRoot().getName()));
  }

  @Test
  public void aNameThatIsNoPathHereFailsAlone() throws Exception {
    assumeTrue("macOS spells every name", System.getProperty("os.name").equals("Linux"));
    sea("in/a.nc", "");
    String prefix =
        "cd '" + file("in") + "'; n=$(printf 'Troms\\303\\270.nc'); cp a.nc $n; set -- \"$@\" $n; ";
    start(prefix + "export LC_ALL=POSIX; ", "batch -o ../out", QUICK, ". s3a://bucket/b.nc")
        .waitFor();
    // This process may be unable to spell it too.
    new ProcessBuilder("/bin/sh", "-c", "rm Troms*")
        .directory(file("in").toFile())
        .start()
        .waitFor();
    assertEquals(List.of("failed", "processed", "failed", "failed"), statuses());
    List<String> rows = Files.readAllLines(file("out/report.csv"));
    assertTrue(rows.get(1), rows.get(1).contains("locale") && rows.get(4).contains("locale"));
    assertTrue(rows.get(3), rows.get(3).contains("only local files"));
  }

  private Process start(String shellPrefix, Object... arguments) throws IOException {
    assumeTrue("needs a Unix shell", Files.isExecutable(Path.of("/bin/sh")));
    List<String> command =
        new ArrayList<>(List.of("/bin/sh", "-c", shellPrefix + "exec \"$@\"", "sh"));
    command.addAll(
        Run.arguments(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:-UsePerfData -XX:TieredStopAtLevel=1",
            Path.of("-Djava.io.tmpdir=" + folder.newFolder()),
            Main.class.getName()));
    command.addAll(Run.arguments(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return builder.start();
  }

  private boolean hasPartialFile() {
    return Run.names(file("out")).stream().anyMatch(name -> name.endsWith(".part"));
  }

  @Test
  public void aKilledBatchIsFinishedByTheNextRun() throws Exception {
    Path in = folder.newFolder("in").toPath();
    folder.newFolder("out");
    for (String name : List.of("a", "b", "c")) {
      Files.copy(Run.SENTINEL_3, in.resolve(name + ".zip"));
    }
    Process process = start("", "batch", in, "-o", file("out"), QUICK, "--threads 1");
    while (process.isAlive() && (outputs().isEmpty() || !hasPartialFile())) {
      Thread.sleep(2);
    }
    process.destroyForcibly().waitFor();
    assertTrue(outputs().size() < 3);
    assertEquals(0, batch(in).status());
    assertEquals("up_to_date", statuses().get(0));
    assertEquals(
        List.of(".altimetry-batch", "a_L2.nc", "b_L2.nc", "c_L2.nc", "report.csv"),
        Run.names(file("out")));
    Table expected = Run.process(Run.SENTINEL_3, file("direct.nc"), QUICK);
    outputs().forEach(name -> Run.assertSameEstimates(expected, Run.read(file("out/" + name))));
  }

  /** A limit on the size of files fails a write as a full disk does, and needs no privilege. */
  @Test
  public void aWriteThatRunsOutOfRoomLeavesNoPartialFile() throws Exception {
    Path input = sea("a.nc", "");
    Process process = start("ulimit -f 8; ", "batch", input, "-o", file("out"), QUICK);
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(said, Main.FAILURE, process.waitFor());
    assertTrue(said, said.contains("a_L2.nc: cannot be written: "));
    assertEquals(List.of(".altimetry-batch", "report.csv"), Run.names(file("out")));
    assertRerun("processed", input);
  }

  @Test
  public void aFolderInUseIsRefused() throws IOException {
    Path input = sea("a.nc", "");
    batch(input);
    try (FileChannel other =
        FileChannel.open(file("out/.altimetry-batch/lock"), StandardOpenOption.WRITE)) {
      other.lock();
      batch(input).assertRefused("another batch");
    }
  }
}
