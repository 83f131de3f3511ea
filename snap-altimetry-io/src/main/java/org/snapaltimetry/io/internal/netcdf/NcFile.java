package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.snapaltimetry.io.internal.files.Messages;

/**
 * An open netCDF file, classic or netCDF-4, without its groups. It is thread-safe and survives an
 * interrupt. Every failure is an error of the caller's kind that names the file.
 */
public final class NcFile implements AutoCloseable {
  static final String DAMAGED = "its netCDF structure is damaged";

  private static final byte[] HDF5 = {(byte) 0x89, 'H', 'D', 'F'};
  private static final byte[] CLASSIC = {'C', 'D', 'F'};

  /** A larger file takes longer to check against its MD5 than a short run can spare. */
  private static final long ALWAYS_CHECKED_BYTES = 32_000_000;

  /** Makes the caller's kind of error; the cause may be null. */
  @FunctionalInterface
  public interface Errors {
    RuntimeException of(String message, Throwable cause);
  }

  private final Path path;
  private final Errors errors;
  private final String label;
  private final SharedFile file;
  private final Format format;
  private final NcAttributes attributes;
  private final Map<String, Optional<NcVariable>> variables = new HashMap<>();
  private final List<NcVariable> toRelease = new ArrayList<>();
  private final AtomicReference<StatedMd5> unchecked = new AtomicReference<>();
  private volatile long checkAfterBytes;
  private volatile Optional<String> fault = Optional.empty();

  /** Opens a file, which errors call by the label. */
  public NcFile(Path path, String label, Errors errors) {
    this.errors = errors;
    this.path = path;
    this.label = label;
    if (!Files.isRegularFile(path)) {
      throw error(Files.exists(path) ? "not a netCDF file" : "no such file");
    }
    file = attempt("cannot be opened: ", () -> SharedFile.input(path));
    try {
      format = parse("", this::readFormat);
      attributes = parse("", format::attributes);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Whether these first bytes of a file, at least four, are those of netCDF. */
  public static boolean hasSignature(byte[] start) {
    return startsWith(start, HDF5)
        || (startsWith(start, CLASSIC) && start[3] >= 1 && start[3] <= 5);
  }

  public Path path() {
    return path;
  }

  /** The global attributes. */
  public NcAttributes attributes() {
    return attributes;
  }

  /**
   * The names in the file, found without parsing each variable. Bare dimensions may be among them.
   */
  public Set<String> names() {
    return Collections.unmodifiableSet(format.names());
  }

  public boolean has(String name) {
    return find(name).isPresent();
  }

  public synchronized Optional<NcVariable> find(String name) {
    return variables.computeIfAbsent(
        name,
        absent ->
            parse(name + " cannot be read: ", () -> format.variable(name))
                .map(stored -> adopt(new NcVariable(this, name, stored, Packing.View.AS_STATED))));
  }

  /** A variable, unless it is absent or holds anything but plain numbers. */
  public Optional<NcVariable> findNumeric(String name) {
    return find(name).filter(variable -> variable.type() != NcType.CHAR);
  }

  /** A variable that the file must have. */
  public NcVariable variable(String name) {
    return find(name).orElseThrow(() -> error("the variable " + name + " is missing"));
  }

  /** An error to throw: the file's name, then the cause. */
  public RuntimeException error(String cause) {
    return errors.of(label + ": " + cause, null);
  }

  /**
   * Refuses the file if it has another checksum: now, or if it is large, in the read that passes a
   * quarter of it and in all that follow.
   */
  public void require(StatedMd5 checksum) {
    require(checksum, ALWAYS_CHECKED_BYTES);
  }

  void require(StatedMd5 checksum, long alwaysCheckedBytes) {
    long size = attempt("", file::size);
    checkAfterBytes = size <= alwaysCheckedBytes ? 0 : size / 4;
    unchecked.set(checksum);
    checkIfDue();
  }

  /** One thread makes the check, while the others read on. */
  void checkIfDue() {
    if (unchecked.get() != null && file.bytesRead() >= checkAfterBytes) {
      StatedMd5 checksum = unchecked.getAndSet(null);
      if (checksum != null && !attempt("", () -> checksum.matches(file, file.size()))) {
        fault = Optional.of(checksum.fault());
      }
    }
    if (fault.isPresent()) {
      throw error(fault.get());
    }
  }

  /** Lets go of what was kept for finding variables. */
  public void releaseStructure() {
    format.release();
  }

  @Override
  public synchronized void close() {
    toRelease.forEach(NcVariable::release);
    format.release();
    file.close();
  }

  synchronized NcVariable adopt(NcVariable variable) {
    toRelease.add(variable);
    return variable;
  }

  /** jhdf answers damage with any unchecked exception, and a looping structure with recursion. */
  <T> T attempt(String context, Stored.Failing<T> work) {
    try {
      return work.get();
    } catch (IOException e) {
      throw errors.of(label + ": " + context + Messages.reason(e), e);
    } catch (RuntimeException | StackOverflowError e) {
      throw errors.of(label + ": " + context + DAMAGED, e);
    }
  }

  /** jhdf allocates whatever length a damaged structure states, before it checks anything. */
  private <T> T parse(String context, Stored.Failing<T> work) {
    try {
      return attempt(context, work);
    } catch (OutOfMemoryError e) {
      throw errors.of(label + ": " + context + DAMAGED + ", or too large for the memory", e);
    }
  }

  static IOException truncated(long size, long needed) {
    return new IOException("the file is truncated: " + size + " bytes of at least " + needed);
  }

  private Format readFormat() throws IOException {
    long size = file.size();
    if (size == 0) {
      throw new IOException("the file is empty");
    }
    byte[] start = file.read(0, (int) Math.min(size, 4));
    if (!hasSignature(start)) {
      throw new IOException("not a netCDF file");
    }
    return startsWith(start, HDF5) ? new Hdf5Format(file) : new ClassicFormat(file);
  }

  private static boolean startsWith(byte[] start, byte[] signature) {
    return start.length >= 4
        && Arrays.equals(start, 0, signature.length, signature, 0, signature.length);
  }
}
