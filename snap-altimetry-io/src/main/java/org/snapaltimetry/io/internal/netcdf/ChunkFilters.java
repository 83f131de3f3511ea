package org.snapaltimetry.io.internal.netcdf;

import io.jhdf.filter.LzfFilter;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snapaltimetry.core.internal.track.Pool;

/**
 * Undoes a variable's filters. A shuffle that comes first is left in place, so that a chunk of any
 * size can be inflated as a stream and unshuffled a few rows at a time.
 */
final class ChunkFilters {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER = 3;
  private static final int LZF = 32_000;
  private static final Map<Integer, String> UNSUPPORTED =
      Map.of(4, "szip", 307, "bzip2", 32_001, "Blosc", 32_004, "LZ4", 32_015, "Zstandard");

  private static final int MAX_IN_MEMORY = 32 << 20;

  /** Loading libdeflate takes as long as it saves on this many bytes of a variable. */
  private static final long LEAST_FOR_LIBDEFLATE = 8 << 20;

  private final List<FilterInfo> filters;
  private final Pool<byte[]> streams = new Pool<>(() -> new byte[0]);

  private ChunkFilters(List<FilterInfo> filters) {
    this.filters = filters;
  }

  static ChunkFilters of(Hdf5Header dataset) throws IOException {
    List<FilterInfo> filters =
        dataset
            .find(Hdf5Header.Kind.FILTERS)
            .map(message -> new FilterPipelineMessage(message, new BitSet()).getFilters())
            .orElse(List.of());
    for (FilterInfo filter : filters) {
      int id = filter.getId();
      if (!Set.of(DEFLATE, SHUFFLE, FLETCHER, LZF).contains(id)) {
        throw new IOException(
            "it is compressed with "
                + UNSUPPORTED.getOrDefault(id, "filter " + id)
                + "; rewrite the file with deflate (nccopy -d 1)");
      }
    }
    return new ChunkFilters(filters);
  }

  /**
   * Refuses a chunk whose mask of filters cannot be true, since no checksum covers it. A shuffle
   * never fails, so it is skipped only with all the rest; and without filters the size is known.
   */
  void check(ChunkIndex index) throws IOException {
    int all = (1 << filters.size()) - 1;
    for (int chunk = 0; chunk < index.chunks(); chunk++) {
      int skipped = index.skippedFilters(chunk) & all;
      int applied = all & ~skipped;
      ChunkIndex.require(leavesShuffled(skipped) == leavesShuffled(0) || applied == 0);
      if (index.isWritten(chunk) && applied == (leavesShuffled(skipped) ? 1 : 0)) {
        ChunkIndex.require(index.storedBytes(chunk) == index.chunkBytes);
      }
    }
  }

  /** Whether a decoded chunk holds the first bytes of all values, then the second, and so on. */
  boolean leavesShuffled(int skipped) {
    return !filters.isEmpty() && filters.get(0).getId() == SHUFFLE && (skipped & 1) == 0;
  }

  /** Whether the chunk can be read straight from the file. */
  boolean isStoredDecoded(int skipped) {
    return toUndo(skipped).isEmpty();
  }

  /** Decodes a chunk into an array of just its size. */
  void decode(Bytes file, ChunkIndex index, int chunk, byte[] into) throws IOException {
    boolean done =
        index.chunkBytes * index.chunksPerSlab * index.grid[0] >= LEAST_FOR_LIBDEFLATE
            && isDeflateAlone(toUndo(index.skippedFilters(chunk)))
            && index.storedBytes(chunk) <= 2L * into.length
            && inflateWhole(file, index.address(chunk), index.storedBytes(chunk), into);
    if (!done) {
      decode(
          file,
          index,
          chunk,
          (at, bytes, length) -> System.arraycopy(bytes, 0, into, (int) at, length));
    }
  }

