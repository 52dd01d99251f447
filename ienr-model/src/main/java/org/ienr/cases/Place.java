package org.ienr.cases;

import static org.ienr.cases.internal.UserText.number;
import static org.ienr.cases.internal.UserText.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.ienr.cases.internal.UserText;

/**
 * A place in a case, with the checks that any value there may need. A comparison with NaN raises
 * nothing, so a number that is missing is reported once, by its own check.
 */
record Place(Findings findings, KeyPath path) {
  private static final double LARGEST = 1e12;
  private static final int LONGEST_ID = 200;

  Place at(String key) {
    return new Place(findings, path.key(key));
  }

  Place at(int index) {
    return new Place(findings, path.index(index));
  }

  void report(String problem, String remedy) {
    findings.add(new Fault(path, problem, remedy));
  }

  <T> void each(List<T> items, BiConsumer<Place, T> check) {
    for (int i = 0; i < items.size() && !findings.isFull(); i++) {
      check.accept(at(i), items.get(i));
    }
  }

  /** Checks each asset, and that its id is well formed and new. */
  <T extends Asset> void eachAsset(List<T> assets, BiConsumer<Place, T> check) {
    Map<String, Place> seen = new HashMap<>();
    each(
        assets,
        (place, asset) -> {
          place.at("id").uniqueName(asset.id(), seen, "Give each its own id");
          check.accept(place, asset);
        });
  }

  void uniqueName(String name, Map<String, Place> seen, String remedy) {
    if (name(name)) {
      Place first = seen.putIfAbsent(name, this);
      if (first != null) {
        report(quote(name) + " is already used at " + first.path, remedy);
      }
    }
  }

  boolean name(String name) {
    if (name.isEmpty()) {
      report("is empty", "Give a name");
    } else if (name.length() > LONGEST_ID) {
      report("is " + name.length() + " characters long", "Use at most " + LONGEST_ID);
    } else if (!UserText.isPlain(name) && name.codePoints().anyMatch(UserText::isControl)) {
      report(quote(name) + " holds a control character", "Remove it");
    } else if (!name.equals(UserText.tidy(name))) {
      report(
          quote(name) + " has spaces around it or decomposed accents",
          "Write " + quote(UserText.tidy(name)));
    } else {
      return true;
    }
    return false;
  }

  void refersTo(String id, Map<String, ?> known, String list) {
    if (!known.containsKey(id)) {
      report(
          quote(id) + " is not in " + list,
          findings.suggest(id, known.keySet()).orElse("Add it there, or name one that is"));
    }
  }

  void otherEnd(String to, String from) {
    if (to.equals(from) && !to.isEmpty()) {
      report("both ends are " + quote(to), "Join two different nodes");
    }
  }

  boolean finite(double value) {
    if (Double.isNaN(value)) {
      report("is not set, or is not a number", "Give a number");
    } else if (Math.abs(value) > LARGEST) {
      report(number(value) + " is too large", "Check the unit, and stay within 1e12");
    } else {
      return true;
    }
    return false;
  }

  void nonNegative(double value) {
    if (finite(value) && value < 0) {
      report(number(value) + " is negative", "Give 0 or more");
    }
  }

  void positive(double value) {
    if (finite(value) && value <= 0) {
      report(number(value) + " is not positive", "Give more than 0");
    }
  }

  void between(double value, double least, double most, String remedy) {
    if (finite(value) && (value < least || value > most)) {
      report(number(value) + " is not between " + number(least) + " and " + number(most), remedy);
    }
  }

  /** Checks a step number. It may lie past the horizon, so that a case can be cut short. */
  void step(int step, int after) {
    if (step <= after) {
      report(
          step + " is not a step" + (after == 0 ? "" : " after " + after),
          after == 0 ? "Count steps from 1" : "List them by rising step");
    }
  }

  /** Checks the keys {@code x} and {@code y} of a node. */
  void position(OptionalDouble x, OptionalDouble y) {
    x.ifPresent(at("x")::finite);
    y.ifPresent(at("y")::finite);
    if (x.isPresent() != y.isPresent()) {
      at(x.isPresent() ? "y" : "x").report("is missing", "Give both x and y, or neither");
    }
  }

  /** Checks the keys {@code name}, {@code area} and {@code customers} of a node. */
  void description(Optional<String> name, Optional<String> area, OptionalInt customers) {
    name.ifPresent(at("name")::name);
    area.ifPresent(at("area")::name);
    customers.ifPresent(at("customers")::nonNegative);
  }

  void share(double value) {
    between(value, 0, 1, "Give a share, such as 0.8 for 80%");
  }

  void efficiency(double value) {
    between(value, 0.01, 1, "Give a share, such as 0.95 for 95%");
  }

  void atMost(double value, String limitKey, double limit) {
    if (value > limit) {
      report(
          number(value) + " is above " + limitKey + ", " + number(limit),
          "Lower it, or raise " + limitKey);
    }
  }

  void atLeast(double value, String limitKey, double limit) {
    if (value < limit) {
      report(
          number(value) + " is below " + limitKey + ", " + number(limit),
          "Raise it, or lower " + limitKey);
    }
  }

  /** Checks the keys {@code capacity} and {@code initial} of a store. */
  void stock(double capacity, double initial) {
    at("capacity").nonNegative(capacity);
    at("initial").nonNegative(initial);
    at("initial").atMost(initial, "capacity", capacity);
  }
}
