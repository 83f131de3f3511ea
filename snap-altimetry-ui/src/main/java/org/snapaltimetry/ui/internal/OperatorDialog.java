package org.snapaltimetry.ui.internal;

import com.bc.ceres.binding.ValidationException;
import com.bc.ceres.core.ProgressMonitor;
import com.bc.ceres.swing.progress.ProgressMonitorSwingWorker;
import java.awt.BorderLayout;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;
import org.esa.snap.core.gpf.ui.OperatorMenu;
import org.esa.snap.core.gpf.ui.OperatorParameterSupport;
import org.esa.snap.core.gpf.ui.ParameterUpdater;
import org.esa.snap.core.gpf.ui.SourceProductSelector;
import org.esa.snap.core.gpf.ui.TargetProductSelector;
import org.esa.snap.core.gpf.ui.TargetProductSelectorModel;
import org.esa.snap.rcp.SnapApp;
import org.esa.snap.ui.ModelessDialog;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.internal.files.OpenInputs;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Output;
import org.snapaltimetry.io.internal.output.OutputKind;
import org.snapaltimetry.op.internal.StepOperator;
import org.snapaltimetry.reader.internal.OwnReaderPlugIn;
import org.snapaltimetry.reader.internal.TrackProducts;

/** The dialog of one operator. Unlike SNAP's own, it sets the operator up off the UI thread. */
final class OperatorDialog extends ModelessDialog {
  /** The preference in which SNAP's dialogs keep their output folder. */
  static final String LAST_FOLDER = "last_product_save_dir";

  private final SnapApp app = SnapApp.getDefault();
  private final Step step;
  private final OptionForm form;
  private final SourceProductSelector source = new SourceProductSelector(app.getAppContext());
  private final TargetProductSelectorModel target;
  private final OperatorParameterSupport parameters;

  OperatorDialog(Step step) {
    super(
        SnapApp.getDefault().getMainFrame(),
        step.declaration().title(),
        ID_APPLY_CLOSE_HELP,
        step.alias());
    this.step = step;
    form = new OptionForm(step, 5);
    target = new TargetProductSelectorModel(OperatorRun.formats(step));
    target.setFormatName(OwnReaderPlugIn.FORMAT_NAME);
    target.setProductDir(
        new File(app.getPreferences().get(LAST_FOLDER, System.getProperty("user.home"))));
    OperatorDescriptor operator =
        GPF.getDefaultInstance()
            .getOperatorSpiRegistry()
            .getOperatorSpi(step.alias())
            .getOperatorDescriptor();
    parameters =
        new OperatorParameterSupport(
            operator,
            null,
            null,
            new ParameterUpdater() {
              @Override
              public void handleParameterSaveRequest(Map<String, Object> map)
                  throws ValidationException {
                storeForm();
              }

              @Override
              public void handleParameterLoadRequest(Map<String, Object> map) {
                form.load(map);
              }
            });
    getJDialog()
        .setJMenuBar(
            new OperatorMenu(getJDialog(), operator, parameters, app.getAppContext(), step.alias())
                .createDefaultMenu());
    source.getProductNameComboBox().addActionListener(event -> sourceChanged());
    Box products = Box.createVerticalBox();
    products.add(source.createDefaultPanel());
    products.add(new TargetProductSelector(target).createDefaultPanel());
    JPanel content = new JPanel(new BorderLayout(0, 6));
    content.add(products, BorderLayout.NORTH);
    content.add(form.component(), BorderLayout.CENTER);
    setContent(content);
    getButton(ID_APPLY).setText("Run");
    getButton(ID_APPLY).setMnemonic('R');
  }

  @Override
  public int show() {
    if (!getJDialog().isVisible()) {
      source.initProducts();
      if (selected().filter(this::suits).isEmpty()) {
        // The newest is most likely what the step before has just made.
        Arrays.stream(app.getProductManager().getProducts())
            .filter(this::suits)
            .reduce((older, newer) -> newer)
            .ifPresent(source.getProductNameComboBox()::setSelectedItem);
      }
    }
    return super.show();
  }

  @Override
  public void hide() {
    source.releaseProducts();
    super.hide();
  }

