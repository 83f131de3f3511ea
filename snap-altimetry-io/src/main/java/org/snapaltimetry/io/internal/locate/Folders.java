package org.snapaltimetry.io.internal.locate;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;

/** Finds products that lie unpacked on disk. */
final class Folders {
  static final String MANIFEST = "xfdumanifest.xml";

  private Folders() {}

  /** The files and folders in a folder, in order, without the hidden ones. */
  static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> children = all.limit(Listing.MAX_MEMBERS + 1L).sorted().toList();
      if (children.size() > Listing.MAX_MEMBERS) {
        throw Listing.tooManyMembers();
      }
      return children.stream().filter(child -> !name(child).startsWith(".")).toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The folder itself or, as unpacking tools often leave it, the one folder that it holds. */
  static Path unwrapped(Path folder) throws IOException {
    List<Path> children =
        children(folder).stream().filter(child -> !name(child).equals("__MACOSX")).toList();
    return children.size() == 1 && Files.isDirectory(children.get(0)) ? children.get(0) : folder;
  }

  static Listing list(Path folder) throws IOException {
    List<Member> members = new ArrayList<>();
    for (Path child : children(folder)) {
      if (Files.isRegularFile(child)) {
        members.add(member(child));
      }
    }
    return new Listing(members);
  }

  static Member member(Path file) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      return Member.of(name(file), in);
    }
  }

  /** The data file that an Earth Explorer header describes. */
  static Path describedBy(Path header, String productName) throws IOException {
    for (String stem : List.of(productName, Names.withoutExtension(name(header)))) {
      for (String extension : List.of(".DBL", ".nc", ".dbl", ".NC")) {
        Path file = header.resolveSibling(stem + extension);
        if (Files.isRegularFile(file)) {
          return file;
        }
      }
    }
    Path folder = parent(header);
    Listing listing = list(folder);
    List<Member> data = listing.members().stream().filter(m -> m.content().isData()).toList();
    return data.stream()
        .filter(member -> member.statedName().equals(Optional.of(productName)))
        .findFirst()
        .map(member -> folder.resolve(member.path()))
        .orElseThrow(
            () ->
                new AltimetryException(
                    "it is only a header, and " + productName + ".DBL or .nc is not beside it"));
  }

  /** Whether a data file is named like those of a Sentinel-3 package. */
  static boolean isPackaged(Path file) {
    return name(file).toLowerCase(Locale.ROOT).contains("measurement");
  }

  /** The manifest of the package that a data file lies in, if there is one. */
  static Listing manifestOf(Path file) throws IOException {
    Path manifest = file.resolveSibling(MANIFEST);
    return new Listing(
        isPackaged(file) && Files.isRegularFile(manifest) ? List.of(member(manifest)) : List.of());
  }

  static Path parent(Path file) {
    return file.toAbsolutePath().getParent();
  }

  static String name(Path path) {
    Path name = path.toAbsolutePath().normalize().getFileName();
    return name == null ? path.toString() : name.toString();
  }
}
