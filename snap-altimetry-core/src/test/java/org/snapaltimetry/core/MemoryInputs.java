package org.snapaltimetry.core;

/** Side inputs held in memory: whichever path is asked for, the one object given is returned. */
public record MemoryInputs(Object content) implements SideInputs {
  public static final MemoryInputs NONE = new MemoryInputs("nothing");

  @Override
  public AngleTable table(String path) {
    return (AngleTable) content;
  }

  @Override
  public Instrument instrument(String path, Instrument nominal) {
    return (Instrument) content;
  }

  @Override
  public Calibration calibration(String path) {
    return (Calibration) content;
  }

  @Override
  public Track product(String path) {
    return (Track) content;
  }
}
