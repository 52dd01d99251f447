package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The name and index sets of a family, and the row-major numbering of its members. */
final class Shape {
  final String name;
  final ImmutableList<IndexSet<?>> sets;
  final int size;

  /** Whether the first set holds pairs, each of which counts as two indices. */
  final boolean paired;

  Shape(String name, IndexSet<?>... sets) {
    this(name, false, sets);
  }

  /** Returns the shape of two indices, of which the second depends on the first. */
  static Shape ofPairs(String name, IndexSet<? extends Pair<?, ?>> pairs) {
    return new Shape(name, true, pairs);
  }

  /** Returns the shape of three indices, of which the second depends on the first. */
  static Shape ofPairs(String name, IndexSet<? extends Pair<?, ?>> pairs, IndexSet<?> third) {
    return new Shape(name, true, pairs, third);
  }

  Shape renamed(String other) {
    return new Shape(other, paired, sets.toArray(IndexSet<?>[]::new));
  }

  private Shape(String name, boolean paired, IndexSet<?>... sets) {
    checkArgument(!name.isBlank(), "A family needs a name");
    this.name = name;
    this.paired = paired;
    this.sets = ImmutableList.copyOf(sets);
    double members = 1;
    for (IndexSet<?> set : sets) {
      members *= set.size();
    }
    checkArgument(
        members <= Integer.MAX_VALUE / 2.0,
        "'%s' would have %s members; index it by a sparse set",
        name,
        members);
    size = (int) members;
  }

  static <A, R> IntFunction<R> byMember(IndexSet<A> a, Function<? super A, R> rule) {
    return m -> rule.apply(a.get(m));
  }

  static <A, B, R> IntFunction<R> byMember(
      IndexSet<A> a, IndexSet<B> b, BiFunction<? super A, ? super B, R> rule) {
    int bs = b.size();
    return m -> rule.apply(a.get(m / bs), b.get(m % bs));
  }

  static <A, B, C, R> IntFunction<R> byMember(
      IndexSet<A> a,
      IndexSet<B> b,
      IndexSet<C> c,
      Function3<? super A, ? super B, ? super C, R> rule) {
    int bs = b.size();
    int cs = c.size();
    return m -> rule.apply(a.get(m / cs / bs), b.get(m / cs % bs), c.get(m % cs));
  }

  static <A, B, C, D, R> IntFunction<R> byMember(
      IndexSet<A> a,
      IndexSet<B> b,
      IndexSet<C> c,
      IndexSet<D> d,
      Function4<? super A, ? super B, ? super C, ? super D, R> rule) {
    int bs = b.size();
    int cs = c.size();
    int ds = d.size();
    return m -> {
      int line = m / ds;
      return rule.apply(
          a.get(line / cs / bs), b.get(line / cs % bs), c.get(line % cs), d.get(m % ds));
    };
  }

  /** Returns the length of a line, along which only the last index runs; 1 if lengths differ. */
  int stride() {
    return isRagged() ? 1 : Math.max(1, sets.get(sets.size() - 1).size());
  }

  /** Returns whether a member is the first of its line, or lies just past the last member. */
  boolean startsLine(int member) {
    if (!isRagged()) {
      return member % stride() == 0;
    }
    return member == 0 || member == size || !index(member).get(0).equals(index(member - 1).get(0));
  }

  private boolean isRagged() {
    return paired && sets.size() == 1;
  }

  ImmutableList<Object> index(int member) {
    if (sets.size() == 1 && !paired) {
      return ImmutableList.of(sets.get(0).asList().get(member));
    }
    List<Object> reversed = new ArrayList<>();
    int rest = member;
    for (IndexSet<?> set : sets.reverse()) {
      reversed.add(set.asList().get(rest % set.size()));
      rest /= set.size();
    }
    if (paired) {
      Pair<?, ?> pair = (Pair<?, ?>) reversed.remove(reversed.size() - 1);
      reversed.add(pair.second());
      reversed.add(pair.first());
    }
    return ImmutableList.copyOf(reversed).reverse();
  }

  /** Returns a member's indices and one more, as they stand between brackets. */
  String indexWith(int member, String last) {
    return Joiner.on(", ").join(Iterables.concat(index(member), List.of(last)));
  }

  String label(int member) {
    return label(name, index(member));
  }

  static String label(String family, List<Object> index) {
    return index.isEmpty() ? family : family + index;
  }
}
