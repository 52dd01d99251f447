package org.ienr.cases;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.ienr.cases.internal.UserText;

/** The faults or warnings of one case. */
final class Findings {
  /** A suggestion scans a whole list, so only the first few findings get one. */
  private static final int MOST_SUGGESTIONS = 20;

  private final List<Fault> found = new ArrayList<>();

  Place at(String section) {
    return new Place(this, KeyPath.of(section));
  }

  void add(Fault fault) {
    if (!isFull()) {
      found.add(found.size() < Fault.MOST_REPORTED ? fault : Fault.tooMany());
    }
  }

  boolean isFull() {
    return found.size() > Fault.MOST_REPORTED;
  }

  Optional<String> suggest(String typed, Collection<String> known) {
    return found.size() < MOST_SUGGESTIONS
        ? UserText.nearest(typed, known).map(near -> "Did you mean " + UserText.quote(near) + "?")
        : Optional.empty();
  }

  void throwIfAny() {
    if (!found.isEmpty()) {
      throw new InvalidCaseException(found);
    }
  }

  ImmutableList<Fault> list() {
    return ImmutableList.copyOf(found);
  }
}
