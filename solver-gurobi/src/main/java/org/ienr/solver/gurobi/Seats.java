package org.ienr.solver.gurobi;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.solver.gurobi.Growth.Waiter;

/**
 * A pool of started environments, each of which holds a licence seat and serves one solve at a
 * time. Gurobi does not say how many seats there are, so the pool grows until it is refused.
 */
final class Seats {
  private static final String MOST_PROPERTY = "ienr.gurobi.seats";

  /** A solve gives up after this long with no prospect of a seat. */
  private static final double PATIENCE_SECONDS = 60;

  /** Unused environments are freed after this long: in time for another process that waits. */
  private static final double KEPT_SECONDS = PATIENCE_SECONDS / 2;

  /** No solve wants a seat that has been free for this long. */
  private static final double LULL_SECONDS = 0.5;

  /** Limits cannot signal, so they are looked at this often. */
  private static final long POLL_MILLIS = 10;

  /** Seats belong to the process, so its adapters share one pool. */
  private static final Supplier<Seats> SHARED =
      Suppliers.memoize(
          () -> {
            Seats seats = upTo(most(), PATIENCE_SECONDS, KEPT_SECONDS);
            try {
              Runtime.getRuntime().addShutdownHook(new Thread(seats::release, "ienr-gurobi"));
            } catch (IllegalStateException alreadyExiting) {
              // The seats go back as the process ends.
            }
            return seats;
          });

  private final int most;
  private final boolean owns;
  private final double kept;
  private final AtomicInteger callingOut = new AtomicInteger();

  // These are guarded by this.
  private final Growth growth;
  private final Deque<GRBEnv> free;
  private final Deque<Waiter> line = new ArrayDeque<>();
  private int lent;
  private int releases;
  private boolean starting;
  private boolean sweeping;
  private double lastReturn;

  private Seats(Collection<GRBEnv> given, int most, double patience, double kept) {
    free = new ArrayDeque<>(given);
    owns = given.isEmpty();
    this.most = most;
    growth = new Growth(patience);
    this.kept = kept;
  }

  static Seats shared() {
    return SHARED.get();
  }

  /** Returns a pool that starts and frees its own environments. */
  static Seats upTo(int most, double patienceSeconds, double keptSeconds) {
    return new Seats(List.of(), most, patienceSeconds, keptSeconds);
  }

  /** Returns a pool of somebody else's environments, which starts and frees none. */
  static Seats of(Collection<GRBEnv> given) {
    return new Seats(given, given.size(), PATIENCE_SECONDS, KEPT_SECONDS);
  }

  private static int most() {
    String text = System.getProperty(MOST_PROPERTY, String.valueOf(Integer.MAX_VALUE));
    int most = Optional.ofNullable(Ints.tryParse(text)).orElse(0);
    checkArgument(most > 0, "-D%s is '%s'; give a whole number from 1", MOST_PROPERTY, text);
    return most;
  }

  /** An environment, lent to one thread until this is closed. */
  final class Seat implements AutoCloseable {
    final GRBEnv env;
    private final int lentAfter = releases;

    private Seat(GRBEnv env) {
      this.env = env;
      lent++;
    }

    @Override
    public void close() {
      giveBack(this);
    }
  }

  /** Returns if there is a licence, even if its seats are taken. It keeps the seat that it gets. */
  void requireLicence() {
    take(SolveOptions.defaults().startClock().until(this::isLicensed)).ifPresent(Seat::close);
  }

  private synchronized boolean isLicensed() {
    return held() > 0 || growth.isBusy();
  }

  /**
   * Waits in turn for a seat, and returns none if the limits end first.
   *
   * @throws SolverUnavailableException if Gurobi gives this process no seat at all in that time
   */
  Optional<Seat> take(Limits limits) {
    if (limits.isOver()) {
      return Optional.empty();
    }
    Waiter waiter = new Waiter();
    synchronized (this) {
      line.addLast(waiter);
    }
    try {
      // The limits run the caller's code, so they are never asked under the lock.
      do {
        Optional<Seat> seat = takeFree(waiter).or(() -> grow(waiter));
        if (seat.isPresent()) {
          return seat;
        }
        requireHope(waiter);
      } while (pause() && !limits.isOver());
      if (limits.secondsLeft() == 0) {
        requireSome();
      }
      return Optional.empty();
    } finally {
      synchronized (this) {
        line.remove(waiter);
        notifyAll();
      }
    }
  }

