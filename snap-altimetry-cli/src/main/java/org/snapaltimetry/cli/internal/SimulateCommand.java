package org.snapaltimetry.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.simulate.EchoSimulator;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.io.internal.cryosat.Characterisation;
import org.snapaltimetry.io.internal.cryosat.FbrWriter;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Output;
import org.snapaltimetry.io.internal.output.OutputKind;
import org.snapaltimetry.io.internal.sentinel3.L1aWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    sortOptions = false,
    description = "Write the raw echoes of a known sea as a Sentinel-3 L1A or a CryoSat-2 FBR.")
final class SimulateCommand implements Runnable {
  private static final Pattern UNIT = Pattern.compile("_(M_PER_KM|M_PER_S|M|KM|DB|DEG|S)$");
  private static final Set<Scene.Quantity> ALWAYS_TOLD =
      EnumSet.of(Scene.Quantity.SSH_M, Scene.Quantity.SWH_M, Scene.Quantity.SIGMA0_DB);

  /** Every burst sees the same ones, so it takes more of them to make a sea. */
  private static final int COHERENT_SCATTERERS = 200_000;

  private final Terminal terminal;

  @Spec CommandSpec spec;

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write: .nc for Sentinel-3, .DBL for CryoSat-2.")
  Path output;

  @CommandLine.Option(
      names = "--mission",
      paramLabel = "NAME",
      description = "sentinel-3a, sentinel-3b or cryosat-2. Default: by the output's extension.")
  Optional<String> mission = Optional.empty();

  @CommandLine.Option(
      names = "--bursts",
      paramLabel = "N",
      description = "Length of the track, at about 80 bursts a second. Default: 1000.")
  Optional<Integer> bursts = Optional.empty();

  @CommandLine.Option(
      names = "--scatterers",
      paramLabel = "N",
      description =
          "Sea scatterers for each burst; 0 leaves the targets alone. Default: 20000, or "
              + COHERENT_SCATTERERS
              + " in a coherent scene.")
  Optional<Integer> scatterers = Optional.empty();

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same file. Default: 1.")
  Optional<Long> seed = Optional.empty();

  @CommandLine.Option(
      names = "--target",
      paramLabel = "ALONG,ACROSS,HEIGHT,RCS",
      description =
          "A bright point: metres from the first burst's nadir and above the sea, and its cross"
              + " section in dB relative to 1 m2. May be repeated.")
  List<String> targets = new ArrayList<>();

  @CommandLine.Option(
      names = "--coherent",
      description = "Keep the scatterers in place and the echoes in phase, for --chain ffsar.")
  boolean coherent;

  @CommandLine.Option(
      names = "--canal",
      paramLabel = "ALONG,WIDTH,LENGTH,ANGLE,HEIGHT,SIGMA0",
      description =
          "A strip of water in a coherent scene: metres from the first burst's nadir, its size in metres, degrees from a square crossing, metres above the sea, and dB. May be repeated.")
  List<String> canals = new ArrayList<>();

  @CommandLine.Option(
      names = "--cal-file",
      paramLabel = "FILE",
      description =
          "ESA's CryoSat-2 characterisation file: the receiver gets the errors that it removes.")
  Optional<Path> calFile = Optional.empty();

  @CommandLine.Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  Optional<Integer> threads = Optional.empty();

  @CommandLine.Mixin OverwriteOption overwrite = new OverwriteOption();

