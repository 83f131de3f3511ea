package org.snapaltimetry.nbm;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Manifest;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.BeforeClass;
import org.junit.Test;
import org.snapaltimetry.core.options.Step;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** What the NBM holds. Needs no SNAP. */
public class NbmTest {
  private static final String MODULE_JAR = "netbeans/modules/org-snapaltimetry.jar";
  private static final String SERVICES = "META-INF/services/";

  /** Native code names its classes, so these cannot be relocated. SNAP has no copy of them. */
  private static final String LIBDEFLATE =
      "com/fulcrumgenomics/jlibdeflate/.*|native/.*jlibdeflate\\.\\w+";

  private static Map<String, byte[]> nbm;
  private static Map<String, byte[]> jar;

  @BeforeClass
  public static void unpack() throws IOException {
    nbm = Gpt.unzip(Files.readAllBytes(Gpt.NBM));
    jar = Gpt.unzip(nbm.get(MODULE_JAR));
  }

  @Test
  public void allButLibdeflateIsUnderOurNameAndNothingElseIsSnapsOrNative() {
    assertEquals(
        List.of(MODULE_JAR), nbm.keySet().stream().filter(name -> name.endsWith(".jar")).toList());
    List<String> strangers =
        jar.keySet().stream()
            .filter(name -> !name.matches(LIBDEFLATE))
            .filter(
                name ->
                    !name.matches("LICENSE|org/snapaltimetry/.*|META-INF/.*(?<!\\.class)")
                        || name.matches(".*(org/esa|com/bc)/.*|.*\\.(so|dll|dylib|jnilib)"))
            .toList();
    assertEquals(List.of(), strangers);
  }

  @Test
  public void everyServiceNamesClassesOfTheJar() {
    Map<String, Integer> snapServices = new TreeMap<>();
    for (String name : jar.keySet().stream().filter(name -> name.startsWith(SERVICES)).toList()) {
      String service = name.substring(SERVICES.length());
      List<String> providers =
          text(jar, name).lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
      providers.forEach(
          type -> assertTrue(type, jar.containsKey(type.replace('.', '/') + ".class")));
      if (!service.startsWith("org.snapaltimetry.")) {
        snapServices.put(service, providers.size());
      }
    }
    assertEquals(
        Map.of(
            "org.esa.snap.core.dataio.ProductReaderPlugIn", 4,
            "org.esa.snap.core.dataio.ProductWriterPlugIn", 3,
            "org.esa.snap.core.dataio.persistence.PersistenceSpi", 1,
            "org.esa.snap.core.gpf.OperatorSpi", Step.values().length + 1),
        snapServices);
  }

  @Test
  public void descriptorAgreesWithTheManifestAndAsksForSnap12OrLater() throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    Document info =
        factory.newDocumentBuilder().parse(new ByteArrayInputStream(nbm.get("Info/info.xml")));
    Element described = (Element) info.getElementsByTagName("manifest").item(0);
    Manifest manifest = new Manifest(new ByteArrayInputStream(jar.get("META-INF/MANIFEST.MF")));
    for (int i = 0; i < described.getAttributes().getLength(); i++) {
      String name = described.getAttributes().item(i).getNodeName();
      assertEquals(name, described.getAttribute(name), manifest.getMainAttributes().getValue(name));
    }
    List<String> snapModules =
        Arrays.stream(described.getAttribute("OpenIDE-Module-Module-Dependencies").split(",\\s*"))
            .filter(module -> module.startsWith("org.esa.snap."))
            .toList();
    assertTrue(snapModules.contains("org.esa.snap.snap.gpf > 12.0.0"));
    snapModules.forEach(module -> assertTrue(module, module.endsWith(" > 12.0.0")));
    assertTrue(
        info.getElementsByTagName("license")
            .item(0)
            .getTextContent()
            .contains("GNU GENERAL PUBLIC LICENSE"));
    assertTrue(
        text(nbm, "netbeans/config/Modules/org-snapaltimetry.xml")
            .contains("name=\"org.snapaltimetry\""));
  }

  @Test
  public void theManifestNamesTheLayer() throws IOException {
    Manifest manifest = new Manifest(new ByteArrayInputStream(jar.get("META-INF/MANIFEST.MF")));
    assertTrue(jar.containsKey(manifest.getMainAttributes().getValue("OpenIDE-Module-Layer")));
  }

  @Test
  public void everyLibrarysLicenceTextIsThere() {
    String notices = text(nbm, "netbeans/docs/snap-altimetry/THIRD-PARTY.txt");
    assertTrue(notices.matches("(?s).*Piotr Wendykier.*binary form.*visnow.org.*binary form.*"));
    assertTrue(notices.matches("(?s).*Fulcrum Genomics.*Eric Biggers.*hereby granted.*"));
    assertTrue(text(jar, "LICENSE").matches("(?s).*James Mudd.*hereby granted.*"));
    for (String part : List.of("TERMS AND CONDITIONS FOR USE", "QOS.ch", "Minpack")) {
      assertTrue(part, text(jar, "META-INF/LICENSE.txt").contains(part));
    }
    assertTrue(text(jar, "META-INF/NOTICE.txt").contains("Commons Math"));
    assertTrue(text(jar, "META-INF/NOTICE.txt").contains("Commons Lang"));
    assertTrue(text(jar, "META-INF/NOTICE.txt").contains("Commons CSV"));
    assertTrue(text(jar, "META-INF/NOTICE.txt").contains("Commons Codec"));
    assertTrue(text(jar, "META-INF/NOTICE").contains("LZF"));
  }

  private static String text(Map<String, byte[]> archive, String name) {
    return new String(archive.get(name), StandardCharsets.UTF_8);
  }
}