  @Override
  protected void onApply() {
    try {
      storeForm();
      Product product =
          selected().orElseThrow(() -> new AltimetryException("Choose a source product."));
      if (Objects.toString(target.getProductName(), "").isBlank()) {
        throw new AltimetryException("Give the target product a name.");
      }
      Optional<Output> file = target.isSaveToFileSelected() ? output(product) : Optional.empty();
      if (file.isPresent() || !target.isSaveToFileSelected()) {
        app.getPreferences().put(LAST_FOLDER, target.getProductDir().getPath());
        start(
            new OperatorRun(
                step,
                new HashMap<>(parameters.getParameterMap()),
                product,
                target.getProductName(),
                file,
                target.isOpenInAppSelected()));
      }
    } catch (ValidationException | AltimetryException | InvalidPathException e) {
      complain(e.getMessage());
    }
  }

  private Optional<Product> selected() {
    return Optional.ofNullable(source.getSelectedProduct());
  }

  private boolean suits(Product product) {
    return OpenTrack.of(product)
        .filter(track -> step.declaration().takes(track.header().level()))
        .isPresent();
  }

  private void sourceChanged() {
    form.inherit(selected().flatMap(OpenTrack::of).map(OpenTrack::preset).orElse(Preset.OCEAN));
    form.tryOn(
        selected().map(product -> settings -> StepOperator.process(step, product, settings)));
    selected()
        .ifPresent(
            product ->
                target.setProductName(OutputFiles.name(StepOperator.targetName(step, product))));
  }

  private void storeForm() throws ValidationException {
    Optional<String> problem = form.problem();
    if (problem.isPresent()) {
      throw new ValidationException(problem.get());
    }
    parameters.getParameterMap().clear();
    for (Map.Entry<String, String> value : form.values().entrySet()) {
      parameters.getPropertySet().getProperty(value.getKey()).setValueFromText(value.getValue());
    }
  }

  /** Enough of the target's level to tell echoes from estimates. */
  private Level level(Product source) {
    return switch (step.declaration().role()) {
      case CHAIN -> Level.L1B;
      case SELECTION -> TrackProducts.header(source).level();
      default -> Level.L2;
    };
  }

  /** The target's place, unless the user would rather keep what is there. */
  private Optional<Output> output(Product product) {
    Path file = target.getProductFile().toPath().toAbsolutePath();
    OutputKind kind = OperatorRun.kind(target.getFormatName(), level(product));
    List<Path> sideFiles =
        step.options().stream()
            .filter(option -> option.kind() == Option.Kind.FILE)
            .flatMap(option -> Stream.ofNullable(parameters.getParameterMap().get(option.name())))
            .map(name -> Path.of(name.toString()))
            .toList();
    // The door says so if this fails.
    file.getParent().toFile().mkdirs();
    List<Path> replaced = OutputFiles.replaced(file, kind);
    // Only our own readers say which files they have open.
    List<Runnable> releases =
        Stream.concat(Stream.of(product), Arrays.stream(app.getProductManager().getProducts()))
            .flatMap(open -> Stream.ofNullable(open.getFileLocation()))
            .map(location -> OpenInputs.hold(location.toPath()))
            .toList();
    Output output;
    try {
      output = new Door(sideFiles, !replaced.isEmpty()).admit(file, kind);
    } finally {
      releases.forEach(Runnable::run);
    }
    return OutputFiles.mayReplace(replaced, getJDialog(), step.declaration().title())
        ? Optional.of(output)
        : Optional.empty();
  }

  private void start(OperatorRun run) {
    new ProgressMonitorSwingWorker<OperatorRun.Outcome, Void>(
        getJDialog(), step.declaration().title()) {
      @Override
      protected OperatorRun.Outcome doInBackground(ProgressMonitor monitor) throws IOException {
        return run.execute(monitor);
      }

      @Override
      protected void done() {
        try {
          OperatorRun.Outcome outcome = get();
          outcome.product().ifPresent(app.getProductManager()::addProduct);
          form.report(outcome.message());
        } catch (ExecutionException e) {
          complain(Notice.explain(e.getCause()));
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }
    }.executeWithBlocking();
  }

  private void complain(String message) {
    JOptionPane.showMessageDialog(
        getJDialog(), Notice.of(message), step.declaration().title(), JOptionPane.ERROR_MESSAGE);
  }
}
