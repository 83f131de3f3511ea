package org.snapaltimetry.ui.internal;

import com.bc.ceres.core.ProgressMonitor;
import com.bc.ceres.swing.progress.ProgressMonitorSwingWorker;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import javax.swing.JPanel;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.rcp.SnapApp;
import org.esa.snap.ui.ModelessDialog;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.internal.output.OutputKind;
import org.snapaltimetry.job.internal.series.SeriesJob;
import org.snapaltimetry.op.internal.SeriesOp;

/** The dialog of water levels at stations. It writes their table, and plots them. */
final class SeriesDialog extends ModelessDialog {
  private static final String TITLE = "Water Levels";

  private final SnapApp app = SnapApp.getDefault();
  private final SeriesForm form;
  private final SeriesChart chart = new SeriesChart();
  private final Notice notice = new Notice(5, 50);
  private List<Product> offered = List.of();

  SeriesDialog() {
    super(SnapApp.getDefault().getMainFrame(), TITLE, ID_APPLY_CLOSE_HELP, SeriesOp.ALIAS);
    form =
        new SeriesForm(
            new File(
                app.getPreferences()
                    .get(OperatorDialog.LAST_FOLDER, System.getProperty("user.home"))));
    JPanel content = new JPanel(new BorderLayout(0, 6));
    content.add(form.component(), BorderLayout.NORTH);
    content.add(chart.component(), BorderLayout.CENTER);
    content.add(notice.component(), BorderLayout.SOUTH);
    chart.component().setPreferredSize(new Dimension(680, 300));
    setContent(content);
    getButton(ID_APPLY).setText("Run");
    getButton(ID_APPLY).setMnemonic('R');
    // Products, pins and polygons come and go while the user is in another window.
    getJDialog()
        .addWindowListener(
            new WindowAdapter() {
              @Override
              public void windowActivated(WindowEvent event) {
                offer(List.of(app.getProductManager().getProducts()));
              }
            });
  }

  private void offer(List<Product> open) {
    form.offer(open, offered);
    offered = open;
  }

  @Override
  public void hide() {
    super.hide();
    offer(List.of());
  }

  @Override
  protected void onApply() {
    try {
      offer(List.of(app.getProductManager().getProducts()));
      Path output = form.output();
      List<Path> replaced = OutputFiles.replaced(output, OutputKind.SERIES);
      Supplier<SeriesJob> job = form.job(!replaced.isEmpty());
      if (OutputFiles.mayReplace(replaced, getJDialog(), TITLE)) {
        start(job, output);
      }
    } catch (AltimetryException | InvalidPathException e) {
      notice.complain(e.getMessage());
    }
  }

  private void start(Supplier<SeriesJob> job, Path output) {
    new ProgressMonitorSwingWorker<SeriesJob.Summary, Void>(getJDialog(), TITLE) {
      @Override
      protected SeriesJob.Summary doInBackground(ProgressMonitor monitor) {
        return SeriesOp.run(job.get(), monitor);
      }

      @Override
      protected void done() {
        try {
          report(get(), output);
        } catch (ExecutionException e) {
          chart.show(List.of());
          notice.complain(Notice.explain(e.getCause()));
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }
    }.executeWithBlocking();
  }

  private void report(SeriesJob.Summary summary, Path output) {
    chart.show(summary.levels());
    List<String> lines = new ArrayList<>(List.of("Wrote " + summary.count() + " to " + output));
    summary.failures().forEach(failure -> lines.add("Left out: " + failure));
    summary.warnings().forEach(warning -> lines.add("Warning: " + warning));
    if (summary.failures().isEmpty()) {
      notice.inform(String.join("\n", lines));
    } else {
      notice.complain(String.join("\n", lines));
    }
  }
}
