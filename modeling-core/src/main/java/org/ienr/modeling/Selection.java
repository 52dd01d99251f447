package org.ienr.modeling;

import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable set of a model's variables, chosen by family and by index. */
public final class Selection {
  final Model model;
  private final BitSet columns;

  Selection(Model model, BitSet columns) {
    this.model = model;
    this.columns = columns;
  }

  /** Returns no variable. */
  public static Selection none(Model model) {
    return new Selection(model, new BitSet());
  }

  /** Returns every variable that the model has now. */
  public static Selection all(Model model) {
    BitSet columns = new BitSet();
    columns.set(0, model.variableCount());
    return new Selection(model, columns);
  }

  /** Returns the variables, of any family, with at least one index that meets a condition. */
  public static Selection withIndex(Model model, Predicate<Object> condition) {
    BitSet columns = new BitSet();
    for (Family family : model.families()) {
      int stride = family.size();
      int end = family.firstColumn + family.size();
      for (int k = 0; family.size() > 0 && k < family.shape.sets.size(); k++) {
        IndexSet<?> set = family.shape.sets.get(k);
        int period = stride;
        stride /= set.size();
        for (int place = 0; place < set.size(); place++) {
          if (meets(set.get(place), k == 0 && family.shape.paired, condition)) {
            for (int from = family.firstColumn + place * stride; from < end; from += period) {
              columns.set(from, from + stride);
            }
          }
        }
      }
    }
    return new Selection(model, columns);
  }

  /** The pair of a sparse family counts as two indices. */
  private static boolean meets(Object index, boolean paired, Predicate<Object> condition) {
    if (paired && index instanceof Pair<?, ?> pair) {
      return condition.test(pair.first()) || condition.test(pair.second());
    }
    return condition.test(index);
  }

  /** Returns the variables indexed by a step from {@code first} to {@code last}, paired or not. */
  public static Selection during(Model model, int first, int last) {
    return withIndex(model, index -> isDuring(index, first, last));
  }

  private static boolean isDuring(@Nullable Object index, int first, int last) {
    return index instanceof Pair<?, ?> pair
        ? isDuring(pair.first(), first, last) || isDuring(pair.second(), first, last)
        : index instanceof Step t && t.number() >= first && t.number() <= last;
  }

  /** Returns the variables in either selection. */
  public Selection or(Selection other) {
    return combine(other, BitSet::or);
  }

  /** Returns the variables in both selections. */
  public Selection and(Selection other) {
    return combine(other, BitSet::and);
  }

  /** Returns the variables in this selection and not in the other. */
  public Selection except(Selection other) {
    return combine(other, BitSet::andNot);
  }

  private Selection combine(Selection other, BiConsumer<BitSet, BitSet> operation) {
    Expr.common(model, other.model);
    BitSet result = (BitSet) columns.clone();
    operation.accept(result, other.columns);
    return new Selection(model, result);
  }

  /** Returns the number of variables. */
  public int size() {
    return columns.cardinality();
  }

  /** Returns whether the variable of a column is selected. */
  public boolean containsColumn(int column) {
    return columns.get(column);
  }
}
