package org.snapaltimetry.ui.internal;

import java.awt.BorderLayout;
import java.awt.GridBagLayout;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.op.internal.StepOperator;

/** A step's parameters, a tab for each group, above what would come of running with them. */
final class OptionForm {
  private final Step step;
  private final Map<Option<?>, OptionEditor> editors = new LinkedHashMap<>();
  private final OptionEditor presetEditor = new OptionEditor(Preset.OPTION, this::presetChosen);
  private final JPanel panel = new JPanel(new BorderLayout(0, 4));
  private final Notice notice;
  private final Background background = new Background();
  private Optional<Function<Settings, Track>> trial = Optional.empty();

  /** The source's preset, which is shown until the user or the parameters give one. */
  private Preset inherited = Preset.OCEAN;

  private boolean presetGiven;

  OptionForm(Step step, int noticeRows) {
    this.step = step;
    notice = new Notice(noticeRows, 52);
    JTabbedPane tabs = new JTabbedPane();
    for (Step.Group group : step.groups()) {
      JPanel rows = new JPanel(new GridBagLayout());
      rows.setBorder(BorderFactory.createEmptyBorder(4, 0, 4, 0));
      for (Option<?> option : group.options()) {
        OptionEditor editor = new OptionEditor(option, this::check);
        editor.addTo(rows, editors.size());
        editors.put(option, editor);
      }
      JPanel top = new JPanel(new BorderLayout());
      top.add(rows, BorderLayout.NORTH);
      JScrollPane page = new JScrollPane(top);
      page.setBorder(BorderFactory.createEmptyBorder());
      page.getVerticalScrollBar().setUnitIncrement(16);
      tabs.addTab(group.title(), page);
    }
    if (step.hasPresets()) {
      JPanel row = new JPanel(new GridBagLayout());
      presetEditor.addTo(row, 0);
      panel.add(row, BorderLayout.NORTH);
    }
    panel.add(tabs, BorderLayout.CENTER);
    panel.add(notice.component(), BorderLayout.SOUTH);
    load(Map.of());
  }

  JComponent component() {
    return panel;
  }

  String message() {
    return notice.text();
  }

  /** Tells how a run went, until the next edit. */
  void report(String outcome) {
    background.cancel();
    notice.inform(outcome);
  }

  /** Shows parameters as SNAP holds them; one that is absent or empty follows the preset. */
  void load(Map<String, ?> parameters) {
    presetGiven = given(parameters, Preset.OPTION).isPresent();
    presetEditor.setText(given(parameters, Preset.OPTION).orElse(Preset.OPTION.format(inherited)));
    editors.forEach(
        (option, editor) -> editor.setText(given(parameters, option).orElse(presetText(option))));
    check();
  }

  /** The parameters as text, without those that are empty or left to the preset. */
  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    if (step.hasPresets() && presetGiven) {
      values.put(Preset.OPTION.name(), presetEditor.text());
    }
    editors.forEach(
        (option, editor) -> {
          if (!editor.text().isEmpty() && (departs(option) || !Preset.governs(option))) {
            values.put(option.name(), editor.text());
          }
        });
    return values;
  }

  /** Why the catalogue refuses the values, if it does. */
  Optional<String> problem() {
    try {
      StepOperator.settings(step, values()::get);
      return Optional.empty();
    } catch (AltimetryException e) {
      return Optional.of(e.getMessage());
    }
  }

  /** Sets up the step on the source after each edit, to show its refusal or warnings early. */
  void tryOn(Optional<Function<Settings, Track>> source) {
    trial = source;
    check();
  }

  /** Shows the preset of the source, unless another has been given. */
  void inherit(Preset preset) {
    Map<String, String> values = values();
    inherited = preset;
    load(values);
  }

  private void presetChosen() {
    presetGiven = true;
    editors.forEach(
        (option, editor) -> {
          if (Preset.governs(option)) {
            editor.setText(presetText(option));
          }
        });
    check();
  }

  private void check() {
    editors.forEach((option, editor) -> editor.emphasise(departs(option)));
    background.cancel();
    Optional<String> problem = problem();
    if (problem.isPresent()) {
      notice.complain(problem.get());
    } else if (trial.isEmpty()) {
      notice.inform("There is no source product yet.");
    } else {
      Function<Settings, Track> process = trial.get();
      Settings settings = StepOperator.settings(step, values()::get);
      notice.inform("Checking...");
      background.run(wanted -> outlook(process, settings), notice::inform, notice::complain);
    }
  }

  private static String outlook(Function<Settings, Track> process, Settings settings) {
    try (Track track = process.apply(settings)) {
      int warnings = track.header().warnings().size();
      return ("Ready to make " + track.size() + " records")
          + (warnings > 1 ? ", with " + warnings + " warnings.\n" : ".\n")
          + Notice.warnings(track.header());
    }
  }

  private boolean departs(Option<?> option) {
    String text = editors.get(option).text();
    return !text.isEmpty() && !tidy(option, text).equals(presetText(option));
  }

  private String presetText(Option<?> option) {
    boolean known = Preset.OPTION.choices().contains(presetEditor.text());
    Settings settings =
        known ? Settings.of(Preset.OPTION.parse(presetEditor.text())) : Settings.defaults();
    return settings.in(step).text(option).orElse("");
  }

  private static Optional<String> given(Map<String, ?> parameters, Option<?> option) {
    return Optional.ofNullable(parameters.get(option.name()))
        .map(Object::toString)
        .filter(text -> !text.isBlank())
        .map(text -> tidy(option, text));
  }

  /** The catalogue's spelling of a value; a wrong one stays as it is, for {@link #problem}. */
  private static <T> String tidy(Option<T> option, String text) {
    try {
      return option.format(option.parse(text));
    } catch (AltimetryException e) {
      return text;
    }
  }
}
