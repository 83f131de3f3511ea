package org.snapaltimetry.ui.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.op.internal.StepOperator;

/** Reads back the options that a step recorded in a header. */
final class RecordedOptions {
  private RecordedOptions() {}

  /** Which of these alternative steps made the track. */
  static Optional<Step> among(Header header, Step... steps) {
    return Arrays.stream(steps)
        .filter(step -> header.note(step.noteName()).isPresent())
        .findFirst();
  }

  /** The settings, without the companion product, which no fit depends on. */
  static Settings settings(Header header, Step step) {
    // A value may hold spaces, so only a known name starts the next pair.
    String names = step.options().stream().map(Option::name).collect(Collectors.joining("|"));
    Map<String, String> values = new HashMap<>();
    for (String pair : header.note(step.noteName()).orElse("").split(" (?=(" + names + ")=)", -1)) {
      int sign = pair.indexOf('=');
      if (sign > 0) {
        values.put(pair.substring(0, sign), pair.substring(sign + 1));
      }
    }
    values.remove(L2Options.CORRECTIONS_FILE.name());
    return StepOperator.settings(step, values::get);
  }
}
