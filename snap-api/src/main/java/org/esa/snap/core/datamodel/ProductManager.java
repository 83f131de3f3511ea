package org.esa.snap.core.datamodel;

import java.util.EventObject;

public class ProductManager {
  public ProductManager() {}

  public native Product[] getProducts();

  public native void addProduct(Product product);

  public native boolean addListener(Listener listener);

  public native boolean removeListener(Listener listener);

  public interface Listener {
    void productAdded(Event event);

    void productRemoved(Event event);
  }

  public static class Event extends EventObject {
    private static final long serialVersionUID = 1L;

    public Event(Product product) {
      super(product);
    }

    public native Product getProduct();
  }
}
