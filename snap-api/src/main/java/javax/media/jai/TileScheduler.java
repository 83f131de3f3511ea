package javax.media.jai;

public interface TileScheduler {
  int getParallelism();
}
