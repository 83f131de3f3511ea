package org.snapaltimetry.io.internal.locate;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.cryosat.Checks.assertRefused;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.ProductKind;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.internal.cryosat.Checks;
import org.snapaltimetry.io.internal.cryosat.DblBytes;
import org.snapaltimetry.io.internal.netcdf.Fixtures;

/** Products as folders, manifests, headers and archives. */
public class LocatedTest {
  private static final String SRAL =
      "S3B_SR_2_WAT____20230118T100419_20230118T105202_20230213T042915_2863_075_122______MAR_O_NT"
          + "_005.SEN3";
  private static final String OLCI = SRAL.replace("SR_2_WAT", "OL_1_EFR");
  private static final String ENHANCED = "CDF\1 enhanced";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final DblBytes product = new DblBytes("SIR_LRM_1B", 'B', 1);
  private Path root;

  @Before
  public void makeAwkwardFolder() throws IOException {
    // Under the C locale, Java cannot name a file with an accent.
    Charset names = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    root = folder.newFolder(names.newEncoder().canEncode('é') ? "mes données" : "a b").toPath();
  }

  private static String manifest(String name) {
    return "<x:XFDU xmlns:x='urn:x'><x:productName>" + name + "</x:productName></x:XFDU>";
  }

  private String header() {
    return "\ufeff<?xml version =\"1.0\"?><Earth_Explorer_Header><Fixed_Header><File_Name>"
        + product.name()
        + "</File_Name></Fixed_Header></Earth_Explorer_Header>";
  }

  private Path write(String name, byte[] content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.write(root.resolve(name), content);
  }

  private Path write(String name, String content) throws IOException {
    return write(name, content.getBytes(StandardCharsets.UTF_8));
  }

  private Packs cryosat() {
    return new Packs().add("été/p.HDR", header()).add("été/p.DBL", product.toArray());
  }

  private static Packs sentinel3(String name) {
    return new Packs()
        .add(name + "/standard_measurement.nc", "CDF\1 standard")
        .add("__MACOSX/" + name + "/._enhanced_measurement.nc", "resource fork")
        .add(name + "/enhanced_measurement.nc", ENHANCED)
        .add(name + "/xfdumanifest.xml", manifest(name));
  }

  @Test
  public void everyPackagingOfACryoSatProductGivesTheSameTrack() throws IOException {
    Table expected = Checks.readAll(product.writeTo(root));
    write("renamed/data.bin", product.toArray());
    List<Path> packagings =
        List.of(
            write(product.name() + ".HDR", header()),
            write("renamed/other.txt", header()),
            root.resolve("renamed/data.bin"),
            write("zip", cryosat().zip()),
            write("tar", cryosat().tar(false)),
            write("tgz.zip", Packs.gzip(cryosat().tar(true))),
            write("gz", Packs.gzip(product.toArray())));
    for (Path path : packagings) {
      assertEquals(path.toString(), Optional.of(ProductKind.CRYOSAT_2), Products.probe(path));
      try (Track track = Products.open(path)) {
        Checks.assertSameValues(expected, track.records(0, track.size()));
        assertEquals(Optional.of(product.name()), track.header().note(Header.INPUT));
      }
    }
    Checks.assertSameValues(expected, Checks.readAll(root.resolve("renamed")));
  }

  @Test
  public void everyPackagingOfASentinel3ProductLeadsToItsEnhancedFile() throws IOException {
    write("outer/renamed/standard_measurement.nc", "CDF\1 standard");
    write("outer/renamed/a result.nc", "CDF\2 ours");
    Path data = write("outer/renamed/enhanced_measurement.nc", ENHANCED);
    List<Path> packagings =
        List.of(
            write("outer/renamed/xfdumanifest.xml", manifest(SRAL)),
            write("outer/renamed/copy.txt", manifest(SRAL)),
            data.getParent(),
            write("zip", sentinel3(SRAL).zip()),
            write("gnu", Packs.gzip(sentinel3(SRAL).tar(false))),
            write("pax", sentinel3(SRAL).tar(true)));
    for (Path path : packagings) {
      assertEquals(path.toString(), Optional.of(ProductKind.SENTINEL_3), Products.probe(path));
      assertLeadsToEnhanced(path);
    }
    assertLeadsToEnhanced(data);
    assertLeadsToEnhanced(root.resolve("outer"));
  }

