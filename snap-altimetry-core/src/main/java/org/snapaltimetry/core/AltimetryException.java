package org.snapaltimetry.core;

/** A fault in the user's input or settings. Its message is one line, fit to be shown as it is. */
public class AltimetryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public AltimetryException(String message) {
    super(message);
  }

  public AltimetryException(String message, Throwable cause) {
    super(message, cause);
  }
}
