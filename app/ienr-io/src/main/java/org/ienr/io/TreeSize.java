package org.ienr.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteStreams;
import com.google.common.io.CountingOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Tells whether a tree, once written as JSON, could be read within some limits. */
final class TreeSize {
  /** The longest number, with its comma and space. */
  private static final int NUMBER_BYTES = 28;

  /** More than the indent and punctuation of any line. */
  private static final int LINE_BYTES = 24;

  /** A character's longest spelling is an escape. */
  private static final int CHARACTER_BYTES = 6;

  private long values;
  private long mostBytes;

  private TreeSize() {}

  static boolean fits(Node.Fields tree, Limits limits) {
    TreeSize size = new TreeSize();
    size.add(tree);
    return size.values <= limits.values()
        && (size.mostBytes <= limits.bytes() || bytes(tree) <= limits.bytes());
  }

  private void add(Node node) {
    values++;
    mostBytes += LINE_BYTES;
    if (node instanceof Node.Scalar scalar) {
      mostBytes += (long) CHARACTER_BYTES * scalar.text().length();
    } else if (node instanceof Node.Fields object) {
      for (Node.Field field : object.fields()) {
        add(Node.text(field.key()));
        add(field.value());
      }
    } else if (node instanceof Node.Items list && !list.items().isEmpty()) {
      // Spelling out each number would take as long as writing it.
      if (Node.is(Node.Style.BARE, list.items().get(0))) {
        values += list.items().size();
        mostBytes += (long) NUMBER_BYTES * list.items().size();
      } else {
        list.items().forEach(this::add);
      }
    }
  }

  private static long bytes(Node.Fields tree) {
    CountingOutputStream counter = new CountingOutputStream(ByteStreams.nullOutputStream());
    try (Writer out = new BufferedWriter(new OutputStreamWriter(counter, UTF_8))) {
      new TreePrinter(out, false).print(tree);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return counter.getCount();
  }
}
