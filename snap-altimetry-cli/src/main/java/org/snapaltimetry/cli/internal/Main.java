package org.snapaltimetry.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.io.internal.output.ConsentNeededException;
import org.snapaltimetry.job.internal.batch.LocalRunner;
import org.snapaltimetry.job.internal.batch.Runner;
import org.snapaltimetry.job.internal.run.Job;
import org.snapaltimetry.job.internal.run.LocalPaths;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The {@code altimetry} command. */
public final class Main {
  static final int FAILURE = 1;
  static final int USAGE = 2;

  static final List<String> COMMANDS =
      List.of("process", "l1b", "info", "compare", "series", "simulate", "batch", "rads");

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // No option has such a type, and picocli would load them all.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(Terminal.standard(), args));
  }

  /**
   * Runs {@code batch} with these arguments on another runner, and gives the exit status.
   *
   * @param heapSetting one that gives this process a larger heap
   */
  public static int batch(Runner runner, String heapSetting, String... args) {
    Terminal terminal = Terminal.standard();
    CommandLine command = Catalogue.WHOLE.command(new BatchCommand(terminal, runner));
    return execute(configured(command, terminal), terminal, heapSetting, args);
  }

  static int run(Terminal terminal, String... args) {
    if (args.length == 1 && args[0].equals("--version")) {
      terminal.out().println(Software.title());
      return 0;
    }
    if (args.length == 0) {
      whole(terminal).usage(terminal.err());
      return USAGE;
    }
    // Building every command and the help of every option takes longer than a small job does.
    Optional<CommandLine> named = command(args[0], terminal, Catalogue.mentionedIn(args));
    if (named.isPresent()) {
      CommandLine brief = configured(root().addSubcommand(named.get()), terminal);
      if (isPlainRequest(brief, args)) {
        return execute(brief, terminal, LocalRunner.HEAP_SETTING, args);
      }
    }
    return execute(configured(whole(terminal), terminal), terminal, LocalRunner.HEAP_SETTING, args);
  }

  /** Whether the arguments ask for work, so that no help or suggestion will be printed. */
  private static boolean isPlainRequest(CommandLine commands, String... args) {
    try {
      return !commands.parseArgs(args).subcommand().isUsageHelpRequested();
    } catch (ParameterException mistake) {
      return false;
    }
  }

  private static CommandLine root() {
    CommandSpec root = CommandSpec.create().name("altimetry").mixinStandardHelpOptions(true);
    root.version(Software.title())
        .usageMessage()
        .description("CryoSat-2 and Sentinel-3 radar echoes to sea level, wave height and sigma0.")
        .synopsisSubcommandLabel("COMMAND")
        .footer("%nEach command has its own help, as in: altimetry process --help");
    return new CommandLine(root);
  }

  private static CommandLine whole(Terminal terminal) {
    CommandLine commands = root();
    for (String name : COMMANDS) {
      commands.addSubcommand(command(name, terminal, Catalogue.WHOLE).orElseThrow());
    }
    return commands.addSubcommand(new CommandLine.HelpCommand());
  }

  private static Optional<CommandLine> command(
      String name, Terminal terminal, Catalogue catalogue) {
    return Optional.ofNullable(
        switch (name) {
          case "process" -> catalogue.command(new ProcessCommand(terminal));
          case "l1b" -> catalogue.command(new L1bCommand(terminal));
          case "info" -> new CommandLine(new InfoCommand(terminal));
          case "compare" -> new CommandLine(new CompareCommand(terminal));
          case "series" -> SeriesCommand.create(terminal);
          case "simulate" -> SimulateCommand.create(terminal);
          case "batch" -> catalogue.command(new BatchCommand(terminal, new LocalRunner()));
          case "rads" -> new CommandLine(new RadsCommand(terminal));
          default -> null;
        });
  }

  private static CommandLine configured(CommandLine commands, Terminal terminal) {
    commands
        .setOut(terminal.out())
        .setErr(terminal.err())
        .registerConverter(Path.class, new PathConverter())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(30)
        .setParameterExceptionHandler((mistake, given) -> misused(terminal, mistake))
        .setExecutionExceptionHandler((failure, command, parsed) -> failed(terminal, failure));
    for (CommandLine command : commands.getSubcommands().values()) {
      command.getCommandSpec().version(commands.getCommandSpec().version());
    }
    return commands;
  }

  /**
   * As a lambda it would keep all picocli's converters out of the launcher's archive of classes.
   */
  private static final class PathConverter implements CommandLine.ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
      try {
        return LocalPaths.of(name);
      } catch (AltimetryException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    }
  }

  private static int execute(
      CommandLine commands, Terminal terminal, String heapSetting, String... args) {
    try {
      return commands.execute(args);
    } catch (OutOfMemoryError e) {
      terminal.error(Job.outOfMemory(heapSetting));
      return FAILURE;
    }
  }

  private static int misused(Terminal terminal, ParameterException mistake) {
    List<String> near =
        mistake instanceof CommandLine.UnmatchedArgumentException unknown
            ? unknown.getSuggestions().stream().limit(3).toList()
            : List.of();
    terminal.error(
        mistake.getMessage()
            + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?")
            + " (see "
            + mistake.getCommandLine().getCommandSpec().qualifiedName()
            + " --help)");
    return USAGE;
  }

  private static int failed(Terminal terminal, Exception failure) {
    if (failure instanceof ConsentNeededException kept) {
      terminal.error(kept.advising(OverwriteOption.NAME));
    } else if (failure instanceof AltimetryException || failure instanceof InvalidPathException) {
      terminal.error(failure.getMessage());
    } else {
      terminal.error("this is a fault in the program; please report it with what follows");
      failure.printStackTrace(terminal.err());
    }
    return FAILURE;
  }
}
