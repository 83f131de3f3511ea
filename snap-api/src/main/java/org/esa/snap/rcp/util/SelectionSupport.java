package org.esa.snap.rcp.util;

public interface SelectionSupport<T> {
  void addHandler(Handler<T> handler);

  void removeHandler(Handler<T> handler);

  interface Handler<T> {
    void selectionChange(T before, T after);
  }
}
