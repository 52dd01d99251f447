package org.ienr.restoration;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ienr.cases.Asset;
import org.ienr.cases.Damage;
import org.ienr.modeling.Family;
import org.ienr.modeling.Model;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars2;
import org.ienr.plan.Flags;
import org.ienr.plan.Plan;
import org.ienr.plan.Series;
import org.jspecify.annotations.Nullable;

/**
 * What the planner knows of each family of variables: its role, the assets that it belongs to, and
 * where a plan records it. The block that makes a family says so once. A family that says nothing
 * is still planned rightly, if more slowly.
 */
public final class Roles {
  private final Model model;
  private final Map<Family, Entry<?>> entries = new LinkedHashMap<>();
  private final List<BiConsumer<Plan, Point.Builder>> furtherCopiers = new ArrayList<>();

  Roles(Model model) {
    this.model = model;
  }

  /** Finds an index's state in a plan. */
  @FunctionalInterface
  public interface Lookup<A, S> {
    /** Returns the state, or null if the plan has none. */
    @Nullable S find(Plan plan, A index);
  }

  /** Reads a variable's value from a state. */
  @FunctionalInterface
  public interface Reading<A, S> {
    /** Returns the value in a step, counted from 1, or NaN if the state does not settle it. */
    double at(A index, S state, int step);
  }

  /** One family's declaration. {@code A} is the type of its first index. */
  public static final class Entry<A> {
    private final Family family;
    private final Role role;
    private Optional<Function<A, ? extends Asset>> owner = Optional.empty();
    private Optional<BiConsumer<Plan, Point.Builder>> copier = Optional.empty();

    private Entry(Family family, Role role) {
      this.family = family;
      this.role = role;
    }

    /**
     * Says which asset each member belongs to, so that it is freed with that asset. An index that
     * is an asset, a damage or an element of one of the shared sets needs no such word.
     */
    @CanIgnoreReturnValue
    public Entry<A> belongsTo(Function<A, ? extends Asset> asset) {
      owner = Optional.of(asset);
      return this;
    }

    /**
     * Says where a plan records the members that have a step. Planning again then holds their past,
     * and a start from a plan sets them.
     */
    @CanIgnoreReturnValue
    public <S> Entry<A> recorded(Lookup<A, S> states, Reading<A, S> reading) {
      copier = Optional.of((plan, point) -> copy(plan, states, reading, point));
      return this;
    }

    /** Does as {@link #recorded} for a series that a state holds. */
    @CanIgnoreReturnValue
    public <S> Entry<A> recordedAsSeries(Lookup<A, S> states, Function<S, Series> series) {
      return recorded(states, (index, state, step) -> series.apply(state).at(step));
    }

    /** Does as {@link #recorded} for flags that a state holds. */
    @CanIgnoreReturnValue
    public <S> Entry<A> recordedAsFlags(Lookup<A, S> states, Function<S, Flags> flags) {
      return recorded(states, (index, state, step) -> flags.apply(state).at(step) ? 1 : 0);
    }

    private <S> void copy(
        Plan plan, Lookup<A, S> states, Reading<A, S> reading, Point.Builder point) {
      A last = null;
      S state = null;
      for (int member = 0; member < family.size(); member++) {
        Var variable = family.member(member);
        List<Object> index = variable.index();
        if (Iterables.getLast(index, null) instanceof Step t && t.number() <= plan.steps()) {
          A first = first(index);
          state = first.equals(last) ? state : states.find(plan, first);
          last = first;
          double value = state == null ? Double.NaN : reading.at(first, state, t.number());
          if (!Double.isNaN(value)) {
            point.set(variable, value);
          }
        }
      }
    }

    private boolean belongs(Object index, Predicate<Object> chosen) {
      return owner.isPresent() && chosen.test(owner.get().apply(first(List.of(index))));
    }

    @SuppressWarnings("unchecked") // The overloads of assign tie A to the family.
    private A first(List<Object> index) {
      return (A) index.get(0);
    }
  }

  /** Gives a role to a family that is indexed by something and the steps. */
  @CanIgnoreReturnValue
  public <A> Entry<A> assign(Vars2<A, Step> family, Role role) {
    return add(new Entry<>(family, role));
  }

  /** Gives a role to any family, in place of one that it had. */
  @CanIgnoreReturnValue
  public Entry<Object> assign(Family family, Role role) {
    return add(new Entry<>(family, role));
  }

  private <A> Entry<A> add(Entry<A> entry) {
    Entry<?> earlier = entries.put(entry.family, entry);
    if (earlier != null) {
      entry.copier = earlier.copier;
    }
    return entry;
  }

  /** Takes single variables from a plan, as those that a resource decides. */
  void alsoRecorded(BiConsumer<Plan, Point.Builder> copier) {
    furtherCopiers.add(copier);
  }

  /** Returns a family's role, if it was given one. */
  public Optional<Role> of(Family family) {
    return Optional.ofNullable(entries.get(family)).map(entry -> entry.role);
  }

  /** Returns the variables that have a role. */
  public Selection with(Role role) {
    return select(entry -> entry.role == role);
  }

  /** Returns the variables of the families that a plan records. */
  public Selection recorded() {
    return select(entry -> entry.copier.isPresent());
  }

  private Selection select(Predicate<Entry<?>> chosen) {
    return entries.values().stream()
        .filter(chosen)
        .map(entry -> entry.family.all())
        .reduce(Selection.none(model), Selection::or);
  }

  /**
   * Returns the values that a plan records, for the assets and steps that it shares with the model.
   */
  public Point valuesIn(Plan plan) {
    Point.Builder point = Point.builder(model);
    entries.values().forEach(entry -> entry.copier.ifPresent(copier -> copier.accept(plan, point)));
    furtherCopiers.forEach(copier -> copier.accept(plan, point));
    return point.build();
  }

  /** Returns the variables, of any family, that belong to an asset or a damage that is chosen. */
  public Selection belongingTo(Predicate<Object> chosen) {
    Selection found = Selection.withIndex(model, index -> standsFor(index, chosen));
    for (Entry<?> entry : entries.values()) {
      if (entry.owner.isPresent()) {
        Set<Object> owned = new HashSet<>();
        for (int member = 0; member < entry.family.size(); member++) {
          entry.family.member(member).index().stream()
              .limit(1)
              .filter(first -> entry.belongs(first, chosen))
              .forEach(owned::add);
        }
        found = found.or(entry.family.all().and(Selection.withIndex(model, owned::contains)));
      }
    }
    return found;
  }

  private static boolean standsFor(@Nullable Object index, Predicate<Object> chosen) {
    if (index instanceof Pair<?, ?> pair) {
      // A tanker's hookup is the tanker's, and not the store's.
      return standsFor(pair.first(), chosen);
    }
    if (index instanceof Fleet.Unit unit) {
      return chosen.test(unit.vehicle());
    }
    if (index instanceof FuelSide.Mode mode) {
      return chosen.test(mode.generator());
    }
    if (index instanceof FuelSide.Store store) {
      return chosen.test(store.asset());
    }
    if (index instanceof GasSide.Link link) {
      return chosen.test(link.asset());
    }
    return (index instanceof Asset || index instanceof Damage) && chosen.test(index);
  }
}
