package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.jspecify.annotations.Nullable;

/** A model's constraints in flat form, each with the family member that stated it. */
final class ConstraintStore {
  private static final int HASH_SPREAD = 0x9E3779B9;

  private final Model model;
  private final List<ConstraintFamily> families = new ArrayList<>();
  private final Set<String> namesInForce = new HashSet<>();
  private final Rows.Builder rows = Rows.builder();
  private final Terms scratch = new Terms(16);

  /** The whole bodies of the rows that have gained terms since they were written. */
  private final Map<Integer, Affine> extended = new HashMap<>();

  private @Nullable Rows merged;
  private int droppedRows;
  private @Nullable Linearization adding;

  ConstraintStore(Model model) {
    this.model = model;
    scratch.model = model;
  }

  /** Returns the families that are in force. */
  ImmutableList<ConstraintFamily> families() {
    return families.stream().filter(family -> !family.dropped).collect(toImmutableList());
  }

  boolean hasName(String name) {
    return namesInForce.contains(name);
  }

  /** Fails inside a rule whose operations have been promised the next columns. */
  void requireColumnsFree(String name) {
    if (adding != null && !adding.uses().isEmpty()) {
      requireOutsideRules(name);
    }
  }

  void requireOutsideRules(String name) {
    checkState(adding == null, "'%s' is added inside another family's rule; add it outside", name);
  }

  private void requireFree(String name) {
    checkArgument(
        !hasName(name), "The model already has constraints named '%s'; choose another name", name);
  }

  /** Adds a whole family, or nothing if any member fails. */
  ConstraintFamily add(Shape shape, IntFunction<Constraint> rule) {
    requireOutsideRules(shape.name);
    requireFree(shape.name);
    ConstraintFamily family = new ConstraintFamily(model, shape, rows.size());
    family.droppedRowsBefore = droppedRows;
    Linearization operations = new Linearization(model, shape);
    int place = families.size();
    boolean complete = false;
    adding = operations;
    try {
      ConstraintWriter writer = new ConstraintWriter(family, rows, scratch, operations);
      writer.write(rule);
      adding = null;
      family.definitions = model.define(operations);
      if (!writer.disjunctions.isEmpty()) {
        Switches switches = new Switches(model, shape, writer.disjunctions);
        model.derived.add(switches);
        family.definitions = joined(switches.restatement(), family.definitions);
      }
      complete = true;
    } finally {
      adding = null;
      merged = null;
      if (!complete) {
        rows.truncate(family.firstRow);
      }
    }
    families.add(place, family);
    namesInForce.add(shape.name);
    return family;
  }

