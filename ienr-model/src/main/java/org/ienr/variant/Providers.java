package org.ienr.variant;

import static com.google.common.base.Preconditions.checkArgument;
import static org.ienr.cases.internal.UserText.quote;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** The variants on the class path, and the errors of those that would not load. */
record Providers(ImmutableList<Variant> variants, ImmutableList<Throwable> failures) {
  /** The loader does not promise to get past an error. */
  private static final int MOST_FAILURES = 100;

  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}._-]+");

  static Providers load() {
    ImmutableList.Builder<Variant> variants = ImmutableList.builder();
    ImmutableList.Builder<Throwable> failures = ImmutableList.builder();
    Iterator<Variant> providers = ServiceLoader.load(Variant.class).iterator();
    int failed = 0;
    while (failed < MOST_FAILURES) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        variants.add(wellNamed(providers.next()));
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures.add(e);
        failed++;
      }
    }
    return new Providers(variants.build(), failures.build());
  }

  private static Variant wellNamed(Variant variant) {
    checkArgument(
        NAME.matcher(variant.name()).matches(),
        "%s is named %s; use letters, digits, '.', '_' and '-'",
        variant.getClass().getName(),
        quote(variant.name()));
    return variant;
  }

  Variant named(String name) {
    List<Variant> found =
        variants.stream().filter(each -> each.name().equalsIgnoreCase(name.strip())).toList();
    if (found.isEmpty()) {
      throw unknown(name);
    }
    checkArgument(
        found.size() == 1,
        "Several variants are named %s: %s. Keep one of them on the class path",
        quote(name),
        Lists.transform(found, each -> each.getClass().getName()));
    return found.get(0);
  }

  private IllegalArgumentException unknown(String name) {
    String message =
        "No variant named "
            + quote(name)
            + " is installed; "
            + (variants.isEmpty()
                ? "there are none"
                : "there are " + Lists.transform(variants, Variant::name))
            + ". To add one, list its class in META-INF/services/"
            + Variant.class.getName()
            + " and put its jar on the class path, which for the command is IENR_CLASSPATH";
    if (failures.isEmpty()) {
      return new IllegalArgumentException(message);
    }
    Throwable first = failures.get(0);
    Throwable root = Throwables.getRootCause(first);
    return new IllegalArgumentException(
        message
            + ". A variant there did not load: "
            + (first.getCause() == null ? first : first.getMessage() + ": " + root),
        first);
  }
}
