package org.snapaltimetry.nbm;

import static org.junit.Assert.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.Assume;

/** The gpt of the SNAP at SNAP_HOME, with the NBM installed in a user directory of its own. */
final class Gpt {
  static final Path NBM = Path.of(System.getProperty("nbm.file"));

  private static final String CLUSTER = "netbeans/";

  private final Path folder;
  private final Path userDirectory;

  /** Runs in the folder. Skips the calling test if there is no SNAP. */
  Gpt(Path folder) throws IOException {
    Assume.assumeTrue("SNAP_HOME is not set", System.getenv("SNAP_HOME") != null);
    this.folder = folder;
    userDirectory = folder.resolve("user");
    for (Map.Entry<String, byte[]> entry : unzip(Files.readAllBytes(NBM)).entrySet()) {
      if (entry.getKey().startsWith(CLUSTER)) {
        Path file = userDirectory.resolve("system/" + entry.getKey().substring(CLUSTER.length()));
        Files.createDirectories(file.getParent());
        Files.write(file, entry.getValue());
      }
    }
  }

  /** What gpt prints in a run that must succeed. */
  String run(String... arguments) throws IOException, InterruptedException {
    return run(true, arguments);
  }

  /** What gpt prints in a run that must fail. */
  String fail(String... arguments) throws IOException, InterruptedException {
    return run(false, arguments);
  }

  private String run(boolean succeeds, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getenv("SNAP_HOME"), "bin", "gpt").toString());
    command.add("-J-Dsnap.userdir=" + userDirectory);
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(output, succeeds, process.waitFor() == 0);
    return output;
  }

  static Map<String, byte[]> unzip(byte[] archive) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), zip.readAllBytes());
        }
      }
    }
    return files;
  }
}