  private static void assertLeadsToEnhanced(Path path) throws IOException {
    try (Located located = Located.of(path)) {
      assertEquals(ENHANCED, Files.readString(located.dataFile()));
      assertEquals(SRAL, located.productName());
    }
  }

  @Test
  public void readsTheAgenciesManifestsAndHeaders() throws IOException {
    Path manifest = Checks.agencyFile("sentinel3/manifests", "WAT_005_xfdumanifest.xml");
    assertEquals(SRAL, Descriptor.read(manifest).orElseThrow().productName());
    Path header = Checks.agencyFile("cryosat2/headers", "C001.HDR");
    assertEquals(Optional.of(ProductKind.CRYOSAT_2), Products.probe(header));
    assertRefused(header, "20160401T013933_C001.DBL or .nc is not beside it");
  }

  @Test
  public void aDataFileOfTheManifestsSizeMustHaveItsMd5() throws IOException {
    byte[] bytes = Files.readAllBytes(Fixtures.copy("netcdf/cdf1.nc", folder));
    String manifest =
        manifest(SRAL)
            .replace(
                "</x:XFDU>",
                ("<byteStream size='" + bytes.length + "'><fileLocation href='./measurement.nc'/>")
                    + ("<checksum checksumName='MD5'>" + DigestUtils.md5Hex(bytes) + "</checksum>")
                    + "</byteStream></x:XFDU>");
    Path described = write("p/xfdumanifest.xml", manifest);
    // The reader's refusal shows that the check was passed.
    assertRefused(write("p/measurement.nc", bytes), "Sentinel-3");
    assertRefused(write("p/measurement.nc", Arrays.copyOf(bytes, 8192)), "Sentinel-3");
    bytes[bytes.length - 100] ^= 4;
    Packs packs = new Packs().add("p/measurement.nc", bytes).add("p/xfdumanifest.xml", manifest);
    for (Path path :
        List.of(
            write("p/measurement.nc", bytes),
            described,
            described.getParent(),
            write("p.zip", packs.zip()))) {
      assertRefused(path, "MD5 is not that in its manifest");
    }
  }

  /** 7-Zip made it of cdf1.nc, with {@code -mm=Deflate64}. */
  @Test
  public void readsAZipMadeWithDeflate64() throws IOException {
    try (Located located = Located.of(Fixtures.copy("netcdf/deflate64.zip", folder))) {
      assertEquals(-1, Files.mismatch(located.dataFile(), Fixtures.copy("netcdf/cdf1.nc", folder)));
    }
  }

  @Test
  public void neverClaimsOtherProducts() throws IOException {
    Packs olci =
        new Packs().add(OLCI + "/Oa01.nc", "CDF\1").add(OLCI + "/xfdumanifest.xml", manifest(OLCI));
    Path manifest = write("olci/xfdumanifest.xml", manifest(OLCI));
    for (Path path : List.of(manifest, manifest.getParent(), write("olci.zip", olci.zip()))) {
      assertEquals(Optional.empty(), Products.probe(path));
      assertRefused(path, "OLCI");
    }
    List<Path> others =
        List.of(
            write("s1/manifest.safe", "<XFDU><familyName>SENTINEL-1</familyName></XFDU>"),
            root.resolve("s1"),
            write("smos.HDR", header().replace("CS_TEST", "SM_OPER")),
            write("envisat.N1", "PRODUCT=\"RA2_GDR_2P"),
            write("generic.zip", new Packs().add("measurement.nc", "CDF\1").zip()),
            write("page.xml", "<html/>"),
            write("empty", ""),
            root.resolve("absent"));
    for (Path path : others) {
      assertEquals(path.toString(), Optional.empty(), Products.probe(path));
      assertRefused(path, "");
    }
  }

  @Test
  public void refusesToChooseAmongProducts() throws IOException {
    assertRefused(
        write("two.zip", cryosat().add("q.DBL", product.toArray()).zip()), "2 data files");
    Packs passes = sentinel3(SRAL).add("other/enhanced_measurement.nc", ENHANCED);
    assertRefused(write("passes.zip", passes.zip()), "give one product");
    assertRefused(write("nested.zip", new Packs().add("a.zip", cryosat().zip()).zip()), "archives");
  }

