package org.snapaltimetry.core.internal.track;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A small thread-safe cache that forgets the entry used longest ago. A value is made once even if
 * several threads ask together, and making one does not hold up the other keys.
 */
public final class Lru<K, V> {
  private final int capacity;
  private final Map<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);

  private static final class Slot<V> {
    private V value;
  }

  public Lru(int capacity) {
    this.capacity = capacity;
  }

  public V get(K key, Function<K, V> maker) {
    Slot<V> slot;
    synchronized (slots) {
      slot = slots.computeIfAbsent(key, absent -> new Slot<>());
      if (slots.size() > capacity) {
        slots.remove(slots.keySet().iterator().next());
      }
    }
    synchronized (slot) {
      if (slot.value == null) {
        slot.value = maker.apply(key);
      }
      return slot.value;
    }
  }
}
