package org.snapaltimetry.ui.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.SideFile;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.op.internal.StepOperator;

/** The settings with which a step of a product is run again, with its side files found anew. */
final class RecordedSettings {
  private RecordedSettings() {}

  /**
   * Leaves out the files that no fit depends on, and those whose values the source holds.
   *
   * @throws AltimetryException naming another file that is not beside the product, or has changed
   */
  static Settings of(OpenTrack product, Step step, Header source) {
    Map<String, String> values = Provenance.values(product.header(), step);
    values.remove(L2Options.CORRECTIONS_FILE.name());
    // Only focusing plans by the selection. A stride counts from the first record selected.
    if (step != Step.FULLY_FOCUSED) {
      values.remove(InputOptions.STATIONS.name());
      values.remove(InputOptions.STRIDE.name());
    }
    for (Option<?> option : step.options()) {
      if (option.kind() == Option.Kind.FILE && values.containsKey(option.name())) {
        SideFile file = SideFile.parse(values.remove(option.name()));
        // Of a file that an earlier release recorded, there is only the name to go by.
        if (Provenance.file(source, option)
            .filter(held -> held.equals(file) || held.hasContentOf(file))
            .isEmpty()) {
          values.put(option.name(), beside(product, option, file));
        }
      }
    }
    return StepOperator.settings(step, values::get);
  }

  private static String beside(OpenTrack product, Option<?> option, SideFile file) {
    String subject = "its " + option.name() + " " + file.name();
    String path =
        product
            .file()
            .flatMap(place -> sibling(place, file.name()))
            .orElseThrow(() -> new AltimetryException(subject + " is not beside the product"))
            .toString();
    if (!file.checksum().isEmpty() && !new SideFiles().identify(option, path).hasContentOf(file)) {
      throw new AltimetryException(
          subject + " is not the one beside the product, whose content differs");
    }
    return path;
  }

  private static Optional<Path> sibling(Path product, String name) {
    try {
      return Optional.of(product.resolveSibling(name)).filter(Files::isRegularFile);
    } catch (InvalidPathException notOnThisSystem) {
      return Optional.empty();
    }
  }
}