  @Test
  public void aDamagedEnhancedFileIsNotReplacedByTheStandardOne() throws IOException {
    write("p/standard_measurement.nc", "CDF\1");
    assertRefused(write("p/enhanced_measurement.nc", "").getParent(), "empty");
  }

  @Test
  public void unpacksOnlyIntoItsScratchFolderAndDeletesThat() throws IOException {
    Path target = root.resolve("escaped.DBL");
    for (String name : List.of(target.toString(), "../../../../.." + target)) {
      Packs packs = new Packs().add(name, product.toArray());
      for (byte[] archive : List.of(packs.zip(), packs.tar(false))) {
        Path scratch;
        try (Located located = Located.of(write("archive", archive))) {
          scratch = located.dataFile().getParent();
          assertEquals(1, scratch.toFile().list().length);
          assertArrayEquals(product.toArray(), Files.readAllBytes(located.dataFile()));
        }
        assertFalse(Files.exists(scratch) || Files.exists(target));
      }
    }
  }

  @Test
  public void errorsInsideAnArchiveNameTheArchive() throws IOException {
    byte[] cut = Arrays.copyOf(product.toArray(), 5000);
    assertRefused(write("cut.zip", new Packs().add("p.DBL", cut).zip()), "truncated");
    byte[] tgz = Packs.gzip(cryosat().tar(false));
    assertRefused(write("cut.tgz", Arrays.copyOf(tgz, tgz.length - 3)), "truncated");
  }

  @Test
  public void doesNotResolveEntities() throws IOException {
    Path secret = write("name.txt", SRAL);
    String doctype = "<!DOCTYPE x [<!ENTITY name SYSTEM '" + secret.toUri() + "'>]>";
    Path manifest = write("xfdumanifest.xml", doctype + manifest("&name;"));
    assertEquals(Optional.empty(), Descriptor.read(manifest));
    assertRefused(manifest, "not a Sentinel-3");
  }

  @Test
  public void refusesArchivesPastTheLimits() throws IOException {
    assertRefused(write("huge", Packs.tarHeader("p.DBL", '0', 21_000_000_000L)), "20000 MB");
    assertRefused(
        write("endless", Arrays.copyOf(Packs.tarHeader("name", 'L', 9_000_000_000L), 1 << 20)),
        "too long");
    byte[] whole = cryosat().tar(false);
    assertRefused(write("cut.tar", Arrays.copyOf(whole, whole.length - 1024)), "truncated");
    assertRefused(write("cut.tar", Arrays.copyOf(whole, whole.length - 3000)), "runcated");
    Packs many = new Packs();
    for (int i = 0; i <= 10_000; i++) {
      many.add("f" + i, "");
    }
    assertRefused(write("many.zip", many.zip()), "more than 10000 files");
    assertRefused(write("many.tar", many.tar(false)), "more than 10000 files");
    Path zeros = write("zeros.gz", Packs.gzip(new byte[3_000_000]));
    Archive.Visitor drain = (path, size, in) -> in.transferTo(OutputStream.nullOutputStream()) > 0;
    assertThrows(AltimetryException.class, () -> Archive.walk(zeros, 2_000_000, drain));
  }

  @Test
  public void mutatedArchivesGiveTheOriginalBytesOrAClearError() throws IOException {
    Random random = new Random(4);
    List<byte[]> archives =
        List.of(cryosat().zip(), Packs.gzip(cryosat().tar(true)), cryosat().tar(false));
    int refused = 0;
    for (int trial = 0; trial < 900; trial++) {
      byte[] archive = archives.get(trial % archives.size());
      // A plain tar has no checksum on its data, so only its first 1536 bytes are changed.
      Path path = write("mutated", Checks.mutated(archive, Math.min(archive.length, 1536), random));
      Products.probe(path);
      try (Located located = Located.of(path)) {
        assertArrayEquals(product.toArray(), Files.readAllBytes(located.dataFile()));
      } catch (AltimetryException e) {
        assertTrue(e.getMessage(), e.getMessage().startsWith(path + ": "));
        refused++;
      }
    }
    assertTrue("refused " + refused, refused > 300 && refused < 900);
  }
}
