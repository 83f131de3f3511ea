package org.snapaltimetry.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Goes through the usual jobs once, while the launcher has Java list the classes that they load.
 * Later runs map those classes from an archive.
 */
public final class Rehearsal {
  /** The samples are small and not of every product, so the readers are listed whole. */
  private static final List<String> LISTED_WHOLE =
      List.of(
          "org/snapaltimetry/core/", "org/snapaltimetry/io/", "io/jhdf/", "com/fulcrumgenomics/");

  private static final String CLASS = ".class";

  private Rehearsal() {}

  /** The arguments are the folder of the samples and a folder to write in. */
  public static void main(String[] args) throws IOException {
    String sentinel3 = Path.of(args[0], "sentinel3_sea.zip").toString();
    String cryosat = Path.of(args[0], "cryosat2_sea.zip").toString();
    String netcdf4 = Path.of(args[0], "sentinel3_netcdf4.nc").toString();
    String waveforms = Path.of(args[1], "l1b.nc").toString();
    String estimates = Path.of(args[1], "l2.nc").toString();
    Terminal terminal = Terminal.standard();
    Main.run(terminal, "l1b", sentinel3, "-o", waveforms);
    Main.run(terminal, "process", waveforms, "-o", estimates, "--preset", "coastal");
    Main.run(terminal, "process", cryosat, "-o", estimates, "--chain", "rdsar");
    Main.run(terminal, "process", netcdf4, "-o", estimates, "--chain", "rdsar");
    Main.run(terminal, "info", estimates);
    Main.run(terminal, "process", "--help");
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.endsWith(CLASS) && LISTED_WHOLE.stream().anyMatch(name::startsWith)) {
          load(name.substring(0, name.length() - CLASS.length()).replace('/', '.'));
        }
      }
    }
  }

  private static void load(String name) {
    try {
      Class.forName(name, false, Rehearsal.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError optional) {
      // It needs a library that we leave out, so no run can load it either.
    }
  }
}
