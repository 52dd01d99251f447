package org.ienr.cases;

import com.google.common.collect.ImmutableList;
import org.ienr.cases.internal.UserText;

/**
 * A place in a case or plan, written as {@code power.nodes[3].kw}. Positions count from 0.
 *
 * @param segments from the top down: a {@link String} for a key, an {@link Integer} for a position
 */
public record KeyPath(ImmutableList<Object> segments) {
  /** The whole case or plan. */
  public static final KeyPath ROOT = new KeyPath(ImmutableList.of());

  /** Returns the place that some keys lead to from the top. */
  public static KeyPath of(String... keys) {
    return new KeyPath(ImmutableList.copyOf(keys));
  }

  /** Returns the place of one of this object's keys. */
  public KeyPath key(String key) {
    return plus(key);
  }

  /** Returns the place of one of this list's items. */
  public KeyPath index(int position) {
    return plus(position);
  }

  private KeyPath plus(Object segment) {
    return new KeyPath(
        ImmutableList.builderWithExpectedSize(segments.size() + 1)
            .addAll(segments)
            .add(segment)
            .build());
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Object segment : segments) {
      if (segment instanceof String key) {
        text.append(text.isEmpty() ? "" : ".").append(UserText.excerpt(key));
      } else {
        text.append('[').append(segment).append(']');
      }
    }
    return text.toString();
  }
}
