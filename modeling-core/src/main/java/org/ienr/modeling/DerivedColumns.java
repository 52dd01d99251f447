package org.ienr.modeling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Keeps the bounds and values of operations' columns, and switches, in step with their operands.
 */
final class DerivedColumns {
  private final List<Linearization> linearizations = new ArrayList<>();
  private final List<Linearization> unbounded = new ArrayList<>();
  private final List<Switches> switches = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private boolean stale;

  private record Block(ConstraintFamily definition, int first, int end) {
    IntStream columns() {
      return IntStream.range(first, end);
    }
  }

  /** Notes the run of columns that a family defines. */
  void own(ConstraintFamily definition, int first, int end) {
    blocks.add(new Block(definition, first, end));
  }

  IntStream columns() {
    return blocks.stream().flatMapToInt(Block::columns);
  }

  /** Returns those whose definition is dropped. They are held at 0, so no solver refuses them. */
  IntStream idleColumns() {
    return blocks.stream().filter(block -> block.definition.dropped).flatMapToInt(Block::columns);
  }

  void add(Linearization linearization) {
    linearizations.add(linearization);
    unbounded.add(linearization);
  }

  void add(Switches more) {
    switches.add(more);
  }

  void boundsChanged() {
    stale = true;
  }

  /** Synchronized, since several threads may take snapshots of one model. */
  synchronized void refreshBounds() {
    if (!stale && unbounded.isEmpty()) {
      return;
    }
    List<Linearization> due = List.copyOf(stale ? linearizations : unbounded);
    stale = false;
    unbounded.clear();
    for (Linearization linearization : due) {
      Map<Operation, Range> ranges = new HashMap<>();
      for (Linearization.Use use : linearization.uses()) {
        Range range = use.operation.range(operand -> Range.of(operand, ranges));
        ranges.put(use.operation, range);
        Family family = requireNonNull(use.operation.model).familyOf(use.column);
        family.store(use.column - family.firstColumn, range.min(), range.max());
      }
    }
  }

  /** Works out each derived column whose operands have values, which NaN is not. */
  void complete(double[] point) {
    IntToDoubleFunction columns = column -> point[column];
    for (Linearization linearization : linearizations) {
      Map<Operation, Double> known = new HashMap<>();
      ToDoubleFunction<Terms> valueOf = terms -> Operation.evaluate(terms, columns, known);
      for (Linearization.Use use : linearization.uses()) {
        double value = use.operation.value(valueOf, columns);
        known.put(use.operation, value);
        if (!Double.isNaN(value)) {
          point[use.column] = value;
          boolean found = false;
          for (int k = 0; use.firstChoice >= 0 && k < use.operation.operands.size(); k++) {
            boolean chosen =
                !found && valueOf.applyAsDouble(use.operation.operands.get(k)) == value;
            point[use.firstChoice + k] = chosen ? 1 : 0;
            found |= chosen;
          }
        }
      }
    }
    switches.forEach(each -> each.complete(point));
  }
}
