package org.snapaltimetry.io.internal.locate;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.snapaltimetry.core.AltimetryException;

/**
 * An open zip. Java's reader refuses Deflate64, which Windows Explorer uses above 2 GB. That of
 * Commons Compress takes 50 ms longer to start, so it gets only what Java's refuses.
 */
record Zip(List<? extends ZipEntry> entries, Contents contents, Closeable file)
    implements Closeable {
  /** Names not marked as UTF-8 are in an unknown code page, and this one accepts any byte. */
  private static final Charset NAMES = StandardCharsets.ISO_8859_1;

  /** Unpacks an entry. */
  @FunctionalInterface
  interface Contents {
    InputStream of(ZipEntry entry) throws IOException;
  }

  static Zip open(Path path) throws IOException {
    ZipFile zip;
    try {
      zip = new ZipFile(path.toFile(), NAMES);
    } catch (ZipException refused) {
      return withOtherMethods(path, refused);
    }
    if (zip.size() > Listing.MAX_MEMBERS) {
      zip.close();
      throw Listing.tooManyMembers();
    }
    return new Zip(Collections.list(zip.entries()), zip::getInputStream, zip);
  }

  private static Zip withOtherMethods(Path path, ZipException refused) throws IOException {
    org.apache.commons.compress.archivers.zip.ZipFile zip;
    try {
      zip =
          org.apache.commons.compress.archivers.zip.ZipFile.builder()
              .setPath(path)
              .setCharset(NAMES)
              .setIgnoreLocalFileHeader(true)
              .get();
    } catch (IOException damaged) {
      refused.addSuppressed(damaged);
      throw refused;
    }
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    if (entries.size() > Listing.MAX_MEMBERS) {
      zip.close();
      throw Listing.tooManyMembers();
    }
    return new Zip(entries, entry -> zip.getInputStream(readable((ZipArchiveEntry) entry)), zip);
  }

  private static ZipArchiveEntry readable(ZipArchiveEntry entry) {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new AltimetryException("the archive is encrypted; unpack it first");
    }
    if (List.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2)
        .stream()
        .noneMatch(method -> method.getCode() == entry.getMethod())) {
      throw new AltimetryException(
          "zip's compression method " + entry.getMethod() + " is not read here; unpack it first");
    }
    return entry;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
