package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The options that the Unix launcher gives, as told by a stand-in for Java. */
public class LauncherTest {
  private static final String SHARED = "-XX:SharedArchiveFile=";

  /** Prints its arguments, and leaves an archive when it is asked for one. */
  private static final String JAVA =
      """
      #!/bin/sh
      case $* in
        *-XshowSettings*) echo "    java.home = ${0%/bin/java}" >&2 ;;
        *-Xshare:dump*) echo "$*" >new.jsa ;;
        *) printf '%s\\n' "$@" ;;
      esac
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    assertTrue(Files.writeString(file(name), text).toFile().setExecutable(true));
    return file(name);
  }

  @Before
  public void install() throws IOException {
    assumeTrue("needs a Unix shell", Files.isExecutable(Path.of("/bin/sh")));
    Path bin = Run.ROOT.resolve("snap-altimetry-cli/src/dist/bin");
    for (String script : Run.names(bin)) {
      write("a b/bin/" + script, Files.readString(bin.resolve(script)));
    }
    write("a b/lib/altimetry.jar", "classes");
    Files.createSymbolicLink(file("link"), Path.of("a b/bin/altimetry"));
    for (String home : List.of("one", "other")) {
      write(home + "/bin/java", JAVA);
      write(home + "/lib/modules", home);
    }
  }

  private List<String> options(String javaHome) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("/bin/sh", "link").directory(folder.getRoot()).redirectErrorStream(true);
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder.environment().put("JAVA_HOME", file(javaHome).toString());
    builder.environment().put("ALTIMETRY_CACHE", file("cache").toString());
    builder.environment().put("ALTIMETRY_WAIT_FOR_CACHE", "1");
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(said, 0, process.waitFor());
    return said.lines().toList();
  }

  private Optional<Path> archive(String javaHome) throws Exception {
    return options(javaHome).stream()
        .filter(option -> option.startsWith(SHARED))
        .map(option -> Path.of(option.substring(SHARED.length())))
        .findFirst();
  }

  private Path madeArchive(String javaHome) throws Exception {
    assertEquals(Optional.empty(), archive(javaHome));
    return archive(javaHome).orElseThrow();
  }

  @Test
  public void anArchiveThatOthersCanWriteIsPassedOver() throws Exception {
    Path archive = madeArchive("one");
    Files.setPosixFilePermissions(archive, PosixFilePermissions.fromString("rw-rw-rw-"));
    madeArchive("one");
    Files.setPosixFilePermissions(file("cache"), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertEquals(Optional.empty(), archive("one"));
    List<String> before = Run.names(file("cache"));
    options("other");
    assertEquals(before, Run.names(file("cache")));
  }

  @Test
  public void aShimGetsAnArchiveForEachJavaThatItStarts() throws Exception {
    write("shim/bin/java", "#!/bin/sh\nexec \"$PWD/$(cat version)/bin/java\" \"$@\"\n");
    write("version", "one");
    Path first = madeArchive("shim");
    write("version", "other");
    assertNotEquals(first, madeArchive("shim"));
  }

  @Test
  public void theArchiveIsMadeUnderANameWithoutTheJarsSpace() throws Exception {
    Path archive = madeArchive("one");
    assertTrue(Files.readString(archive).contains("-cp " + archive + ".jar "));
    assertTrue(Files.isSameFile(Path.of(archive + ".jar"), file("a b/lib/altimetry.jar")));
  }

  @Test
  public void openJ9GetsNoneOfHotSpotsOptions() throws Exception {
    folder.newFolder("one", "lib", "j9vm");
    assertEquals(
        List.of(
            "-Daltimetry.terminal=false",
            "-jar",
            file("a b/lib/altimetry.jar").toRealPath().toString()),
        options("one"));
  }
}
