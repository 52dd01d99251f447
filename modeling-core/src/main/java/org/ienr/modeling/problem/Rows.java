package org.ienr.modeling.problem;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.ienr.modeling.problem.internal.Arithmetic;

/** Immutable linear rows {@code lower ≤ Σ coefficient · column ≤ upper}, stored row by row. */
public final class Rows {
  // The arrays are shared with the builder, which only ever writes past what it has handed out.
  private final int size;
  private final int[] starts;
  private final int[] columns;
  private final double[] coefficients;
  private final double[] lower;
  private final double[] upper;

  private Rows(Builder builder) {
    size = builder.size;
    starts = builder.starts;
    columns = builder.columns;
    coefficients = builder.coefficients;
    lower = builder.lower;
    upper = builder.upper;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder(16, 16);
  }

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns the number of entries in all rows. */
  public int entries() {
    return starts[size];
  }

  /** Returns a row's first entry. Its entries end where those of {@code row + 1} start. */
  public int start(int row) {
    return starts[row];
  }

  /** Returns an entry's column. */
  public int column(int entry) {
    return columns[entry];
  }

  /** Returns an entry's coefficient. */
  public double coefficient(int entry) {
    return coefficients[entry];
  }

  /** Returns a row's lower limit, which may be infinite. */
  public double lower(int row) {
    return lower[row];
  }

  /** Returns a row's upper limit, which may be infinite. */
  public double upper(int row) {
    return upper[row];
  }

  /** Returns a copy of all rows as the arrays that solvers take. */
  public Compressed compressed() {
    return new Compressed(this);
  }

  /** Rows in compressed sparse row form. The arrays belong to the caller. */
  public static final class Compressed {
    /** Each row's first entry, and then the number of entries. */
    public final int[] starts;

    /** Each entry's column. */
    public final int[] columns;

    /** Each entry's coefficient. */
    public final double[] coefficients;

    /** Each row's lower limit. */
    public final double[] lower;

    /** Each row's upper limit. */
    public final double[] upper;

    private Compressed(Rows rows) {
      starts = Arrays.copyOf(rows.starts, rows.size + 1);
      columns = Arrays.copyOf(rows.columns, rows.entries());
      coefficients = Arrays.copyOf(rows.coefficients, rows.entries());
      lower = Arrays.copyOf(rows.lower, rows.size);
      upper = Arrays.copyOf(rows.upper, rows.size);
    }
  }

  /** Returns the sum that a row limits. */
  public Affine body(int row) {
    int from = starts[row];
    int to = starts[row + 1];
    return Affine.of(
        Arrays.copyOfRange(columns, from, to),
        Arrays.copyOfRange(coefficients, from, to),
        to - from,
        0);
  }

  /** Returns the rows from {@code from} up to, but not including, {@code to}. */
  public Rows slice(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    Builder part = new Builder(to - from, starts[to] - starts[from]);
    part.copy(this, from, to);
    return part.build();
  }

  /** Returns these rows followed by others. */
  Rows plus(Rows more) {
    Builder all = new Builder(size + more.size, entries() + more.entries());
    all.copy(this, 0, size);
    all.copy(more, 0, more.size);
    return all.build();
  }

  /** Returns how far a point misses a row, as a share of the row's largest term or of 1. */
  public double violation(int row, double[] point) {
    return violation(row, point, column -> false, 1);
  }

  /** Returns how far a point misses a row, as a share of its largest term however small. */
  public double strictViolation(int row, double[] point) {
    return violation(row, point, column -> false, Double.MIN_NORMAL);
  }

