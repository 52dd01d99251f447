package com.gurobi.gurobi;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Task;

/**
 * The mock's licence server, and its record of what was done. This package's other classes hide
 * those of the same name in Gurobi's jar, from which the constants and the exception still come.
 */
public final class Licence {
  static volatile Licence current = new Licence(1);

  public final AtomicInteger started = new AtomicInteger();
  public final AtomicInteger refused = new AtomicInteger();
  public final AtomicInteger held = new AtomicInteger();

  /** The environments and models that are not yet disposed of, started or not. */
  public final AtomicInteger undisposed = new AtomicInteger();

  /** What the next starts fail with. */
  public final Queue<GRBException> faults = new ConcurrentLinkedQueue<>();

  /** The parameters of each run. */
  public final List<Map<String, Object>> runs = new CopyOnWriteArrayList<>();

  /** Each breach of Gurobi's rules, in case its error is lost on another thread. */
  public final List<String> misuses = new CopyOnWriteArrayList<>();

  public volatile int seats;

  /** Given HiGHS, returns what solves in its place. */
  public volatile UnaryOperator<Engine> engine = UnaryOperator.identity();

  /** Solves what a model holds. Asking whether the limits are over makes a polling callback. */
  public interface Engine {
    Result solve(Task task);
  }

  private Licence(int seats) {
    this.seats = seats;
  }

  /** Makes a new licence the one that environments use from now on. */
  public static Licence install(int seats) {
    current = new Licence(seats);
    return current;
  }

  synchronized void checkOut() throws GRBException {
    GRBException fault = faults.poll();
    if (fault != null || held.get() >= seats) {
      refused.incrementAndGet();
      throw fault != null
          ? fault
          : new GRBException(
              "Request denied: use limit (" + seats + ") exceeded", GRB.Error.NO_LICENSE);
    }
    held.incrementAndGet();
    started.incrementAndGet();
  }

  void require(boolean rule, String breach) {
    if (!rule) {
      misuses.add(breach);
      throw new AssertionError(breach);
    }
  }
}
