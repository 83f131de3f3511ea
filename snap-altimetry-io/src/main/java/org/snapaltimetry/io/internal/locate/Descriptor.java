package org.snapaltimetry.io.internal.locate;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The XML file that comes with a product: a SAFE manifest or an Earth Explorer header.
 *
 * @param productName empty in the manifests of other missions
 * @param files those whose checksums a manifest states
 */
record Descriptor(boolean isManifest, String productName, List<Manifest.Entry> files) {
  /** Both name their product well before this many bytes. */
  private static final int MAX_BYTES = 4 << 20;

  private static final int MAX_NAME_LENGTH = 200;
  private static final String MANIFEST_ROOT = "XFDU";
  private static final Map<String, String> NAME_ELEMENTS =
      Map.of(MANIFEST_ROOT, "productName", "Earth_Explorer_Header", "File_Name");

  static Optional<Descriptor> read(Path file) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      return read(in);
    }
  }

  /** Empty for any other XML, and for any with a document type, which entities would need. */
  static Optional<Descriptor> read(InputStream in) throws IOException {
    byte[] start = in.readNBytes(MAX_BYTES);
    NameFinder finder = new NameFinder();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new ByteArrayInputStream(start), finder);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    } catch (SAXException | IOException e) {
      // The finder stops the parser when it knows enough; damage further on does not matter.
      return finder.result(start);
    }
    return finder.result(start);
  }

  private static final class NameFinder extends DefaultHandler {
    private final StringBuilder text = new StringBuilder();
    private String root = "";
    private String name = "";

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes)
        throws SAXException {
      text.setLength(0);
      if (root.isEmpty()) {
        if (!NAME_ELEMENTS.containsKey(element)) {
          throw new SAXException("other XML");
        }
        root = element;
      }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      text.append(characters, start, Math.min(length, MAX_NAME_LENGTH - text.length()));
    }

    @Override
    public void endElement(String uri, String element, String qualified) throws SAXException {
      if (element.equals(NAME_ELEMENTS.get(root))) {
        name = text.toString().strip().replaceAll("[^\\w.-]", "_");
        throw new SAXException("found");
      }
    }

    Optional<Descriptor> result(byte[] xml) {
      if (!root.equals(MANIFEST_ROOT)) {
        return root.isEmpty()
            ? Optional.empty()
            : Optional.of(new Descriptor(false, name, List.of()));
      }
      return Optional.of(
          new Descriptor(true, name, Manifest.entries(new String(xml, StandardCharsets.UTF_8))));
    }
  }
}
