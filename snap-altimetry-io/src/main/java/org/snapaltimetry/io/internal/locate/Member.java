package org.snapaltimetry.io.internal.locate;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.snapaltimetry.io.internal.cryosat.ProductId;

/**
 * A file in a folder or an archive.
 *
 * @param path its place there, with forward slashes
 * @param statedName the product's name, if it is a manifest, a header or an Earth Explorer file
 * @param statedFiles what it says of the files beside it, if it is a manifest
 */
record Member(
    String path, Content content, Optional<String> statedName, List<Manifest.Entry> statedFiles) {
  /** Reads as little of a file as tells what it is. */
  static Member of(String path, InputStream in) throws IOException {
    String head = Content.head(in);
    Content content = Content.ofHead(head);
    Optional<String> name = Optional.empty();
    List<Manifest.Entry> files = List.of();
    if (content == Content.EARTH_EXPLORER) {
      name = ProductId.in(head).map(ProductId::name);
    } else if (content == Content.XML) {
      InputStream start = new ByteArrayInputStream(head.getBytes(StandardCharsets.ISO_8859_1));
      Optional<Descriptor> descriptor = Descriptor.read(new SequenceInputStream(start, in));
      name = descriptor.map(Descriptor::productName).filter(text -> !text.isEmpty());
      files = descriptor.map(Descriptor::files).orElse(files);
    }
    return new Member(path.replace('\\', '/'), content, name, files);
  }

  String fileName() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  String folder() {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
