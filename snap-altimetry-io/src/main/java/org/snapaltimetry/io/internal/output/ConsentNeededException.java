package org.snapaltimetry.io.internal.output;

import java.nio.file.Path;
import org.snapaltimetry.core.AltimetryException;

/** A file stands in an output's place, and may be replaced only if the user says so. */
public final class ConsentNeededException extends AltimetryException {
  private static final long serialVersionUID = 1L;

  public ConsentNeededException(Path file, String cause) {
    super(file + ": " + cause + ", so it is kept; choose another name");
  }

  /** The message, with the way in which a front end's user agrees. */
  public String advising(String consent) {
    return getMessage() + ", or replace it with " + consent;
  }
}
