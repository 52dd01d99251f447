package org.ienr.solver.ortools;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one solve prints, as lines. A C stream with no buffer hands each write over on the thread
 * that made it, which tells apart the solves that run at once.
 */
final class NativeLog {
  private static final int UNBUFFERED = 2;
  private static final ThreadLocal<Optional<NativeLog>> CURRENT =
      ThreadLocal.withInitial(Optional::empty);

  /** The stream calls this for as long as the process lives. */
  private static final Write WRITE =
      (cookie, bytes, size) -> {
        CURRENT.get().ifPresent(log -> log.take(bytes.getByteArray(0, (int) size)));
        return size;
      };

  private final Consumer<String> receiver;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final HeldFailure failure = new HeldFailure();

  interface Write extends Callback {
    long invoke(Pointer cookie, Pointer bytes, long size);
  }

  /** C's {@code cookie_io_functions_t}. JNA needs it public. */
  @Structure.FieldOrder({"read", "write", "seek", "close"})
  public static final class Functions extends Structure implements Structure.ByValue {
    public @Nullable Pointer read;
    public Write write = WRITE;
    public @Nullable Pointer seek;
    public @Nullable Pointer close;
  }

  private NativeLog(Consumer<String> receiver) {
    this.receiver = receiver;
  }

  /** Opens the stream, which only Linux's C libraries can. */
  static @Nullable Pointer openStream() {
    if (!Platform.isLinux()) {
      return null;
    }
    NativeLibrary process = NativeLibrary.getProcess();
    Pointer stream =
        process.getFunction("fopencookie").invokePointer(new Object[] {null, "w", new Functions()});
    if (stream != null) {
      process.getFunction("setvbuf").invokeInt(new Object[] {stream, null, UNBUFFERED, 0L});
    }
    return stream;
  }

  /** Runs a solve, and gives what this thread writes to the stream to the receiver, if any. */
  static <T> T during(Optional<Consumer<String>> receiver, Supplier<T> solve) {
    Optional<NativeLog> outer = CURRENT.get();
    Optional<NativeLog> log = receiver.map(NativeLog::new);
    CURRENT.set(log);
    try {
      T result = solve.get();
      log.ifPresent(NativeLog::finish);
      return result;
    } finally {
      CURRENT.set(outer);
    }
  }

  private void take(byte[] bytes) {
    for (byte each : bytes) {
      if (each == '\n') {
        failure.guard(this::endLine);
      } else {
        line.write(each);
      }
    }
  }

  private void endLine() {
    String text = line.toString(UTF_8);
    line.reset();
    receiver.accept(text);
  }

  private void finish() {
    failure.rethrow();
    if (line.size() > 0) {
      endLine();
    }
  }
}