  private SimulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  static CommandLine create(Terminal terminal) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(new SimulateCommand(terminal));
    ArgGroupSpec.Builder section = ArgGroupSpec.builder().heading("%nScene%n").validate(false);
    for (Scene.Quantity quantity : Scene.Quantity.values()) {
      Matcher unit = UNIT.matcher(quantity.name());
      section.addArg(
          OptionSpec.builder(optionName(quantity))
              .type(Double.class)
              .paramLabel(unit.find() ? unit.group(1).replace("_PER_", "/") : "X")
              .description(
                  quantity.description() + " Default: " + Catalogue.number(quantity.defaultValue()))
              .build());
    }
    return new CommandLine(spec.addArgGroup(section.build()));
  }

  private static String optionName(Scene.Quantity quantity) {
    String name = UNIT.matcher(quantity.name()).replaceFirst("");
    return "--" + name.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public void run() {
    Scene scene = scene();
    boolean cryosat = scene.mission() == Mission.CRYOSAT_2;
    Output place =
        new Door(calFile.stream().toList(), overwrite.given)
            .admit(output, cryosat ? OutputKind.SIMULATED_FBR : OutputKind.SIMULATED_L1A);
    ProgressBar bar = new ProgressBar(terminal, "bursts");
    Workers workers = threads.map(Workers::of).orElseGet(Workers::allCores);
    try (Track track = EchoSimulator.bursts(scene, workers)) {
      if (cryosat) {
        place.write(draft -> FbrWriter.write(track, draft, bar::show));
      } else {
        place.write(draft -> L1aWriter.write(track, draft, bar::show));
      }
    }
    terminal.print("output", output.toString());
    terminal.print("mission", scene.mission().title());
    terminal.print("bursts", String.valueOf(scene.bursts()));
    terminal.print("seed", String.valueOf(scene.seed()));
    for (Scene.Quantity quantity : Scene.Quantity.values()) {
      if (ALWAYS_TOLD.contains(quantity) || scene.get(quantity) != quantity.defaultValue()) {
        terminal.print(
            quantity.name().toLowerCase(Locale.ROOT), Catalogue.number(scene.get(quantity)));
      }
    }
    targets.forEach(target -> terminal.print("target", target));
    canals.forEach(canal -> terminal.print("canal", canal));
    if (scene.isCoherent()) {
      terminal.print("coherent", "yes");
    }
  }

  private Scene scene() {
    Scene scene = Scene.of(mission()).withTargets(targets.stream().map(this::target).toList());
    if (coherent || !canals.isEmpty()) {
      scene =
          scene
              .withCoherence()
              .withCanals(canals.stream().map(this::canal).toList())
              .withScatterers(COHERENT_SCATTERERS);
    }
    scene = bursts.map(scene::withBursts).orElse(scene);
    scene = scatterers.map(scene::withScatterers).orElse(scene);
    scene = seed.map(scene::withSeed).orElse(scene);
    for (Scene.Quantity quantity : Scene.Quantity.values()) {
      Double given = spec.findOption(optionName(quantity)).getValue();
      if (given != null) {
        scene = scene.with(quantity, given);
      }
    }
    if (calFile.isPresent() && scene.mission() != Mission.CRYOSAT_2) {
      throw new ParameterException(spec.commandLine(), "--cal-file is for CryoSat-2 alone");
    }
    return calFile.map(Characterisation::read).map(scene::withCalibration).orElse(scene);
  }

  private Mission mission() {
    String name =
        mission.orElse(OutputKind.SIMULATED_FBR.isNamedBy(output) ? "cryosat-2" : "sentinel-3a");
    return switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
      case "sentinel3", "sentinel3a", "s3", "s3a" -> Mission.SENTINEL_3A;
      case "sentinel3b", "s3b" -> Mission.SENTINEL_3B;
      case "cryosat", "cryosat2", "cs2" -> Mission.CRYOSAT_2;
      default ->
          throw new ParameterException(
              spec.commandLine(),
              "--mission '" + name + "': must be sentinel-3a, sentinel-3b or cryosat-2");
    };
  }

  private Scene.Target target(String text) {
    double[] parts = numbers("--target", text, 4, "four numbers, as in 9000,0,0,60");
    return new Scene.Target(parts[0], parts[1], parts[2], parts[3]);
  }

  private Scene.Canal canal(String text) {
    double[] parts = numbers("--canal", text, 6, "six numbers, as in 9000,30,400,0,0,30");
    return new Scene.Canal(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
  }

  private double[] numbers(String option, String text, int count, String wanted) {
    String number = "\\s*[-+]?\\d{1,9}(\\.\\d*)?\\s*";
    if (!text.matches("(" + number + ",){" + (count - 1) + "}" + number)) {
      throw new ParameterException(
          spec.commandLine(), option + " '" + text + "': must be " + wanted);
    }
    return Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
