package org.ienr.restoration;

import static com.google.common.base.Preconditions.checkState;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;

/**
 * What flows into each node in each step, apart from branches and pipes. Any block may add terms.
 */
public final class Balance<N> {
  private final String name;
  private final IndexSet<N> nodes;
  private final Timeline steps;
  private final List<ImmutableList<Expr>> terms;
  private boolean read;

  Balance(String name, IndexSet<N> nodes, Timeline steps) {
    this.name = name;
    this.nodes = nodes;
    this.steps = steps;
    terms = new ArrayList<>(Collections.nCopies(nodes.size() * steps.size(), ImmutableList.of()));
  }

  /** Adds, in each step, an amount that enters a node. */
  public void supply(N node, Function<Step, ? extends Expr> amount) {
    checkState(
        !read,
        "The %s balance is already closed; add terms in declare(..), not in close(..)",
        name);
    for (Step t : steps) {
      int place = place(node, t);
      terms.set(
          place,
          ImmutableList.<Expr>builder().addAll(terms.get(place)).add(amount.apply(t)).build());
    }
  }

  /** Adds, in each step, an amount that leaves a node. */
  public void draw(N node, Function<Step, ? extends Expr> amount) {
    supply(node, t -> amount.apply(t).negated());
  }

  /** Returns the number of terms so far, over all nodes and steps. */
  public int termCount() {
    return terms.stream().mapToInt(List::size).sum();
  }

  /** Returns the signed terms at a node. No term can be added afterwards. */
  public ImmutableList<Expr> terms(N node, Step t) {
    read = true;
    return terms.get(place(node, t));
  }

  /** Returns supply less draw at a node. No term can be added afterwards. */
  public Expr net(N node, Step t) {
    return sum(terms(node, t), term -> term);
  }

  private int place(N node, Step t) {
    return nodes.indexOf(node) * steps.size() + steps.indexOf(t);
  }
}
