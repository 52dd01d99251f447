package org.ienr.bench;

import com.google.common.reflect.Reflection;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.ForwardingObserver;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.jspecify.annotations.Nullable;

/**
 * Hears the work of every sub-solve of a planner. A proxy passes on all else, whichever default
 * methods an adapter overrides.
 */
final class Counting {
  private Counting() {}

  static Solver of(Solver solver, Consumer<Effort> counter) {
    return Reflection.newProxy(
        Solver.class,
        (proxy, method, arguments) -> {
          if (arguments != null && arguments[0] instanceof Task task) {
            arguments[0] =
                new Task(task.problem(), task.start(), task.limits(), of(task.observer(), counter));
          }
          Object answer = call(method, solver, arguments);
          if (answer instanceof Solution whole) {
            whole.effort().ifPresent(counter);
          }
          return answer;
        });
  }

  private static Observer of(Observer observer, Consumer<Effort> counter) {
    return new ForwardingObserver(observer) {
      @Override
      public void effort(Effort run) {
        counter.accept(run);
        super.effort(run);
      }
    };
  }

  private static Object call(Method method, Object target, Object @Nullable [] arguments)
      throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