  private synchronized Optional<Seat> takeFree(Waiter waiter) {
    return waiter.equals(line.peekFirst()) && !free.isEmpty()
        ? Optional.of(new Seat(free.pop()))
        : Optional.empty();
  }

  /** A start may wait on a server, so it is made outside the lock and the line. */
  private Optional<Seat> grow(Waiter waiter) {
    if (!beginStart(waiter)) {
      return Optional.empty();
    }
    try {
      GRBEnv env = Environments.started();
      synchronized (this) {
        growth.forgetRefusals();
        return Optional.of(new Seat(env));
      }
    } catch (GRBException e) {
      synchronized (this) {
        if (held() == 0 && Errors.isLasting(e)) {
          throw Errors.notStarted(e);
        }
        growth.refused(waiter, e);
        line.addFirst(waiter);
        return Optional.empty();
      }
    } finally {
      synchronized (this) {
        starting = false;
      }
    }
  }

  private synchronized boolean beginStart(Waiter waiter) {
    boolean mayStart = !starting && held() < most && waiter.equals(line.peekFirst());
    if (!growth.isDue(waiter, mayStart, held())) {
      return false;
    }
    starting = true;
    line.remove(waiter);
    return true;
  }

  /**
   * A solve that is calling a listener may be waiting for this very one, which the listener made.
   */
  private synchronized void requireHope(Waiter waiter) {
    if (!free.isEmpty() || lent > callingOut.get()) {
      waiter.hopeful = Limits.now();
    } else if (lent > 0 && growth.isOutOfPatience(waiter)) {
      throw new SolverUnavailableException(
          "Every Gurobi seat is held by a solve that waits for its listener: start no solve from a"
              + " listener, or choose the solver highs or scip for it.",
          growth.refusal);
    } else if (growth.givesUp(waiter)) {
      requireSome();
    }
  }

  private synchronized void requireSome() {
    if (held() == 0 && growth.refusal != null && !starting) {
      throw Errors.notStarted(growth.refusal);
    }
  }

  /** Runs a caller's code from a solve that holds a seat. */
  void callOut(Runnable code) {
    ask(
        () -> {
          code.run();
          return true;
        });
  }

  /** Does as {@link #callOut}, for code that gives an answer. */
  @CanIgnoreReturnValue
  <T> T ask(Supplier<T> code) {
    callingOut.incrementAndGet();
    try {
      return code.get();
    } finally {
      callingOut.decrementAndGet();
    }
  }

  /** Returns whether a solve is waiting for a seat that only another solve can give it. */
  synchronized boolean areWanted() {
    return !line.isEmpty() && free.isEmpty() && (growth.refusal != null || held() >= most);
  }

  /** Lets the other solves have the seats, until they no longer want them or the limits end. */
  void standAside(Limits limits) {
    boolean waiting = true;
    while (waiting && !limits.isOver()) {
      waiting = !isUnusedFor(LULL_SECONDS) && pause();
    }
  }

  private synchronized boolean isUnusedFor(double seconds) {
    return !free.isEmpty() && Limits.now() - lastReturn >= seconds;
  }

  /** Waits for a change or a moment, and returns false if the thread is interrupted. */
  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized boolean pause() {
    try {
      wait(POLL_MILLIS);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private synchronized void giveBack(Seat seat) {
    lent--;
    lastReturn = Limits.now();
    notifyAll();
    if (seat.lentAfter < releases) {
      dispose(seat.env);
      return;
    }
    free.push(seat.env);
    if (owns && !sweeping) {
      sweepLater();
    }
  }

  private synchronized void sweepLater() {
    sweeping = true;
    long millis = (long) Math.ceil(1000 * (lastReturn + kept - Limits.now()));
    CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(this::sweep);
  }

  private synchronized void sweep() {
    sweeping = false;
    if (isUnusedFor(kept)) {
      disposeFree();
    } else if (!free.isEmpty()) {
      sweepLater();
    }
  }

  /** Frees the unused environments now, and each of the others when its solve ends. */
  synchronized void release() {
    if (owns) {
      releases++;
      disposeFree();
      growth.forgetRefusals();
    }
  }

  private void disposeFree() {
    while (!free.isEmpty()) {
      dispose(free.pop());
    }
  }

  private void dispose(GRBEnv env) {
    growth.forgetRefusals();
    Environments.dispose(env);
  }

  private int held() {
    return lent + free.size();
  }
}
