package org.snapaltimetry.ui.internal;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.VectorDataNode;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.SeriesOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.output.OutputKind;
import org.snapaltimetry.job.internal.run.LocalPaths;
import org.snapaltimetry.job.internal.series.SeriesJob;
import org.snapaltimetry.op.internal.SeriesOp;
import org.snapaltimetry.op.internal.VectorStations;

/** What a series is to be made of: products, stations, options and the output. */
final class SeriesForm {
  /** An open product, or else a file, folder or list. */
  private record Item(Optional<Product> product, String label) {
    Stream<SeriesJob.Input> inputs() {
      return product
          .map(open -> Stream.of(SeriesOp.input(open)))
          .orElseGet(() -> SeriesJob.find(List.of(label)).stream());
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** Vector data, or else the GeoJSON file. */
  private record Origin(Optional<VectorDataNode> node, String label) {
    @Override
    public String toString() {
      return label;
    }
  }

  private static final Origin FILE = new Origin(Optional.empty(), "A GeoJSON file");

  private final JPanel component = new JPanel(new BorderLayout(0, 6));
  private final DefaultListModel<Item> items = new DefaultListModel<>();
  private final JComboBox<Origin> origin = new JComboBox<>();
  private final JTextField stations = new JTextField(24);
  private final JTextField output = new JTextField(24);
  private final Map<Option<?>, OptionEditor> editors = new LinkedHashMap<>();
  private File folder;

  SeriesForm(File folder) {
    this.folder = folder;
    JPanel fields = new JPanel(new GridBagLayout());
    origin.setRenderer(Labels.plain(new DefaultListCellRenderer()));
    origin.setPrototypeDisplayValue(FILE);
    origin.addActionListener(event -> stations.setEnabled(node().isEmpty()));
    addRow(fields, 0, "Stations from:", origin, new JLabel());
    addRow(
        fields,
        1,
        "Stations:",
        stations,
        button(
            "Browse...",
            () ->
                choose(false, false)
                    .forEach(
                        file -> {
                          stations.setText(file.getPath());
                          origin.setSelectedIndex(0);
                        })));
    for (Option<?> option :
        Stream.concat(Stream.of(SeriesOptions.POINT_RADIUS), SeriesOptions.ALL.stream()).toList()) {
      OptionEditor editor = new OptionEditor(option, () -> {});
      editor.setText(Settings.defaults().text(option).orElseThrow());
      editor.addTo(fields, 2 + editors.size());
      editors.put(option, editor);
    }
    output.setText(new File(folder, "water_levels.csv").getPath());
    addRow(
        fields,
        2 + editors.size(),
        "Output:",
        output,
        button(
            "Browse...",
            () -> choose(true, false).forEach(file -> output.setText(file.getPath()))));
    component.add(products(), BorderLayout.CENTER);
    component.add(fields, BorderLayout.SOUTH);
  }

  private JComponent products() {
    JList<Item> list = new JList<>(items);
    list.setCellRenderer(Labels.plain(new DefaultListCellRenderer()));
    list.setVisibleRowCount(5);
    JPanel buttons = new JPanel(new GridLayout(0, 1, 0, 4));
    buttons.add(
        button(
            "Add files...",
            () ->
                choose(false, true)
                    .forEach(
                        file -> items.addElement(new Item(Optional.empty(), file.getPath())))));
    buttons.add(button("Remove", () -> list.getSelectedValuesList().forEach(items::removeElement)));
    JPanel side = new JPanel(new BorderLayout());
    side.add(buttons, BorderLayout.NORTH);
    JScrollPane pane = new JScrollPane(list);
    pane.setPreferredSize(new Dimension(420, 100));
    JPanel panel = new JPanel(new BorderLayout(6, 0));
    panel.setBorder(BorderFactory.createTitledBorder("L2 products, folders and lists"));
    panel.add(pane, BorderLayout.CENTER);
    panel.add(side, BorderLayout.EAST);
    return panel;
  }

  private static void addRow(
      JPanel panel, int row, String text, JComponent input, JComponent trailer) {
    JLabel label = new JLabel(text);
    label.setLabelFor(input);
    OptionEditor.addRow(panel, row, label, input, trailer);
  }

  private static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.addActionListener(event -> action.run());
    return button;
  }

