package org.snapaltimetry.core.internal.delaydoppler;

import java.util.function.ObjIntConsumer;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.burst.Lanes;
import org.snapaltimetry.core.internal.track.Pool;
import org.snapaltimetry.core.options.Settings;

/**
 * Computes the stacks of any range of surfaces. It keeps the beams of the bursts last used, so a
 * reader that moves along the track forms each burst once, in memory that does not grow.
 */
final class StackReader {
  /** Surfaces worked on together; their beams take about 35 MB at 20 Hz and 60 MB at 80 Hz. */
  private static final int MOST_SURFACES = 128;

  /** Fewer surfaces leave their beams in the cache, as long as each thread has so many to form. */
  private static final int BEAMS_PER_THREAD = 32;

  private static final int BURSTS_PER_READ = 16;

  private final Bursts bursts;
  private final Surfaces surfaces;
  private final Workers workers;
  private final Pool<BeamFormer> formers;
  private final Pool<Stack> stacks;
  private final Pool<Beams> spareBeams = new Pool<>(Beams::new);
  private Beams[] held = new Beams[0];
  private int firstHeld;

  StackReader(
      Bursts bursts, Surfaces surfaces, Settings settings, EchoLayout layout, Workers workers) {
    this.bursts = bursts;
    this.surfaces = surfaces;
    this.workers = workers;
    formers = new Pool<>(() -> new BeamFormer(bursts, surfaces, settings, layout));
    stacks = new Pool<>(() -> new Stack(bursts, surfaces, settings));
  }

  /** Hands each stack and its surface's index to {@code consumer}, on any of the threads. */
  synchronized void forEach(int from, int to, ObjIntConsumer<Stack> consumer) {
    int atOnce = Math.min(MOST_SURFACES, BEAMS_PER_THREAD * surfaces.perBeam() * workers.count());
    for (int start = from; start < to; start += atOnce) {
      int first = start;
      int end = Math.min(start + atOnce, to);
      hold(surfaces.get(first).firstBurst(), surfaces.get(end - 1).endBurst());
      workers.forEach(
          end - first,
          offset ->
              stacks.use(
                  stack -> {
                    stack.gather(first + offset, burst -> held[burst - firstHeld]);
                    consumer.accept(stack, first + offset);
                  }));
    }
  }

  private void hold(int from, int to) {
    Beams[] wanted = new Beams[to - from];
    for (int i = 0; i < held.length; i++) {
      int burst = firstHeld + i;
      if (burst >= from && burst < to) {
        wanted[burst - from] = held[i];
      } else {
        spareBeams.giveBack(held[i]);
      }
    }
    int keptFrom = Math.max(from, Math.min(to, firstHeld));
    int keptTo = Math.max(keptFrom, Math.min(to, firstHeld + held.length));
    // Emptied first, so that a read that fails leaves nothing half formed.
    held = new Beams[0];
    Lanes.Run form = (first, end) -> formers.use(former -> form(former, first, end, wanted, from));
    Lanes.forEach(workers, from, keptFrom, BURSTS_PER_READ, form);
    Lanes.forEach(workers, keptTo, to, BURSTS_PER_READ, form);
    held = wanted;
    firstHeld = from;
  }

  private void form(BeamFormer former, int from, int to, Beams[] target, int targetStart) {
    bursts.read(
        from,
        to,
        samples -> {
          for (int burst = from; burst < to; burst++) {
            Beams beams = spareBeams.take();
            former.form(burst, samples, burst - from, beams);
            target[burst - targetStart] = beams;
          }
        });
  }
}
