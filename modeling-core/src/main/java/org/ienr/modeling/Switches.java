package org.ienr.modeling;

import static org.ienr.modeling.Algebra.each;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.ienr.modeling.lower.internal.Disjunction;
import org.ienr.modeling.lower.internal.Disjunction.Placed;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Rows;

/** Gives the disjunctions of one constraint family their binaries, and restates them by those. */
final class Switches {
  private final Model model;
  private final Shape owner;
  private final Stated<Placed> placed = new Stated<>();
  private final ConstraintFamily restatement;

  Switches(Model model, Shape owner, Stated<Disjunction> disjunctions) {
    this.model = model;
    this.owner = owner;
    List<Switch> all = new ArrayList<>();
    disjunctions.forEach(
        (rule, member) -> {
          placed.add(
              member, new Placed(owner.label(member), rule, model.variableCount() + all.size()));
          for (int k = 0; k < rule.switches(); k++) {
            all.add(new Switch(owner, member, all.size() + 1));
          }
        });
    String name = model.freeName(owner.name, ".switch", ".switching");
    IndexSet<Switch> set = new IndexSet<>("switches", all);
    model.register(new Family(model.binary(name + ".switch"), set)).derived = true;
    restatement =
        model.add(owner.renamed(name + ".switching"), member -> each(of(member), this::restated));
    restatement.defines = true;
    restatement.restates = this;
    model.derived.own(restatement, model.variableCount() - all.size(), model.variableCount());
  }

  private record Switch(Shape owner, int member, int number) {
    @Override
    public String toString() {
      return owner.indexWith(member, "switch" + number);
    }
  }

  ConstraintFamily restatement() {
    return restatement;
  }

  ImmutableList<Placed> of(int member) {
    return placed.of(member);
  }

  private Constraint restated(Placed disjunction) {
    Rows.Builder builder = Rows.builder();
    List<Indicator> implications = new ArrayList<>();
    disjunction.rule().restate(disjunction.firstSwitch(), builder, implications);
    Rows rows = builder.build();
    ImmutableList.Builder<Constraint> parts = ImmutableList.builder();
    for (int row = 0; row < rows.size(); row++) {
      Expr body = new Expr.Sum(Terms.of(model, rows.body(row)));
      parts.add(new Constraint.Linear(rows.lower(row), body, rows.upper(row)));
    }
    for (Indicator each : implications) {
      Expr body = new Expr.Sum(Terms.of(model, each.body()));
      var row = new Constraint.Linear(each.lower(), body, each.upper());
      parts.add(new Constraint.Implied(model.variable(each.column()), each.on(), row));
    }
    return new Constraint.All(parts.build());
  }

  /** Reports how far a point misses each disjunction, under the family that stated it. */
  void measure(double[] point, ConstraintStore.Measurement report) {
    placed.forEach((each, member) -> report.accept(owner, member, each.rule().violation(point)));
  }

  /** Sets the binaries whose variables have values. */
  void complete(double[] point) {
    placed.forEach((each, member) -> each.rule().choose(each.firstSwitch(), point));
  }
}