  void decode(Bytes file, ChunkIndex index, int chunk, Zlib.Sink sink) throws IOException {
    List<FilterInfo> steps = toUndo(index.skippedFilters(chunk));
    long decoded;
    if (isDeflateAlone(steps)) {
      decoded =
          Zlib.inflate(
              file, index.address(chunk), index.storedBytes(chunk), index.chunkBytes, sink);
    } else {
      if (Math.max(index.chunkBytes, index.storedBytes(chunk)) > MAX_IN_MEMORY) {
        throw new IOException("its filters need chunks under 32 MB; rewrite it (nccopy -c)");
      }
      byte[] bytes = file.read(index.address(chunk), index.storedBytes(chunk));
      for (FilterInfo step : steps) {
        bytes = undo(step, bytes);
      }
      decoded = bytes.length;
      sink.write(0, bytes, (int) Math.min(decoded, index.chunkBytes));
    }
    if (decoded != index.chunkBytes) {
      throw new IOException(Zlib.DAMAGED);
    }
  }

  private boolean inflateWhole(Bytes file, long address, int length, byte[] into)
      throws IOException {
    byte[] stream = streams.take();
    if (stream.length < length) {
      // Chunks differ a little in size, and the next should fit too.
      stream = new byte[length + length / 8];
    }
    file.read(address, stream, 0, length);
    boolean done = Zlib.tryWhole(stream, length, into);
    streams.giveBack(stream);
    return done;
  }

  private static boolean isDeflateAlone(List<FilterInfo> steps) {
    return steps.size() == 1 && steps.get(0).getId() == DEFLATE;
  }

  private List<FilterInfo> toUndo(int skipped) {
    List<FilterInfo> steps = new ArrayList<>();
    for (int i = filters.size() - 1; i >= (leavesShuffled(skipped) ? 1 : 0); i--) {
      if ((skipped >> i & 1) == 0) {
        steps.add(filters.get(i));
      }
    }
    return steps;
  }

  private static byte[] undo(FilterInfo filter, byte[] bytes) throws IOException {
    return switch (filter.getId()) {
      case DEFLATE -> {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Zlib.inflate(
            Bytes.of(bytes),
            0,
            bytes.length,
            MAX_IN_MEMORY + 4L,
            (at, piece, length) -> all.write(piece, 0, length));
        yield all.toByteArray();
      }
      case SHUFFLE -> {
        int size = filter.getData()[0];
        byte[] plain = bytes.clone();
        unshuffle(bytes, bytes.length / size, size, plain, 0);
        yield plain;
      }
      case FLETCHER -> withoutChecksum(bytes);
      default -> new LzfFilter().decode(bytes, filter.getData());
    };
  }

  /** Interleaves {@code size} planes of {@code count} bytes. */
  static void unshuffle(byte[] planes, int count, int size, byte[] into, int offset) {
    if (size == 2) {
      interleave(planes, count, into, offset);
      return;
    }
    for (int plane = 0; plane < size; plane++) {
      for (int i = 0; i < count; i++) {
        into[offset + i * size + plane] = planes[plane * count + i];
      }
    }
  }

  private static void interleave(byte[] planes, int count, byte[] into, int offset) {
    for (int i = 0; i < count; i++) {
      into[offset + 2 * i] = planes[i];
      into[offset + 2 * i + 1] = planes[count + i];
    }
  }

  /** Checks Fletcher's two sums of 16-bit words, which HDF5 appends. */
  private static byte[] withoutChecksum(byte[] bytes) throws IOException {
    int length = bytes.length - 4;
    int sum = 0;
    int sumOfSums = 0;
    for (int i = 0; i < length; i += 2) {
      int word = (bytes[i] & 0xff) << 8 | (i + 1 < length ? bytes[i + 1] & 0xff : 0);
      sum = (sum + word) % 0xffff;
      sumOfSums = (sumOfSums + sum) % 0xffff;
    }
    int stated = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
    if ((stated & 0xffff) % 0xffff != sum || (stated >>> 16) % 0xffff != sumOfSums) {
      throw new IOException("its data fail their checksum");
    }
    return Arrays.copyOf(bytes, length);
  }
}
