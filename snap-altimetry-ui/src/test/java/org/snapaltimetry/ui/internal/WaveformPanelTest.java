package org.snapaltimetry.ui.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.awt.Component;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.jfree.data.xy.XYDataset;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/** The waveform window's content, without SNAP or a screen. */
public class WaveformPanelTest {
  private static void paint(JComponent panel) {
    panel.setSize(900, 400);
    Fixtures.all(panel).forEach(Component::doLayout);
    panel.paint(new BufferedImage(900, 400, BufferedImage.TYPE_INT_RGB).createGraphics());
  }

  @Test
  public void everyLevelIsDrawnAndNoneIsReadOnTheUiThread() throws Exception {
    Track l2 = Fixtures.apply(Step.OCOG, Fixtures.WAVEFORMS, Settings.defaults());
    Map<String, Track> tracks =
        Map.of(
            "burst's pulses",
            Fixtures.BURSTS,
            "aligned stack",
            Fixtures.apply(
                Step.DELAY_DOPPLER,
                Fixtures.BURSTS,
                Settings.defaults().with(WaveformOptions.OUTPUT_STACKS, true)),
            "Fitted now",
            Fixtures.WAVEFORMS,
            "To see the echo",
            l2);
    for (Map.Entry<String, Track> entry : tracks.entrySet()) {
      Track track = entry.getValue();
      Track guarded =
          new LazyTrack(
              track.header(),
              track.columns(),
              track.streamed(),
              (from, to) -> {
                assertFalse(SwingUtilities.isEventDispatchThread());
                return track.read(from, to);
              },
              () -> {});
      WaveformPanel panel = Fixtures.onUi(WaveformPanel::new);
      SwingUtilities.invokeAndWait(
          () -> {
            panel.show(Fixtures.open("<html><b>name", guarded), track.size(), List.of());
            paint(panel.component());
            panel.select(Integer.MAX_VALUE);
            Fixtures.find(panel.component(), JButton.class, "Previous").doClick(0);
          });
      assertTrue(
          Fixtures.await(panel::message, entry.getKey())
              .startsWith("Record " + (track.size() - 2) + ","));
      SwingUtilities.invokeAndWait(() -> paint(panel.component()));
      assertTrue(
          Fixtures.all(panel.component())
              .noneMatch(
                  part -> part instanceof JLabel label && label.getClientProperty("html") != null));
    }
  }

  @Test
  public void theStackPictureHasALookInEachRowFromTheBottom() {
    Table stack =
        Table.ofSize(1)
            .with(Field.STACK_I, new float[][] {{0, 0, 5, 0, 0, 0}})
            .with(Field.STACK_Q, new float[][] {{0, 0, 0, 5, 0, 0}});
    BufferedImage image = EchoChart.stackImage(stack, 3);
    assertEquals(List.of(3, 2), List.of(image.getWidth(), image.getHeight()));
    assertEquals(image.getRGB(2, 1), image.getRGB(0, 0));
    assertNotEquals(image.getRGB(2, 1), image.getRGB(2, 0));
  }

  @Test
  public void flaggedRecordsAreToldApartAndMissingOnesLeftOut() {
    Table table =
        Table.ofSize(3)
            .with(Field.SWH, new double[] {Double.NaN, 9, 2})
            .with(Field.QUALITY_FLAG, new double[] {0, 40, 0});
    XYDataset points = AlongTrackPlot.points(table, Field.SWH, true);
    assertEquals(List.of(1, 1), List.of(points.getItemCount(0), points.getItemCount(1)));
    assertEquals(List.of(2.0, 1.0), List.of(points.getXValue(0, 0), points.getXValue(1, 0)));
    assertEquals(1, AlongTrackPlot.points(table, Field.SWH, false).getSeriesCount());
    assertEquals("incomplete_stack, high_misfit", ValueTable.text(Field.QUALITY_FLAG, 40));
    assertEquals("2.000 m", ValueTable.text(Field.SWH, 2));
  }
}
