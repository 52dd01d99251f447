package org.ienr.modeling;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.lower.internal.Disjunction;
import org.jspecify.annotations.Nullable;

/** A statement about variables. It binds once {@link Model} adds it under a name. */
public abstract sealed class Constraint {
  Constraint() {}

  /** States nothing: for the indices to which a family does not apply. */
  public static Constraint none() {
    return All.NONE;
  }

  /** Returns the constraint that both hold. */
  public final Constraint and(Constraint other) {
    return new All(ImmutableList.of(this, other));
  }

  /** Returns the parts that are not conjunctions, in order. */
  final ImmutableList<Constraint> parts() {
    if (!(this instanceof All whole)) {
      return ImmutableList.of(this);
    }
    boolean nested = false;
    for (int k = 0; k < whole.members.size(); k++) {
      nested |= whole.members.get(k) instanceof All;
    }
    if (!nested) {
      return whole.members;
    }
    ImmutableList.Builder<Constraint> parts = ImmutableList.builder();
    Deque<Constraint> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Constraint next = pending.pop();
      if (next instanceof All all) {
        all.members.reverse().forEach(pending::push);
      } else {
        parts.add(next);
      }
    }
    return parts.build();
  }

  static final class All extends Constraint {
    static final Constraint NONE = new All(ImmutableList.of());
    final ImmutableList<Constraint> members;

    All(ImmutableList<Constraint> members) {
      this.members = members;
    }
  }

  static final class Linear extends Constraint {
    final double lower;
    final Expr body;
    final double upper;

    Linear(double lower, Expr body, double upper) {
      this.lower = lower;
      this.body = body;
      this.upper = upper;
    }
  }

  static final class Implied extends Constraint {
    final Var condition;
    final boolean on;
    final Linear row;

    Implied(Var condition, boolean on, Linear row) {
      Expr.common(condition.model, row.body.model);
      this.condition = condition;
      this.on = on;
      this.row = row;
    }
  }

  static final class InCone extends Constraint {
    final ImmutableList<Expr> terms;
    final Expr limit;
    final Optional<Expr> factor;

    InCone(ImmutableList<Expr> terms, Expr limit, Optional<Expr> factor) {
      Model model = Expr.common(limit.model, factor.orElse(Expr.Constant.ZERO).model);
      for (Expr term : terms) {
        model = Expr.common(model, term.model);
      }
      this.terms = terms;
      this.limit = limit;
      this.factor = factor;
    }
  }

  static final class Either extends Constraint {
    final @Nullable Model model;
    final Disjunction rule;

    Either(@Nullable Model model, Disjunction rule) {
      this.model = model;
      this.rule = rule;
    }
  }

  static final class UnderParabola extends Constraint {
    final Expr x;
    final Expr y;

    UnderParabola(Expr x, Expr y) {
      this.x = x;
      this.y = y;
    }
  }

  static final class OnCurve extends Constraint {
    final Curve curve;
    final Expr x;
    final Expr y;

    OnCurve(Curve curve, Expr x, Expr y) {
      Expr.common(x.model, y.model);
      this.curve = curve;
      this.x = x;
      this.y = y;
    }
  }
}
