package org.snapaltimetry.cli.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.internal.rads.RadsFiles;
import org.snapaltimetry.io.internal.sentinel3.AgencyEstimates;
import org.snapaltimetry.job.internal.batch.InputFinder;
import org.snapaltimetry.job.internal.batch.LocalRunner;
import org.snapaltimetry.job.internal.run.Job;
import org.snapaltimetry.job.internal.run.LocalPaths;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "rads",
    mixinStandardHelpOptions = true,
    description = "Merge L2 products into RADS pass files. A second run adds to what is there.")
final class RadsCommand implements Callable<Integer> {
  private static final String PASS_FILE = "\\w\\wp\\d{4}c\\d{3}\\.nc";

  /** Bounds the memory of warnings that name counts, which differ from input to input. */
  private static final int MAX_REMEMBERED = 1000;

  private final Terminal terminal;
  private final Set<String> warned = new HashSet<>();
  private final Set<String> granules = new HashSet<>();

  @CommandLine.Spec CommandLine.Model.CommandSpec spec;

  @Parameters(
      paramLabel = "L2",
      arity = "1..*",
      description = "L2 products, ours or an agency's, or folders and lists of them as for batch.")
  List<String> inputs;

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "The data root, as in FOLDER/3a/a/c098/3ap0427c098.nc. It is made if need be.")
  Path folder;

  @CommandLine.Option(names = "--include-waveforms", description = "Write the waveforms too.")
  boolean waveforms;

  @CommandLine.Option(
      names = "--branch",
      paramLabel = "NAME",
      description = "Write to 3a.NAME and so on, apart from RADS's own data in the same root.")
  String branch = "";

  RadsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (!branch.matches("[A-Za-z0-9_]{0,20}")) {
      throw new CommandLine.ParameterException(
          spec.commandLine(), "--branch takes up to 20 letters, digits and underscores");
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new AltimetryException(folder + ": it is a file, and rads writes into a folder");
    }
    List<String> products =
        newestFirst(
            new InputFinder(inputs, file -> file.toFile().getName().matches(PASS_FILE)).names());
    int failed = 0;
    for (int i = 0; i < products.size(); i++) {
      failed += merged(products.get(i), "[" + (i + 1) + "/" + products.size() + "] ") ? 0 : 1;
    }
    terminal.print(
        "inputs",
        (products.size() - failed) + " merged" + (failed > 0 ? ", " + failed + " failed" : ""));
    if (failed < products.size()) {
      terminal.print(
          "note",
          "mss_dtu15, tide_ocean_fes14 and their like hold the inputs' models: see each source attribute");
    }
    return failed > 0 ? Main.FAILURE : 0;
  }

  /** Of two processings of a granule the later file wins, in whatever order they are given. */
  private static List<String> newestFirst(List<String> products) {
    Map<String, Long> times = new HashMap<>();
    products.forEach(product -> times.put(product, new File(product).lastModified()));
    return products.stream()
        .sorted(
            Comparator.<String, Long>comparing(times::get)
                .reversed()
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  private static String outcome(RadsFiles.Written file) {
    if (!file.taken()) {
      return "gave_way ";
    }
    return file.changed() ? "wrote " : "up_to_date ";
  }

  private boolean merged(String product, String count) {
    try (Track track = Products.open(LocalPaths.of(product))) {
      RadsFiles files = new RadsFiles(AgencyEstimates.of(track, LocalPaths.of(product)), waveforms);
      try {
        files.mergeInto(
            folder, branch, granules, file -> terminal.print(count + outcome(file) + file.path()));
      } finally {
        files.warnings().forEach(warning -> warn(product, warning));
      }
      return true;
    } catch (AltimetryException e) {
      String own = product + ": ";
      terminal.error(e.getMessage().startsWith(own) ? e.getMessage() : own + e.getMessage());
    } catch (RuntimeException e) {
      terminal.error(product + ": a fault in the program; please report it: " + e);
    } catch (OutOfMemoryError e) {
      terminal.error(product + ": " + Job.outOfMemory(LocalRunner.HEAP_SETTING));
    }
    return false;
  }

  /** Each warning the first time that it comes. */
  private void warn(String product, String warning) {
    if (warned.size() < MAX_REMEMBERED ? warned.add(warning) : !warned.contains(warning)) {
      terminal.warn(product + ": " + warning);
    }
  }
}
