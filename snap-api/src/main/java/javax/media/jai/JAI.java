package javax.media.jai;

public final class JAI {
  JAI() {}

  public static native JAI getDefaultInstance();

  public native TileScheduler getTileScheduler();
}
