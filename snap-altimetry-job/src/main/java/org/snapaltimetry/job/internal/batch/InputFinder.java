package org.snapaltimetry.job.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.side.TextFile;
import org.snapaltimetry.job.internal.run.LocalPaths;

/** Expands the files, folders and lists that a user names into products. */
public final class InputFinder {
  private static final Pattern LIST = Pattern.compile("(?i).*\\.(txt|lst|list)");

  /** A file named like this counts even if it is damaged, so that its failure is reported. */
  private static final Pattern PRODUCT = Pattern.compile("(?i).*\\.(nc|dbl|zip|tgz|tar|gz)");

  private static final Pattern COMPANION =
      Pattern.compile("(?i)\\..*|__MACOSX|.*\\.(hdr|xml)|cs_users_characteri.*");
  private static final Pattern LESSER_L2 = Pattern.compile("(standard|reduced)_measurement\\.nc");

  /** Room for a million long paths. */
  private static final long MAX_LIST_BYTES = 256_000_000;

  private final Predicate<Path> passedOver;
  private final Set<Path> visited = new HashSet<>();
  private final List<String> names = new ArrayList<>();
  private final List<Path> lists = new ArrayList<>();

  /**
   * Searches.
   *
   * @param passedOver files that are no products when they are met in a folder
   * @throws AltimetryException if a list cannot be read, or something is given and nothing found
   */
  public InputFinder(List<String> given, Predicate<Path> passedOver) {
    this.passedOver = passedOver;
    for (String name : given) {
      Optional<Path> path = pathOf(name);
      if (name.startsWith("@") && path.filter(Files::exists).isEmpty()) {
        addList(LocalPaths.of(name.substring(1)));
      } else if (LIST.matcher(name).matches() && path.filter(Files::isRegularFile).isPresent()) {
        addList(path.get());
      } else {
        add(name);
      }
    }
    if (names.isEmpty() && !given.isEmpty()) {
      throw new AltimetryException("no product found in " + String.join(", ", given));
    }
  }

  /**
   * The products in the order given. What cannot be read is among them, to fail in its turn, and
   * that is why they are names: some are no paths.
   */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** The lists that were read. */
  public List<Path> lists() {
    return List.copyOf(lists);
  }

  /** The path of a name, if it has one. {@link LocalPaths#of} says why not. */
  public static Optional<Path> pathOf(String name) {
    try {
      return Optional.of(LocalPaths.of(name));
    } catch (AltimetryException reportedInItsTurn) {
      return Optional.empty();
    }
  }

  private void addList(Path list) {
    lists.add(list);
    for (String line : entries(list)) {
      add(
          pathOf(line)
              .map(list::resolveSibling)
              .filter(Files::exists)
              .map(Path::toString)
              .orElse(line));
    }
  }

  private static List<String> entries(Path list) {
    try (InputStream in = Files.newInputStream(list)) {
      byte[] bytes = in.readNBytes((int) MAX_LIST_BYTES);
      if (in.read() >= 0) {
        throw new IOException("a list may have " + MAX_LIST_BYTES / 1_000_000 + " MB at most");
      }
      return TextFile.decode(bytes)
          .lines()
          .map(line -> line.strip().replaceFirst("^\"(.*)\"$", "$1"))
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(line -> requireName(line, list))
          .toList();
    } catch (IOException e) {
      throw new AltimetryException(list + ": " + Messages.reason(e), e);
    }
  }

  private static String requireName(String line, Path list) {
    if (line.contains(String.valueOf(TextFile.UNREADABLE))) {
      throw new AltimetryException(list + ": a name cannot be read; save the list as UTF-8");
    }
    if (line.indexOf(0) >= 0) {
      throw new AltimetryException(list + ": not a list of file names");
    }
    return line;
  }

  private void add(String name) {
    Optional<Path> folder =
        pathOf(name).filter(path -> Files.isDirectory(path) && !isPackage(path));
    if (folder.isEmpty()) {
      names.add(name);
    } else if (visited.add(BatchInput.real(folder.get()))) {
      try (Stream<Path> children = Files.list(folder.get())) {
        children.sorted().filter(this::counts).map(Path::toString).toList().forEach(this::add);
      } catch (IOException | UncheckedIOException unreadable) {
        names.add(name);
      }
    }
  }

  private static boolean isPackage(Path folder) {
    boolean named = folder.toString().toUpperCase(Locale.ROOT).endsWith(".SEN3");
    return named || Files.exists(folder.resolve("xfdumanifest.xml"));
  }

  private boolean counts(Path child) {
    String name = child.toFile().getName();
    boolean outdone =
        LESSER_L2.matcher(name).matches()
            && Files.exists(child.resolveSibling("enhanced_measurement.nc"));
    if (outdone
        || COMPANION.matcher(name).matches()
        || pathOf(child.toString()).filter(passedOver).isPresent()) {
      return false;
    }
    return Files.isDirectory(child)
        || PRODUCT.matcher(name).matches()
        || Products.probe(child).isPresent();
  }
}
