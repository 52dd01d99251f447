package org.ienr.jobs.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.ienr.io.internal.AtomicFiles;
import org.ienr.io.internal.CsvCells;

/**
 * A CSV file that only grows, and that survives a kill. Each row is one line, and is on disk when
 * {@link #append} returns. One process at a time may have it open; its threads may share it.
 */
public final class ResultLog implements Closeable {
  private final Path path;
  private final ImmutableList<String> columns;
  // Not a channel, which an interrupt would close.
  private final RandomAccessFile file;
  private long end;

  private ResultLog(Path path, List<String> columns) throws IOException {
    this.path = path;
    this.columns = ImmutableList.copyOf(columns);
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  /**
   * Opens or starts a log. A last line that was cut short is dropped.
   *
   * @param earlier receives each row already there, by column; it may refuse one with an {@link
   *     IllegalArgumentException}
   * @throws IOException also if the file is in use, has other columns or has a damaged row; it is
   *     then left as it was
   */
  public static ResultLog open(
      Path path, List<String> columns, Consumer<ImmutableMap<String, String>> earlier)
      throws IOException {
    ResultLog log = new ResultLog(path, columns);
    try {
      log.lock();
      log.replay((row, length) -> earlier.accept(row));
      return log;
    } catch (IOException | RuntimeException e) {
      log.close();
      throw e;
    }
  }

  /** Writes a whole table in the same form, in the place of any earlier file. */
  public static void write(Path path, List<String> columns, List<? extends List<?>> rows)
      throws IOException {
    StringBuilder table = new StringBuilder(format(columns));
    for (List<?> row : rows) {
      table.append(format(row));
    }
    replace(path, out -> out.append(table));
  }

  /**
   * Adds a row. Numbers, booleans and {@code OptionalDouble}s are written as values. All else is
   * text: its control characters are escaped, and it gets a leading apostrophe, which {@link #open}
   * takes off again, where a spreadsheet would take it for a formula, or change it.
   */
  public synchronized void append(List<?> cells) throws IOException {
    checkArgument(
        cells.size() == columns.size(), "Give one cell for each of %s, not %s", columns, cells);
    byte[] line = format(cells).getBytes(UTF_8);
    // Whatever lies beyond the last whole line is what a kill or a full disk left.
    file.setLength(end);
    file.seek(end);
    file.write(line);
    file.getFD().sync();
    end += line.length;
  }

  /**
   * Puts the rows in order, replacing the file as a whole, and closes the log.
   *
   * @param rank gives each row's place
   */
  public synchronized void sort(ToIntFunction<ImmutableMap<String, String>> rank)
      throws IOException {
    record Line(int rank, long start, int length) {}
    List<Line> lines = new ArrayList<>();
    end = 0;
    file.seek(0);
    replay((row, length) -> lines.add(new Line(rank.applyAsInt(row), end, length)));
    Comparator<Line> byRank = Comparator.comparingInt(Line::rank);
    if (!Comparators.isInOrder(lines, byRank)) {
      lines.sort(byRank);
      replace(
          path,
          out -> {
            out.write(format(columns));
            for (Line line : lines) {
              byte[] bytes = new byte[line.length()];
              file.seek(line.start());
              file.readFully(bytes);
              out.write(new String(bytes, UTF_8));
            }
            // Windows cannot replace a file that is open.
            close();
          });
    }
    close();
  }

  private static String format(List<?> cells) {
    return cells.stream().map(ResultLog::cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(Object value) {
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? cell(number.getAsDouble()) : "";
    }
    boolean plain = value instanceof Number || value instanceof Boolean;
    return plain ? value.toString() : CsvCells.text(value.toString());
  }

  private static void replace(Path path, AtomicFiles.Content content) throws IOException {
    try {
      AtomicFiles.write(path, content);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void lock() throws IOException {
    boolean held;
    try {
      // A byte far beyond the end, since on Windows a lock keeps readers out.
      held = file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException e) {
      held = false;
    }
    if (!held) {
      throw new IOException(path + " is in use by another run. Wait, or choose another folder.");
    }
  }

  private void replay(ObjIntConsumer<ImmutableMap<String, String>> earlier) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    int number = 0;
    for (int size = file.read(block); size > 0; size = file.read(block)) {
      for (int k = 0; k < size; k++) {
        line.write(block[k]);
        if (block[k] == '\n') {
          read(line.toString(UTF_8), ++number, row -> earlier.accept(row, line.size()));
          end += line.size();
          line.reset();
        }
      }
    }
    if (number > 0) {
      file.setLength(end);
    } else if (format(columns).startsWith(line.toString(UTF_8).replace("\0", ""))) {
      append(columns);
    } else {
      throw foreign();
    }
  }

  private void read(String line, int number, Consumer<ImmutableMap<String, String>> earlier)
      throws IOException {
    if (number > 1 && line.isBlank()) {
      return;
    }
    try {
      // A spreadsheet that saves the file may put a byte order mark in front.
      List<String> cells = CsvCells.parse(number == 1 ? line.replace("\ufeff", "") : line);
      if (number == 1) {
        checkArgument(cells.equals(columns));
        return;
      }
      checkArgument(cells.size() == columns.size());
      ImmutableMap.Builder<String, String> row = ImmutableMap.builder();
      for (int k = 0; k < cells.size(); k++) {
        row.put(columns.get(k), cells.get(k));
      }
      earlier.accept(row.buildOrThrow());
    } catch (IllegalArgumentException e) {
      throw number == 1
          ? foreign()
          : new IOException(
              path + ":" + number + ": this row is damaged. Delete the line to run it again.", e);
    }
  }

  private IOException foreign() {
    return new IOException(
        path + " holds something else, with other columns. Move it, or choose another folder.");
  }

  @Override
  public synchronized void close() throws IOException {
    file.close();
  }
}
