package org.ienr.modeling.solve;

import java.util.Optional;
import java.util.function.Function;
import org.ienr.modeling.problem.Rows;

/** Passes on to another observer all that a subclass does not override. */
public abstract class ForwardingObserver implements Observer {
  private final Observer next;

  /** Creates an observer that stands before another. */
  protected ForwardingObserver(Observer next) {
    this.next = next;
  }

  @Override
  public void solution(double[] point) {
    next.solution(point);
  }

  @Override
  public void bound(double bound) {
    next.bound(bound);
  }

  @Override
  public void effort(Effort run) {
    next.effort(run);
  }

  @Override
  public Optional<Function<double[], Rows>> lazyRows() {
    return next.lazyRows();
  }
}
