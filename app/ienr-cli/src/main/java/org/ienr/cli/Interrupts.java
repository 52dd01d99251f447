package org.ienr.cli;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the first Ctrl-C or SIGTERM into a request to stop; a second one ends the process. A
 * shutdown hook cannot do that, as the exit code is settled by then. The signal API is reached by
 * reflection, because naming it draws a compiler warning that cannot be suppressed.
 */
final class Interrupts {
  private final Map<Object, Object> earlierHandlers = new HashMap<>();
  private @Nullable Method handle;

  private Interrupts() {}

  static Interrupts calling(Runnable stop) {
    Interrupts interrupts = new Interrupts();
    try {
      interrupts.install(
          () -> {
            stop.run();
            interrupts.restore();
          });
    } catch (ReflectiveOperationException e) {
      // On such a JVM Ctrl-C ends the process, and the best plan so far is on disk all the same.
      interrupts.restore();
    }
    return interrupts;
  }

  private synchronized void install(Runnable action) throws ReflectiveOperationException {
    Class<?> signalType = Class.forName("sun.misc.Signal");
    Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
    Object handler =
        MethodHandleProxies.asInterfaceInstance(
            handlerType,
            MethodHandles.dropArguments(
                MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action),
                0,
                signalType));
    handle = signalType.getMethod("handle", signalType, handlerType);
    for (String name : List.of("INT", "TERM")) {
      Object signal = signalType.getConstructor(String.class).newInstance(name);
      earlierHandlers.put(signal, handle.invoke(null, signal, handler));
    }
  }

  synchronized void restore() {
    try {
      for (Map.Entry<Object, Object> earlier : earlierHandlers.entrySet()) {
        requireNonNull(handle).invoke(null, earlier.getKey(), earlier.getValue());
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A handler that could be replaced can be put back", e);
    }
    earlierHandlers.clear();
  }
}
