package org.snapaltimetry.io.internal.locate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.netcdf.StatedMd5;

/** The data file behind what a user names: a folder, a manifest, a header, an archive or itself. */
public final class Located implements AutoCloseable {
  private final Path dataFile;
  private final Content content;
  private final String productName;
  private final Optional<StatedMd5> checksum;
  private final Optional<Scratch> scratch;

  private Located(
      Path dataFile,
      Content content,
      String productName,
      Optional<StatedMd5> checksum,
      Optional<Scratch> scratch) {
    this.dataFile = dataFile;
    this.content = content;
    this.productName = productName;
    this.checksum = checksum;
    this.scratch = scratch;
  }

  /** Finds the data file, and unpacks it if need be. An error names the path given. */
  public static Located of(Path given) {
    try {
      return find(given);
    } catch (AltimetryException e) {
      throw new AltimetryException(given + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new AltimetryException(given + ": " + Messages.reason(e), e);
    }
  }

  /** Whether {@link #of} would have to unpack this. */
  public static boolean isArchive(Path given) {
    try {
      return Files.isRegularFile(given) && Content.of(given).isArchive();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** A netCDF or Earth Explorer file, which lasts until this is closed. */
  public Path dataFile() {
    return dataFile;
  }

  /** Whether the data file is Earth Explorer rather than netCDF. */
  public boolean isEarthExplorer() {
    return content == Content.EARTH_EXPLORER;
  }

  /** The agency's name for the product where the packaging tells it, else the data file's name. */
  public String productName() {
    return productName;
  }

  /** What the product's manifest states for a data file of this name and size. */
  public Optional<StatedMd5> checksum() {
    return checksum;
  }

  /** Deletes what was unpacked. It may be called again, for a file that was still in use. */
  @Override
  public void close() {
    scratch.ifPresent(Scratch::close);
  }

  private static Located find(Path given) throws IOException {
    if (Files.isDirectory(given)) {
      return inFolder(Folders.unwrapped(given));
    }
    if (!Files.isRegularFile(given)) {
      throw new AltimetryException(Files.exists(given) ? "not a regular file" : "no such file");
    }
    Content content = Content.of(given);
    if (content.isArchive()) {
      return inArchive(given);
    }
    Optional<Descriptor> descriptor =
        content == Content.XML ? Descriptor.read(given) : Optional.empty();
    if (descriptor.isEmpty()) {
      return onDisk(given, Optional.empty(), Folders.manifestOf(given));
    }
    String name = descriptor.get().productName();
    if (!descriptor.get().isManifest()) {
      return onDisk(Folders.describedBy(given, name), Optional.of(name), new Listing(List.of()));
    }
    Names.requireAltimeter(name);
    if (Names.kindOf(name).isEmpty()) {
      throw new AltimetryException("it is not the manifest of a Sentinel-3 SRAL product");
    }
    Path folder = Folders.parent(given);
    Listing listing = Folders.list(folder);
    return onDisk(folder.resolve(listing.dataFile().path()), Optional.of(name), listing);
  }

  private static Located inFolder(Path folder) throws IOException {
    Listing listing = Folders.list(folder);
    Member data = listing.dataFile();
    return onDisk(
        folder.resolve(data.path()),
        listing.productName(data).or(() -> Names.productIn(Folders.name(folder))),
        listing);
  }

  private static Located onDisk(Path file, Optional<String> packageName, Listing beside)
      throws IOException {
    Member data = Folders.member(file);
    requireData(data.content(), Files.size(file));
    Optional<String> around =
        packageName.isPresent() || !Folders.isPackaged(file)
            ? packageName
            : beside.members().stream()
                .flatMap(member -> member.statedName().stream())
                .findFirst()
                .or(() -> Names.productIn(Folders.name(Folders.parent(file))));
    String name =
        data.statedName()
            .or(() -> around)
            .or(() -> Names.productIn(data.fileName()))
            .orElse(data.fileName());
    return new Located(
        file, data.content(), name, beside.checksum(data, Files.size(file)), Optional.empty());
  }

  private static Located inArchive(Path archive) throws IOException {
    List<Member> members = new ArrayList<>();
    Archive.walk(
        archive,
        Archive.MAX_BYTES,
        (path, size, content) -> {
          if (size > Archive.MAX_BYTES) {
            throw Archive.tooBig(Archive.MAX_BYTES);
          }
          return members.add(Member.of(path, content));
        });
    Listing listing = new Listing(members);
    Member data = listing.dataFile();
    Scratch scratch = new Scratch();
    try {
      AtomicInteger ahead = new AtomicInteger(members.indexOf(data));
      Archive.walk(
          archive,
          Archive.MAX_BYTES,
          (path, size, content) -> {
            if (ahead.getAndDecrement() > 0) {
              return true;
            }
            scratch.fill(content, size);
            return false;
          });
      requireData(data.content(), Files.size(scratch.file()));
    } catch (IOException | RuntimeException e) {
      scratch.close();
      throw e;
    }
    String name =
        listing
            .productName(data)
            .or(() -> Names.productIn(Folders.name(archive)))
            .orElse(Messages.plain(data.fileName()));
    Optional<StatedMd5> checksum = listing.checksum(data, scratch.file().toFile().length());
    return new Located(scratch.file(), data.content(), name, checksum, Optional.of(scratch));
  }

  private static void requireData(Content content, long size) {
    if (size == 0) {
      throw new AltimetryException("the file is empty");
    }
    if (!content.isData()) {
      throw new AltimetryException(
          "not a Sentinel-3 SRAL or CryoSat-2 product: it is neither netCDF nor Earth Explorer"
              + " data, nor a product's manifest, header or archive");
    }
  }
}
