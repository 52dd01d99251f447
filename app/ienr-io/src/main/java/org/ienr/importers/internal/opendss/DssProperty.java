package org.ienr.importers.internal.opendss;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;

/**
 * A property, option or command of OpenDSS, and what the import makes of it.
 *
 * @param harmless for one that is not honoured, any values at which it changes nothing, with |
 *     between
 */
record DssProperty(String name, Use use, String harmless) {
  /** What becomes of a word, by its mark in a table. */
  enum Use {
    /** No mark. */
    HONOURED,
    /** {@code -name}: it has no bearing on a balanced steady state, or on what plans can do. */
    IDLE,
    /** {@code !name} or {@code !name=harmless}: it is named in a warning. */
    WARNED,
    /** {@code #name}: the network would be another one without it. */
    REFUSED
  }

  static ImmutableList<DssProperty> table(String words) {
    return Splitter.on(CharMatcher.whitespace())
        .omitEmptyStrings()
        .splitToStream(words)
        .map(DssProperty::parse)
        .collect(toImmutableList());
  }

  private static DssProperty parse(String word) {
    Use use = Use.values()["-!#".indexOf(word.charAt(0)) + 1];
    List<String> parts = Splitter.on('=').splitToList(word.substring(use == Use.HONOURED ? 0 : 1));
    return new DssProperty(parts.get(0), use, parts.size() > 1 ? parts.get(1) : "");
  }

  /** Returns the word itself if it is known, or else the first that starts with it. */
  static Optional<DssProperty> complete(String typed, List<DssProperty> known) {
    Optional<DssProperty> first = Optional.empty();
    for (DssProperty each : known) {
      if (each.name.equals(typed)) {
        return Optional.of(each);
      } else if (first.isEmpty() && !typed.isEmpty() && each.name.startsWith(typed)) {
        first = Optional.of(each);
      }
    }
    return first;
  }

  /** Returns whether OpenDSS would give another result for this setting than the import does. */
  boolean isLost(DssSetting setting, double hertz) {
    if (use != Use.WARNED || harmless.isEmpty()) {
      return use == Use.WARNED && !setting.lower().equals("none");
    } else if (harmless.equals("hertz")) {
      return setting.number() != hertz;
    } else if (harmless.equals("no")) {
      return setting.yes();
    }
    return Splitter.on('|')
        .splitToStream(harmless)
        .noneMatch(
            value ->
                DssSetting.isNumber(value)
                    ? setting.number() == Double.parseDouble(value)
                    : setting.lower().startsWith(value));
  }
}
