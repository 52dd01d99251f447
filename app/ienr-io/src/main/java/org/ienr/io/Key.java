package org.ienr.io;

import java.lang.reflect.Method;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One key of a record.
 *
 * @param fallback the value when the key is left out; null if it is required
 * @param neededWith another key, whose presence makes this one required
 */
record Key(
    String name,
    Method accessor,
    Codec codec,
    @Nullable Object fallback,
    @Nullable String neededWith) {
  boolean isRequiredAmong(Set<String> given) {
    return fallback == null || (neededWith != null && given.contains(neededWith));
  }

  Object valueIn(Object record) {
    return call(accessor, record);
  }

  static Object call(Method accessor, Object record) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot call " + accessor, e);
    }
  }
}
