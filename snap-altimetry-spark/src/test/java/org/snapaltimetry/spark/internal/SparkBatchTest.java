package org.snapaltimetry.spark.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.cli.internal.Main;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.Products;

/** Submits the packaged jar to a cluster of separate executor processes on loopback. */
public class SparkBatchTest {
  private static final Path JAR = Path.of("target/altimetry-spark.jar").toAbsolutePath();
  private static final Path SAMPLE = Path.of("../testdata/sentinel3_sea.zip").toAbsolutePath();
  private static final List<String> PASSES = List.of("a", "b", "c", "d");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final List<Process> started = new ArrayList<>();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  @After
  public void endWhatWasStarted() {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  @Test(timeout = 600_000)
  public void lostExecutorsCostNoOutputAndChangeNoValue() throws Exception {
    installSpark();
    Path in = folder.newFolder("in").toPath();
    folder.newFolder("out");
    for (String pass : PASSES) {
      Files.copy(SAMPLE, in.resolve(pass + ".zip"));
    }
    Files.writeString(in.resolve("e.nc"), "not a product");
    // Relative to the driver's folder, which is not the executors'.
    Files.writeString(file("constants.cfg"), "antenna_gain_db = 42\n");
    String options = "--instrument-file constants.cfg --range-bias 0.25";

    Process driver = submit("local-cluster[2,1,512]", "in -o out " + options);
    while (driver.isAlive()
        && outputs().stream().noneMatch(name -> name.matches(".*_L2.*\\.part"))) {
      Thread.sleep(5);
    }
    driver.children().toList().forEach(ProcessHandle::destroyForcibly);
    String said = saidBy(driver, 1);

    assertTrue(said, said.contains("ExecutorLostFailure"));
    assertTrue(said, said.contains("e.nc: not a Sentinel-3"));
    assertEquals(
        List.of(".altimetry-batch", "a_L2.nc", "b_L2.nc", "c_L2.nc", "d_L2.nc", "report.csv"),
        outputs());
    assertEquals(1 + 5, Files.readAllLines(file("out/report.csv")).size());

    saidBy(commandLine("process in/a.zip -o direct.nc " + options), 0);
    Table expected = read(file("direct.nc"));
    for (String pass : PASSES) {
      Table actual = read(file("out/" + pass + "_L2.nc"));
      assertEquals(expected.fields(), actual.fields());
      for (Field field : expected.fields()) {
        assertArrayEquals(field.id(), expected.scalars(field), actual.scalars(field), 0);
      }
    }
    String again = saidBy(commandLine("batch in -o out " + options), 1);
    assertTrue(again, again.contains("4 up_to_date, 1 failed"));
  }

  @Test(timeout = 600_000)
  public void aTaskThatDoesNotSeeItsInputIsTriedAgainAndAtLastFailsAlone() throws Exception {
    installSpark();
    Path in = folder.newFolder("in").toPath();
    for (String pass : List.of("back", "gone", "here")) {
      Files.copy(SAMPLE, in.resolve(pass + ".zip"));
    }
    Process driver = submit("local[1,3]", "in -o out --chain rdsar");
    awaitSaid(driver, "Running Spark version");
    Files.move(in.resolve("back.zip"), file("away.zip"));
    Files.delete(in.resolve("gone.zip"));
    awaitSaid(driver, "back.zip: this executor does not see it");
    Files.move(file("away.zip"), in.resolve("back.zip"));
    String said = saidBy(driver, 1);
    assertTrue(said, said.contains("error: in/gone.zip: no such file"));
    assertTrue(said, said.contains("2 processed, 1 failed"));

    String again = saidBy(submit("local", "in -o out --chain rdsar"), 0);
    assertTrue(again, again.contains("2 up_to_date") && again.contains("Running Spark version"));
  }

  @Test
  public void sparksSettingsGiveTheThreadsAndTheAttempts() {
    assertEquals(1, SparkBatch.threads(new SparkConf(false).set("spark.task.cpus", "0.5")));
    assertEquals(3, SparkBatch.threads(new SparkConf(false).set("spark.task.cpus", "3")));
    Map.of("local", 1, "local[*]", 1, "local[*, 3]", 3, "local-cluster[2,1,512]", 4, "yarn", 4)
        .forEach(
            (master, attempts) ->
                assertEquals(
                    master,
                    (int) attempts,
                    SparkBatch.attempts(new SparkConf(false).setMaster(master))));
  }

  private void awaitSaid(Process driver, String words) throws Exception {
    while (driver.isAlive() && !Files.readString(file("said.log")).contains(words)) {
      Thread.sleep(5);
    }
  }

  /** Lays Spark's jars out as its distribution does, without any of ours. */
  private void installSpark() throws IOException {
    Path jars = folder.newFolder("spark", "jars").toPath();
    int count = 0;
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar") && !jar.getFileName().toString().startsWith("snap-altimetry")) {
        Files.createSymbolicLink(jars.resolve(count++ + "-" + jar.getFileName()), jar);
      }
    }
    Files.createFile(file("spark/RELEASE"));
  }

  private Process submit(String master, String arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("-cp", file("spark/jars") + File.separator + "*"));
    command.addAll(
        words(
            org.apache.spark.launcher.JavaModuleOptions.defaultModuleOptions()
                + " -XX:TieredStopAtLevel=1 org.apache.spark.deploy.SparkSubmit"
                + (" --master " + master)
                + " --conf spark.executor.memory=512m"
                + " --conf spark.ui.enabled=false --conf spark.driver.host=127.0.0.1"
                + " --conf spark.driver.bindAddress=127.0.0.1"
                + " --conf spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1"));
    command.add(JAR.toString());
    command.addAll(words(arguments));
    return java(command);
  }

  private Process commandLine(String arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("-cp", JAR.toString(), Main.class.getName()));
    command.addAll(words(arguments));
    return java(command);
  }

  private Process java(List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.getRoot())
            .redirectErrorStream(true)
            .redirectOutput(file("said.log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME", file("spark").toString(),
                "SPARK_SCALA_VERSION", "2.12",
                "SPARK_LOCAL_DIRS", file("spark").toString(),
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME", "127.0.0.1"));
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private String saidBy(Process process, int expectedStatus) throws Exception {
    int status = process.waitFor();
    String said = Files.readString(file("said.log"));
    assertEquals(said, expectedStatus, status);
    return said;
  }

  private List<String> outputs() {
    return Arrays.stream(file("out").toFile().list()).sorted().toList();
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private static Table read(Path product) {
    try (Track track = Products.open(product)) {
      return track.records(0, track.size());
    }
  }
}
