package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.ProductKind;
import org.snapaltimetry.io.Products;

/** No reader and no command is without its cells in {@link EveryRouteTest}. */
public class RouteCoverageTest {
  private static final Set<String> WITHOUT_HEIGHTS = Set.of("l1b", "info", "simulate");

  @Test
  public void everyCommandThatGivesAHeightHasItsColumn() {
    Set<String> commands = new HashSet<>(Main.COMMANDS);
    commands.removeAll(WITHOUT_HEIGHTS);
    assertEquals(commands, EveryRouteTest.COMMANDS);
  }

  @Test
  public void everyKindOfProductThatOpensHasItsRow() throws IOException {
    List<Path> rows = Stream.of(KnownProduct.values()).map(KnownProduct::path).toList();
    assertEquals(
        EnumSet.allOf(ProductKind.class),
        rows.stream().map(row -> Products.probe(row).orElseThrow()).collect(Collectors.toSet()));
    Set<List<Object>> kinds =
        rows.stream().flatMap(RouteCoverageTest::kind).collect(Collectors.toSet());
    try (Stream<Path> files = Files.walk(SharedData.file(""))) {
      assertEquals(
          List.of(),
          files
              .filter(path -> path.toString().matches(".*\\.(nc|DBL)"))
              .filter(path -> kind(path).anyMatch(kind -> !kinds.contains(kind)))
              .toList());
    }
  }

  /** Empty for what is refused. */
  private static Stream<List<Object>> kind(Path path) {
    try (Track track = Products.open(path)) {
      Header header = track.header();
      if (Products.probe(path).equals(Optional.of(ProductKind.OWN))) {
        // Each row's output is read again, so ours are covered in every mode.
        return Stream.of(List.of(ProductKind.OWN));
      }
      return Stream.of(
          List.of(
              Products.probe(path),
              path.toString().endsWith(".nc"),
              header.level(),
              header.layout().mode(),
              header.layout().focus().isPresent(),
              header.note(Header.PRODUCT_RETRACKER)));
    } catch (AltimetryException refused) {
      return Stream.empty();
    }
  }
}
