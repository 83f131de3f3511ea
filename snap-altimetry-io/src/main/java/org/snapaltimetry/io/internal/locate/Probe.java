package org.snapaltimetry.io.internal.locate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.snapaltimetry.io.ProductKind;

/** Tells quickly whether a path is an altimeter's product, and writes nothing. */
public final class Probe {
  /** How far an archive is decompressed in search of a name. */
  private static final long MAX_BYTES = 16 << 20;

  private Probe() {}

  /**
   * Empty for anything else.
   *
   * @param netcdf tells the same of a netCDF file on disk
   */
  public static Optional<ProductKind> of(Path given, Function<Path, Optional<ProductKind>> netcdf)
      throws IOException {
    if (Files.isDirectory(given)) {
      return folder(given, netcdf);
    }
    if (!Files.isRegularFile(given)) {
      return Optional.empty();
    }
    Member file = Folders.member(given);
    if (file.content().isArchive()) {
      return archive(given);
    }
    return file.content() == Content.NETCDF
        ? netcdf.apply(given)
        : file.statedName().flatMap(Names::kindOf);
  }

  /** Only a Sentinel-3 package counts: any other folder may hold more products than one. */
  private static Optional<ProductKind> folder(
      Path folder, Function<Path, Optional<ProductKind>> netcdf) throws IOException {
    Path manifest = folder.resolve(Folders.MANIFEST);
    if (Files.isRegularFile(manifest)) {
      Optional<String> name = Folders.member(manifest).statedName();
      if (name.isPresent()) {
        return Names.kindOf(name.get());
      }
    }
    List<Path> data =
        Names.MEASUREMENTS.stream().map(folder::resolve).filter(Files::isRegularFile).toList();
    if (data.isEmpty() || Folders.children(folder).stream().anyMatch(Files::isDirectory)) {
      return Optional.empty();
    }
    return netcdf.apply(data.get(0)).filter(kind -> kind == ProductKind.SENTINEL_3);
  }

  /** The first file that states or bears a product's name decides. */
  private static Optional<ProductKind> archive(Path archive) throws IOException {
    AtomicReference<Optional<ProductKind>> found = new AtomicReference<>(Optional.empty());
    Archive.walk(
        archive,
        MAX_BYTES,
        (path, size, content) -> {
          Member member = Member.of(path, content);
          boolean isNetcdf = member.content() == Content.NETCDF;
          Optional<String> name =
              member.statedName().or(() -> Names.productIn(isNetcdf ? member.path() : ""));
          if (name.isPresent()) {
            found.set(Names.kindOf(name.get()));
          } else if (isNetcdf && Names.isOnlySral(member.fileName())) {
            found.set(Optional.of(ProductKind.SENTINEL_3));
          }
          return name.isEmpty() && found.get().isEmpty();
        });
    return found.get();
  }
}
