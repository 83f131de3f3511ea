package org.snapaltimetry.core.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/**
 * One run of a step, by which an option's declaration tells whether it applies.
 *
 * @param header that of the result
 * @param fields those of the result
 */
public record StepRun(Step step, Settings settings, Header header, Set<Field> fields) {
  public <T> T get(Option<T> option) {
    return settings.get(option);
  }

  public boolean has(Option<?> option) {
    return settings.find(option).isPresent();
  }

  /** A warning for each thing that the user changed and that has nothing to do in this run. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Settings preset = Settings.of(settings.preset());
    for (Option<?> option : step.options()) {
      // Operators pass every default on, so a value counts as changed only if the preset's differs.
      if (!settings.text(option).equals(preset.text(option))) {
        option.whyIdle(this).forEach(why -> warnings.add(option + " has no effect: " + why));
      }
    }
    if (step.declaration().role().isRetracker() && changesNothing(preset)) {
      warnings.add(
          ("the preset " + Preset.OPTION.format(preset.preset()))
              + (" has no effect: it changes no option of " + step.alias()));
    }
    return warnings;
  }

  private boolean changesNothing(Settings preset) {
    List<Step> steps = Provenance.steps(header);
    return preset.preset() != Preset.OCEAN
        && steps.stream().anyMatch(Step::hasPresets)
        && steps.stream()
            .flatMap(each -> each.options().stream())
            .allMatch(option -> preset.text(option).equals(Settings.defaults().text(option)));
  }
}
