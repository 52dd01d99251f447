package org.ienr.modeling;

import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** Numbers the combinations of a family's first two indices. */
sealed interface Couples<A, B> {
  /** Returns a combination's place, with a message that names the family if it has none. */
  int place(Family family, A a, B b);

  <R> IntFunction<R> byPlace(BiFunction<? super A, ? super B, R> rule);

  /** Every combination. */
  record Dense<A, B>(IndexSet<A> as, IndexSet<B> bs) implements Couples<A, B> {
    @Override
    public int place(Family family, A a, B b) {
      return family.place(as, a) * bs.size() + family.place(bs, b);
    }

    @Override
    public <R> IntFunction<R> byPlace(BiFunction<? super A, ? super B, R> rule) {
      return Shape.byMember(as, bs, rule);
    }
  }

  /** Each first index with its own partners. */
  record Sparse<A, B>(IndexSet<Pair<A, B>> pairs) implements Couples<A, B> {
    @Override
    public int place(Family family, A a, B b) {
      return family.place(pairs, new Pair<>(a, b));
    }

    @Override
    public <R> IntFunction<R> byPlace(BiFunction<? super A, ? super B, R> rule) {
      return Shape.byMember(pairs, pair -> rule.apply(pair.first(), pair.second()));
    }
  }
}