  private List<File> choose(boolean saving, boolean many) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setMultiSelectionEnabled(many);
    chooser.setFileSelectionMode(
        many ? JFileChooser.FILES_AND_DIRECTORIES : JFileChooser.FILES_ONLY);
    int answer = saving ? chooser.showSaveDialog(component) : chooser.showOpenDialog(component);
    if (answer != JFileChooser.APPROVE_OPTION) {
      return List.of();
    }
    folder = chooser.getCurrentDirectory();
    return many ? List.of(chooser.getSelectedFiles()) : List.of(chooser.getSelectedFile());
  }

  JComponent component() {
    return component;
  }

  /** Follows the open products: a new one with heights is added, and a closed one is forgotten. */
  void offer(List<Product> open, List<Product> before) {
    Collections.list(items.elements()).stream()
        .filter(item -> item.product.filter(product -> !open.contains(product)).isPresent())
        .forEach(items::removeElement);
    open.stream()
        .filter(product -> !before.contains(product) && hasHeights(product))
        .forEach(
            product -> items.addElement(new Item(Optional.of(product), product.getDisplayName())));
    List<Origin> origins = new ArrayList<>(List.of(FILE));
    for (Product product : open) {
      for (VectorDataNode node : VectorStations.nodes(product)) {
        origins.add(
            new Origin(
                Optional.of(node),
                node.getName() + " of " + Labels.brief(product.getDisplayName())));
      }
    }
    if (!origins.equals(
        IntStream.range(0, origin.getItemCount()).mapToObj(origin::getItemAt).toList())) {
      Optional<VectorDataNode> chosen = node();
      origin.removeAllItems();
      origins.forEach(origin::addItem);
      origins.stream().filter(each -> each.node.equals(chosen)).forEach(origin::setSelectedItem);
    }
  }

  /** An enhanced L2 opens as waveforms, with the agency's estimates beside them. */
  private static boolean hasHeights(Product product) {
    return OpenTrack.of(product)
        .map(OpenTrack::header)
        .filter(
            header ->
                header.level() == Level.L2
                    || header.note(Header.PRODUCT_TYPE).orElse("").startsWith("SR_2"))
        .isPresent();
  }

  private Optional<VectorDataNode> node() {
    return Optional.ofNullable((Origin) origin.getSelectedItem()).flatMap(Origin::node);
  }

  Path output() {
    return LocalPaths.of(output.getText().strip());
  }

  /**
   * Checks the form now. The job is then made off the UI thread, since that reads files.
   *
   * @param overwrite whether the job, if it runs, has the user's yes to replace its output
   */
  Supplier<SeriesJob> job(boolean overwrite) {
    Settings entered = Settings.defaults();
    for (Map.Entry<Option<?>, OptionEditor> editor : editors.entrySet()) {
      entered = entered.withText(editor.getKey(), editor.getValue().text());
    }
    Settings settings = entered;
    List<Item> chosen = Collections.list(items.elements());
    String file = stations.getText().strip();
    if (chosen.isEmpty()) {
      throw new AltimetryException("Open an L2 product, or add files.");
    }
    Optional<VectorDataNode> node = node();
    if (node.isEmpty() && file.isEmpty()) {
      throw new AltimetryException(
          "Choose the stations: a GeoJSON file, or a product's vector data.");
    }
    Path target = output();
    return () -> {
      List<SeriesJob.Input> inputs = chosen.stream().flatMap(Item::inputs).toList();
      Optional<Path> stationFile =
          node.isEmpty() ? Optional.of(LocalPaths.of(file)) : Optional.empty();
      return new SeriesJob(
          inputs,
          node.map(vector -> VectorStations.of(vector, settings.get(SeriesOptions.POINT_RADIUS)))
              .orElseGet(() -> new SideFiles().stations(file)),
          settings,
          SeriesJob.door(inputs, stationFile, overwrite).admit(target, OutputKind.SERIES));
    };
  }
}
