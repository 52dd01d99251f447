package org.ienr.variant;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import org.ienr.cases.Case;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.Violation;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/**
 * One block on a case, judged at a point that a test gives, with no solver. Only the block's own
 * rows are in the model. A variable that is not set is 0, or as near to 0 as its bounds allow.
 */
public final class BlockTrial {
  private final Restoration r;
  private final Point.Builder point;

  private BlockTrial(Restoration r) {
    this.r = r;
    point = Point.builder(r.model);
    for (int column = 0; column < r.model.variableCount(); column++) {
      Var variable = r.model.variable(column);
      point.set(variable, Math.max(variable.lowerBound(), Math.min(0, variable.upperBound())));
    }
  }

  /** Declares and closes a block. */
  public static BlockTrial of(Case input, Block block) {
    Block withoutSharedRows = shared -> shared.model.constraints().forEach(shared.model::drop);
    return new BlockTrial(Restoration.build(input, List.of(withoutSharedRows, block)));
  }

  /** Returns the shared variables, and the model with the block's rows and objective terms. */
  public Restoration restoration() {
    return r;
  }

  /** Gives a variable a value. */
  @CanIgnoreReturnValue
  public BlockTrial set(Var variable, double value) {
    point.set(variable, value);
    return this;
  }

  /**
   * Gives a value to a variable that is known by name, as the block's own are.
   *
   * @param variable as it prints, such as {@code bus kW[3]}; spaces do not count
   */
  @CanIgnoreReturnValue
  public BlockTrial set(String variable, double value) {
    String wanted = variable.replace(" ", "");
    List<String> examples = new ArrayList<>();
    String family = "";
    for (int column = 0; column < r.model.variableCount(); column++) {
      Var each = r.model.variable(column);
      if (each.toString().replace(" ", "").equals(wanted)) {
        return set(each, value);
      }
      if (!each.family().name().equals(family)) {
        family = each.family().name();
        examples.add(each.toString());
      }
    }
    throw new IllegalArgumentException(
        "There is no variable '" + variable + "'; the first of each family is one of " + examples);
  }

  /** Returns the point so far, at which any expression can be evaluated. */
  public Point point() {
    return point.build();
  }

  /** Returns the block's rows, and the bounds, that the point breaks. */
  public ImmutableList<Violation> violations() {
    return r.model.check(point());
  }
}
