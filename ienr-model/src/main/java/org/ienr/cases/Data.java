package org.ienr.cases;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ienr.cases.internal.UserText;
import org.jspecify.annotations.Nullable;

/**
 * A variant's own data: an immutable tree of objects, lists and single values, or a place in one
 * where nothing was given. The method that reads a value decides its type. One that finds anything
 * else throws an {@link InvalidCaseException} that names the place.
 */
public final class Data {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private final @Nullable Object value;
  private final KeyPath path;

  Data(@Nullable Object value, KeyPath path) {
    this.value = value;
    this.path = path;
  }

  /**
   * Returns a copy of a text, a finite number, a truth value, or a list or map of such things.
   *
   * @throws IllegalArgumentException if it holds anything else
   */
  public static Data of(Object tree) {
    return new Data(plain(tree), KeyPath.ROOT);
  }

  private static Object plain(@Nullable Object tree) {
    if (tree instanceof Data data) {
      return data.tree();
    }
    if (tree instanceof Map<?, ?> map) {
      ImmutableMap.Builder<String, Object> copy = ImmutableMap.builder();
      map.forEach((key, each) -> copy.put(UserText.tidy(key.toString()), plain(each)));
      return copy.buildOrThrow();
    }
    if (tree instanceof Collection<?> list) {
      return list.stream().map(Data::plain).collect(toImmutableList());
    }
    if (tree instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number instanceof Double real ? UserText.number(real) : number.toString();
    }
    if (tree instanceof CharSequence || tree instanceof Boolean) {
      return UserText.tidy(tree.toString());
    }
    throw new IllegalArgumentException(
        "Data cannot hold "
            + tree
            + "; give texts, finite numbers, truth values, and lists and maps of them");
  }

  /** Returns whether anything was given here. */
  public boolean isPresent() {
    return value != null;
  }

  /** Returns all that was given here as immutable maps and lists, with each single value a text. */
  public Object tree() {
    if (value == null) {
      throw fault("is missing", "Add the key");
    }
    return value;
  }

  /** Returns what this object has under a key, which may be nothing. */
  public Data get(String key) {
    return new Data(object().get(key), path.key(key));
  }

  /** Returns this object, having refused any key but these. */
  @CanIgnoreReturnValue
  public Data only(String... keys) {
    List<String> known = List.of(keys);
    for (String key : entries().keySet()) {
      if (!known.contains(key)) {
        throw get(key)
            .fault(
                "is not a known key",
                UserText.nearest(key, known)
                    .map(near -> "Did you mean " + quote(near) + "?")
                    .orElse("Use only " + String.join(", ", known)));
      }
    }
    return this;
  }

  /** Returns this object's values by key, in the order given; none if it is absent. */
  public ImmutableMap<String, Data> entries() {
    return Maps.toMap(object().keySet().stream().map(String.class::cast).toList(), this::get);
  }

  private Map<?, ?> object() {
    return value == null ? Map.of() : as(Map.class, "an object of keys and their values");
  }

  /** Returns this list's items; none if it is absent. */
  public ImmutableList<Data> items() {
    List<?> list = value == null ? List.of() : as(List.class, "a list");
    return Streams.mapWithIndex(list.stream(), (item, i) -> new Data(item, path.index((int) i)))
        .collect(toImmutableList());
  }

  /** Reads a name or text. */
  public String text() {
    return as(String.class, "a name or text");
  }

  /** Reads a number of at most 1e12 in size. */
  public double number() {
    return number(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Reads a number between two limits, which may be infinite. */
  public double number(double least, double most) {
    String text = as(String.class, "a number");
    if (!DECIMAL.matcher(text).matches()) {
      throw fault(
          quote(text) + " is not a number", "Give digits with a decimal point, and no unit");
    }
    double number = Double.parseDouble(text);
    if (Double.isInfinite(number)) {
      throw fault(quote(text) + " is too large", "Check the exponent");
    }
    check(place -> place.finite(number));
    if (number < least) {
      throw fault(text + " is too small", "Give " + UserText.number(least) + " or more");
    }
    if (number > most) {
      throw fault(text + " is too large", "Give at most " + UserText.number(most));
    }
    return number;
  }

  /** Reads a whole number between two limits. */
  public int whole(int least, int most) {
    double number = number(least, most);
    if (number != Math.rint(number)) {
      throw fault(text() + " has a fraction", "Give a whole number");
    }
    return (int) number;
  }

  /** Reads true or false, also spelled as yes or no, on or off, and 1 or 0. */
  public boolean truth() {
    return switch (as(String.class, "true or false").toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw fault(quote(text()) + " is neither true nor false", "Give one of them");
    };
  }

  /** Reads an id, and returns the asset that has it. */
  public <A extends Asset> A oneOf(Collection<A> assets) {
    String id = text();
    for (A asset : assets) {
      if (asset.id().equals(id)) {
        return asset;
      }
    }
    throw fault(
        "the case has no " + quote(id) + " that can stand here",
        UserText.nearest(id, assets.stream().map(Asset::id).toList())
            .map(near -> "Did you mean " + quote(near) + "?")
            .orElse("Check the id, and the kind of asset"));
  }

  /** Returns the exception to throw for a fault here. Neither text ends in a full stop. */
  public InvalidCaseException fault(String problem, String remedy) {
    return new InvalidCaseException(List.of(new Fault(path, problem, remedy)));
  }

  private void check(Consumer<Place> check) {
    Findings findings = new Findings();
    check.accept(new Place(findings, path));
    findings.throwIfAny();
  }

  private <T> T as(Class<T> type, String expected) {
    if (type.isInstance(value)) {
      return type.cast(value);
    }
    String found = value instanceof List ? "is a list" : "is an object";
    if (value instanceof String text) {
      found = "is " + quote(text);
    }
    throw fault(value == null ? "is missing" : found, "Give " + expected);
  }

  /** Compares what was given, wherever it stands. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Data that && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return value == null ? "nothing" : value.toString();
  }
}