  /** Adds a variable to the rows of some members, or to none if any member fails. */
  void addTerms(ConstraintFamily family, Var variable, Map<Integer, Double> byMember) {
    Expr.common(model, variable.model);
    checkState(adding == null, "'%s' is changed inside a family's rule; do it outside", family);
    checkArgument(
        !family.defines && family.restates == null,
        "'%s' defines a part of another family or term, so it takes no terms",
        family);
    Rows written = rows.build();
    Map<Integer, Affine> changed = new HashMap<>();
    byMember.forEach(
        (member, coefficient) -> {
          try {
            checkArgument(
                family.statesOnlyRows(member),
                "A term can join only linear rows; state one, with constant(0) for an empty side");
            for (int row = family.rowOf(member); row < family.rowOf(member + 1); row++) {
              Affine body = extended.containsKey(row) ? extended.get(row) : written.body(row);
              changed.put(
                  row, body.plus(Expr.finite(coefficient), Affine.ofColumn(variable.column())));
            }
          } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                family.shape.label(member) + ": " + e.getMessage(), e);
          }
        });
    extended.putAll(changed);
    merged = null;
  }

  /** Returns every row. Synchronized, since several threads may take snapshots of one model. */
  private synchronized Rows stored() {
    Rows written = rows.build();
    if (extended.isEmpty()) {
      return written;
    }
    if (merged == null) {
      Rows.Builder all = Rows.builder();
      for (int row = 0; row < written.size(); row++) {
        Affine body = extended.get(row);
        all.add(written.lower(row), body == null ? written.body(row) : body, written.upper(row));
      }
      merged = all.build();
    }
    return merged;
  }

  void setDropped(ConstraintFamily family, boolean dropped) {
    requireOwn(family);
    checkState(adding == null, "'%s' is changed inside a family's rule; do it outside", family);
    checkArgument(
        !family.defines,
        "'%s' defines a part of another family or term; it goes with its user",
        family);
    if (family.dropped == dropped) {
      return;
    }
    setDropped(joined(family, family.definitions), dropped);
  }

  void setDropped(List<ConstraintFamily> changed, boolean dropped) {
    for (ConstraintFamily each : changed) {
      checkArgument(
          dropped || !hasName(each.name()),
          "Other constraints are now named '%s'; drop those first",
          each);
    }
    for (ConstraintFamily each : changed) {
      each.dropped = dropped;
      if (dropped) {
        namesInForce.remove(each.name());
      } else {
        namesInForce.add(each.name());
      }
    }
    droppedRows = 0;
    for (ConstraintFamily each : families) {
      each.droppedRowsBefore = droppedRows;
      droppedRows += each.dropped ? each.rowMembers.size() : 0;
    }
  }

  private static List<ConstraintFamily> joined(
      ConstraintFamily first, List<ConstraintFamily> rest) {
    return ImmutableList.<ConstraintFamily>builder().add(first).addAll(rest).build();
  }

  private void requireOwn(ConstraintFamily family) {
    checkArgument(
        family.model == model,
        "The constraints '%s' belong to the model '%s', not to '%s'",
        family,
        family.model,
        model);
  }

  int[] rowsOf(ConstraintFamily family, int member) {
    requireOwn(family);
    Objects.checkIndex(member, family.size());
    int first = family.rowOf(member);
    int[] numbers = new int[family.dropped ? 0 : family.rowOf(member + 1) - first];
    Arrays.setAll(numbers, k -> first + k - family.droppedRowsBefore);
    return numbers;
  }

  ImmutableList<Statement> statements(ConstraintFamily family) {
    requireOwn(family);
    Rows all = stored();
    BitSet stating = new BitSet();
    for (int place = 0; place < family.rowMembers.size(); place++) {
      stating.set(family.rowMembers.at(place));
    }
    List.of(family.cones, family.parabolas, family.indicators, family.curves)
        .forEach(stated -> stated.forEach((constraint, member) -> stating.set(member)));
    return stating.stream()
        .mapToObj(
            member ->
                new Statement(
                    member,
                    all.slice(family.rowOf(member), family.rowOf(member + 1)),
                    family.cones.of(member),
                    family.parabolas.of(member),
                    family.indicators.of(member),
                    family.curves.of(member)))
        .collect(toImmutableList());
  }

  /** Sets a problem's constraints: those in force that {@code kept}, if there is one, accepts. */
  void fill(Problem.Builder problem, @Nullable BiPredicate<ConstraintFamily, Integer> kept) {
    BitSet left = new BitSet();
    for (ConstraintFamily family : families) {
      int count = family.rowMembers.size();
      if (family.dropped) {
        left.set(family.firstRow, family.firstRow + count);
      } else if (kept != null) {
        for (int place = 0; place < count; place++) {
          left.set(family.firstRow + place, !kept.test(family, family.rowMembers.at(place)));
        }
      }
    }
    Rows all = stored();
    if (!left.isEmpty()) {
      Rows.Builder some = Rows.builder();
      some.addAll(all, row -> !left.get(row));
      all = some.build();
    }
    problem
        .rows(all)
        .cones(distinct(family -> family.cones, kept))
        .parabolas(distinct(family -> family.parabolas, kept))
        .indicators(distinct(family -> family.indicators, kept))
        .curves(distinct(family -> family.curves, kept));
  }

  private <T> List<T> distinct(
      Function<ConstraintFamily, Stated<T>> kind,
      @Nullable BiPredicate<ConstraintFamily, Integer> kept) {
    List<T> chosen = new ArrayList<>();
    for (ConstraintFamily family : families) {
      if (!family.dropped) {
        kind.apply(family)
            .forEach(
                (constraint, member) -> {
                  if (kept == null || kept.test(family, member)) {
                    chosen.add(constraint);
                  }
                });
      }
    }
    return withoutRepeats(chosen);
  }

  /** Repeats are rare, so only the constraints that share a bucket are put in a hash set. */
  private static <T> List<T> withoutRepeats(List<T> all) {
    int[] buckets = new int[all.size()];
    int bits = Math.min(30, 36 - Integer.numberOfLeadingZeros(all.size()));
    BitSet taken = new BitSet(1 << bits);
    BitSet shared = new BitSet(1 << bits);
    for (int place = 0; place < buckets.length; place++) {
      buckets[place] = (all.get(place).hashCode() * HASH_SPREAD) >>> (Integer.SIZE - bits);
      (taken.get(buckets[place]) ? shared : taken).set(buckets[place]);
    }
    Set<T> seen = new HashSet<>();
    List<T> distinct = new ArrayList<>(all.size());
    for (int place = 0; place < buckets.length; place++) {
      if (!shared.get(buckets[place]) || seen.add(all.get(place))) {
        distinct.add(all.get(place));
      }
    }
    return distinct;
  }

  /** Reports how far a point misses each constraint in force. */
  void measure(double[] point, Measurement report) {
    Rows all = stored();
    List<ConstraintFamily> inForce = new ArrayList<>();
    for (ConstraintFamily family : families()) {
      if (family.restates == null) {
        inForce.add(family);
      } else {
        family.restates.measure(point, report);
      }
    }
    for (ConstraintFamily family : inForce) {
      for (int place = 0; place < family.rowMembers.size(); place++) {
        double violation = all.violation(family.firstRow + place, point);
        report.accept(family.shape, family.rowMembers.at(place), violation);
      }
    }
    inForce.forEach(f -> f.cones.forEach((c, m) -> report.accept(f.shape, m, c.violation(point))));
    inForce.forEach(
        f -> f.parabolas.forEach((c, m) -> report.accept(f.shape, m, c.violation(point))));
    inForce.forEach(
        f -> f.indicators.forEach((c, m) -> report.accept(f.shape, m, c.violation(point))));
    inForce.forEach(f -> f.curves.forEach((c, m) -> report.accept(f.shape, m, c.violation(point))));
  }

  interface Measurement {
    void accept(Shape family, int member, double violation);
  }
}
