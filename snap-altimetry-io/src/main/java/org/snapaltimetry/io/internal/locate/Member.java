package org.snapaltimetry.io.internal.locate;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.snapaltimetry.io.internal.cryosat.ProductId;

/**
 * A file in a folder or an archive.
 *
 * @param path its place there, with forward slashes
 * @param statedName the product's name, if it is a manifest, a header or an Earth Explorer file
 */
record Member(String path, Content content, Optional<String> statedName) {
  /** Reads as little of a file as tells what it is. */
  static Member of(String path, InputStream in) throws IOException {
    String head = Content.head(in);
    Content content = Content.ofHead(head);
    Optional<String> name = Optional.empty();
    if (content == Content.EARTH_EXPLORER) {
      name = ProductId.in(head).map(ProductId::name);
    } else if (content == Content.XML) {
      InputStream start = new ByteArrayInputStream(head.getBytes(StandardCharsets.ISO_8859_1));
      name =
          Descriptor.read(new SequenceInputStream(start, in))
              .map(Descriptor::productName)
              .filter(text -> !text.isEmpty());
    }
    return new Member(path.replace('\\', '/'), content, name);
  }

  String fileName() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  String folder() {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
