package org.snapaltimetry.core.internal.track;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lends out work areas, so that each is used by one thread at a time and few are ever made. */
public final class Pool<T> {
  private final Deque<T> idle = new ConcurrentLinkedDeque<>();
  private final Supplier<T> maker;

  public Pool(Supplier<T> maker) {
    this.maker = maker;
  }

  public T take() {
    T item = idle.poll();
    return item == null ? maker.get() : item;
  }

  public void giveBack(T item) {
    idle.push(item);
  }

  public void use(Consumer<T> task) {
    T item = take();
    task.accept(item);
    giveBack(item);
  }
}
