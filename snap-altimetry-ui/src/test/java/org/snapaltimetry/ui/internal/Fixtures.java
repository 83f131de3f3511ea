package org.snapaltimetry.ui.internal;

import static org.junit.Assert.assertTrue;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.simulate.EchoSimulator;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.SideFiles;

/** Short simulated tracks, and a way to drive Swing parts. */
final class Fixtures {
  static final Track BURSTS = bursts(1);
  static final Track WAVEFORMS = apply(Step.DELAY_DOPPLER, BURSTS, Settings.defaults());
  static final int MIDDLE = WAVEFORMS.size() / 2;

  private Fixtures() {}

  static Track bursts(long seed) {
    Track lazy =
        EchoSimulator.bursts(
            Scene.of(Mission.SENTINEL_3A).withBursts(60).withScatterers(500).withSeed(seed),
            Workers.of(1));
    return LazyTrack.of(lazy.header(), lazy.records(0, lazy.size()));
  }

  static Track apply(Step step, Track source, Settings settings) {
    return Processing.apply(step, source, settings, new SideFiles(), Workers.of(1));
  }

  /** Records at 20 Hz on a meridian, 0.003° apart, with these wave heights. */
  static Table pass(double... waveHeights) {
    int size = waveHeights.length;
    return Table.ofSize(size)
        .with(Field.TIME, series(size, i -> 7e8 + i / 20.0))
        .with(Field.LATITUDE, series(size, i -> 0.003 * i))
        .with(Field.LONGITUDE, new double[size])
        .with(Field.SWH, waveHeights);
  }

  static double[] series(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }

  static Track l2(Table records) {
    Header header = WAVEFORMS.header();
    return LazyTrack.of(header.processedTo(Level.L2, header.layout()), records);
  }

  static ViewChoice choice(ViewChoice.Kind kind, String band) {
    return new ViewChoice(
        kind, band, Abscissa.RECORD, true, false, Optional.empty(), false, Optional.empty());
  }

  static OpenTrack open(String name, Track track) {
    return new OpenTrack(name, Optional.empty(), track.header(), () -> track);
  }

  static <T> T onUi(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeAndWait(task);
    return task.get();
  }

  /** Waits for a background job's answer. The limit only keeps a broken test from hanging. */
  static String await(Supplier<String> message, String part) throws Exception {
    for (int i = 0; i < 6000 && !onUi(message::get).contains(part); i++) {
      Thread.sleep(10);
    }
    String text = onUi(message::get);
    assertTrue(text, text.contains(part));
    return text;
  }

  static <T extends Component> T find(Component root, Class<T> type, String name) {
    return all(root)
        .filter(type::isInstance)
        .filter(part -> name.equals(part.getName()))
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  static Stream<Component> all(Component root) {
    Stream<Component> children =
        root instanceof Container parent ? Arrays.stream(parent.getComponents()) : Stream.empty();
    return Stream.concat(Stream.of(root), children.flatMap(Fixtures::all));
  }
}