  /** The scale is at least {@code floor}, and leaves out the terms of the {@code exact} columns. */
  double violation(int row, double[] point, IntPredicate exact, double floor) {
    double activity = 0;
    double scale = floor;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      double term = coefficients[k] * point[columns[k]];
      activity += term;
      if (Math.abs(term) > scale) {
        // Even an exact term is rounded in the sum.
        scale = Math.max(scale, Math.abs(term) * (exact.test(columns[k]) ? 2e-9 : 1));
      }
    }
    return Math.max(0, Math.max(lower[row] - activity, activity - upper[row])) / scale;
  }

  /** Collects rows. */
  public static final class Builder {
    private int[] starts;
    private int[] columns;
    private double[] coefficients;
    private double[] lower;
    private double[] upper;
    private int size;
    private int entries;
    private int handedOut;

    private Builder(int rowRoom, int entryRoom) {
      starts = new int[rowRoom + 1];
      lower = new double[rowRoom];
      upper = new double[rowRoom];
      columns = new int[entryRoom];
      coefficients = new double[entryRoom];
    }

    /** Returns the number of finished rows. */
    public int size() {
      return size;
    }

    /** Returns the number of entries so far. */
    public int entries() {
      return entries;
    }

    /** Makes room for that many more rows and entries, to save growing step by step. */
    public void reserve(int moreRows, int moreEntries) {
      if (moreRows > lower.length - size) {
        resizeRows(Math.max(size + moreRows, lower.length + lower.length / 2));
      }
      if (moreEntries > columns.length - entries) {
        resizeEntries(Math.max(entries + moreEntries, columns.length + columns.length / 2));
      }
    }

    private void resizeRows(int room) {
      lower = Arrays.copyOf(lower, room);
      upper = Arrays.copyOf(upper, room);
      starts = Arrays.copyOf(starts, room + 1);
    }

    private void resizeEntries(int room) {
      columns = Arrays.copyOf(columns, room);
      coefficients = Arrays.copyOf(coefficients, room);
    }

    /** Adds a term to the open row, which must not hold its column yet. */
    public void term(int column, double coefficient) {
      if (coefficient == 0) {
        return;
      }
      if (entries == columns.length) {
        reserve(0, 1);
      }
      columns[entries] = column;
      coefficients[entries++] = coefficient;
    }

    /** Finishes the open row. A limit of 1e20 or more is none. */
    public void endRow(double atLeast, double atMost) {
      if (size == lower.length) {
        reserve(1, 0);
      }
      lower[size] = Arithmetic.lower(atLeast, atMost);
      upper[size] = Arithmetic.upper(atLeast, atMost);
      starts[++size] = entries;
    }

    /** Adds {@code atLeast ≤ body ≤ atMost}. */
    public void add(double atLeast, Affine body, double atMost) {
      for (int k = 0; k < body.size(); k++) {
        term(body.column(k), body.coefficient(k));
      }
      endRow(atLeast - body.constant(), atMost - body.constant());
    }

    /** Adds {@code body ≤ 0}. */
    public void addNonPositive(Affine body) {
      add(Double.NEGATIVE_INFINITY, body, 0);
    }

    /** Copies the rows that {@code keep} accepts. */
    public void addAll(Rows rows, IntPredicate keep) {
      int from = 0;
      for (int row = 0; row <= rows.size; row++) {
        if (row == rows.size || !keep.test(row)) {
          if (from < row) {
            copy(rows, from, row);
          }
          from = row + 1;
        }
      }
    }

    private void copy(Rows rows, int from, int to) {
      int first = rows.starts[from];
      int count = rows.starts[to] - first;
      reserve(to - from, count);
      System.arraycopy(rows.columns, first, columns, entries, count);
      System.arraycopy(rows.coefficients, first, coefficients, entries, count);
      System.arraycopy(rows.lower, from, lower, size, to - from);
      System.arraycopy(rows.upper, from, upper, size, to - from);
      for (int row = from; row < to; row++) {
        starts[++size] = entries + rows.starts[row + 1] - first;
      }
      entries += count;
    }

    /** Drops every row after the first {@code kept}, and the open row. */
    public void truncate(int kept) {
      if (kept < handedOut) {
        resizeRows(lower.length);
        resizeEntries(columns.length);
        handedOut = 0;
      }
      size = kept;
      entries = starts[kept];
    }

    /** Returns the finished rows. */
    public Rows build() {
      handedOut = size;
      return new Rows(this);
    }
  }
}
