package org.ienr.modeling.diagnose;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import org.ienr.modeling.ConstraintFamily;

/** Tells over which sets a family of constraints is stated. */
final class Members {
  private Members() {}

  /** Returns whether a family's indices are the product of these lists, in order. */
  static boolean isOver(ConstraintFamily family, List<List<?>> sets) {
    if (sets.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) != family.size()) {
      return false;
    }
    List<List<Object>> product = Lists.cartesianProduct(sets);
    return IntStream.range(0, family.size()).allMatch(m -> family.index(m).equals(product.get(m)));
  }
}
