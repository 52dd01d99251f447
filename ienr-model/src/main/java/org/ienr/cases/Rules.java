package org.ienr.cases;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rules of operation that a case asks for. It is immutable, and each rule is off by default.
 */
public final class Rules {
  private static final Rules NONE = new Rules(ImmutableSet.of());

  private enum Rule {
    AC_SAFE
  }

  private final ImmutableSet<Rule> asked;

  private Rules(Set<Rule> asked) {
    this.asked = Sets.immutableEnumSet(asked);
  }

  /** Returns the rules with each one off. */
  public static Rules none() {
    return NONE;
  }

  /** Returns whether a plan must keep its limits in the exact AC power flow too. */
  public boolean acSafe() {
    return asked.contains(Rule.AC_SAFE);
  }

  /** Returns these rules with {@link #acSafe} on or off. */
  public Rules withAcSafe(boolean on) {
    return with(Rule.AC_SAFE, on);
  }

  private Rules with(Rule rule, boolean on) {
    return new Rules(on ? Sets.union(asked, Set.of(rule)) : Sets.difference(asked, Set.of(rule)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules && asked.equals(rules.asked);
  }

  @Override
  public int hashCode() {
    return asked.stream().mapToInt(rule -> rule.name().hashCode()).sum();
  }

  @Override
  public String toString() {
    return "Rules" + asked;
  }
}
