package org.ienr.io;

import java.util.function.Function;
import org.ienr.cases.KeyPath;
import org.ienr.cases.internal.UserText;
import org.jspecify.annotations.Nullable;

/** Turns a node into a value of one type, and back. */
interface Codec {
  /** Returns the value or, having reported why there is none, the stand-in. */
  @Nullable Object read(Node node, KeyPath path, Report report);

  Node write(Object value);

  /** Returns what takes the place of an unreadable value, so that the rest can still be checked. */
  @Nullable Object standIn();

  /** Returns the codec of what stands in the file, before any conversion. */
  default Codec form() {
    return this;
  }

  /** Reports a node of the wrong kind, and returns the stand-in. */
  default @Nullable Object mismatch(Node node, KeyPath path, Report report, String expected) {
    String found = node instanceof Node.Items ? "is a list" : "is an object";
    if (node instanceof Node.Scalar scalar) {
      found = scalar.text().isEmpty() ? "has no value" : "is " + UserText.quote(scalar.text());
    }
    report.unreadable(node.line(), path, found, "Give " + expected);
    return standIn();
  }

  /** Returns a codec for a type that files hold in the form of this one. */
  default <F, T> Codec as(
      Class<F> form, Class<T> type, Function<F, T> fromForm, Function<T, F> toForm) {
    Codec inner = this;
    return new Codec() {
      @Override
      public @Nullable Object read(Node node, KeyPath path, Report report) {
        return convert(inner.read(node, path, report));
      }

      @Override
      public Node write(Object value) {
        return inner.write(toForm.apply(type.cast(value)));
      }

      @Override
      public @Nullable Object standIn() {
        return convert(inner.standIn());
      }

      @Override
      public Codec form() {
        return inner.form();
      }

      private @Nullable Object convert(@Nullable Object value) {
        return value == null ? null : fromForm.apply(form.cast(value));
      }
    };
  }
}
