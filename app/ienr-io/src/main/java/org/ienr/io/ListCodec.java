package org.ienr.io;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import org.ienr.cases.KeyPath;
import org.jspecify.annotations.Nullable;

/** A list. An item that has no stand-in is left out; its fault refuses the file anyway. */
record ListCodec(Codec item) implements Codec {
  @Override
  public @Nullable Object read(Node node, KeyPath path, Report report) {
    if (Node.is(Node.Style.BLANK, node)) {
      return ImmutableList.of();
    }
    if (!(node instanceof Node.Items list)) {
      return mismatch(node, path, report, "a list: [a, b], even for one item or none");
    }
    ImmutableList.Builder<Object> values =
        ImmutableList.builderWithExpectedSize(list.items().size());
    Object value = null;
    for (int i = 0; i < list.items().size(); i++) {
      // A plan's values repeat from step to step. A fault is still reported at each.
      if (i == 0 || report.count() > 0 || !isRepeat(list.items().get(i), list.items().get(i - 1))) {
        value = item.read(list.items().get(i), path.index(i), report);
      }
      if (value != null) {
        values.add(value);
      }
    }
    return values.build();
  }

  private static boolean isRepeat(Node node, Node before) {
    return node instanceof Node.Scalar && node.equals(before);
  }

  /** Returns a view, so that a large plan is never in memory a second time. */
  @Override
  public Node write(Object value) {
    return new Node.Items(Lists.transform((List<?>) value, item::write), 0);
  }

  @Override
  public Object standIn() {
    return ImmutableList.of();
  }
}
