package org.ienr.solver.ortools.differential;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The exact optimum of a linear program: every value of the whole columns is tried, and the others
 * are eliminated by Fourier and Motzkin's method, in whole numbers.
 */
final class Enumeration {
  private final Program program;
  private final int size;
  private final long[] values;

  private Enumeration(Program program) {
    this.program = program;
    size = program.columns.size();
    values = new long[size];
  }

  static double optimum(Program program) {
    Enumeration all = new Enumeration(program);
    return all.least(all.projected(), 0);
  }

  /** Returns rows {@code ≤ 0} over the whole columns, the objective's value, and a constant. */
  private Set<List<BigInteger>> projected() {
    Set<List<BigInteger>> rows = new HashSet<>();
    for (Program.Row row : program.rows) {
      rows.add(row(row.sum()::coefficient, 0, row.sum().constant()));
      if (row.equation()) {
        rows.add(row(c -> -row.sum().coefficient(c), 0, -row.sum().constant()));
      }
    }
    rows.add(row(c -> program.columns.get(c).cost(), -1, 0));
    for (int column = 0; column < size; column++) {
      int only = column;
      Program.Column given = program.columns.get(column);
      if (!given.whole()) {
        if (Double.isFinite(given.upper())) {
          rows.add(row(c -> c == only ? 1 : 0, 0, -(long) given.upper()));
        }
        if (Double.isFinite(given.lower())) {
          rows.add(row(c -> c == only ? -1 : 0, 0, (long) given.lower()));
        }
        rows = eliminate(rows, column);
      }
    }
    return rows;
  }

  private List<BigInteger> row(IntToLongFunction coefficient, long objective, long constant) {
    return IntStream.range(0, size + 2)
        .mapToLong(c -> c < size ? coefficient.applyAsLong(c) : c == size ? objective : constant)
        .mapToObj(BigInteger::valueOf)
        .toList();
  }

  private static Set<List<BigInteger>> eliminate(Set<List<BigInteger>> rows, int column) {
    Set<List<BigInteger>> left = new HashSet<>();
    for (List<BigInteger> one : rows) {
      if (one.get(column).signum() == 0) {
        left.add(one);
      }
      for (List<BigInteger> other : rows) {
        if (one.get(column).signum() > 0 && other.get(column).signum() < 0) {
          List<BigInteger> sum = new ArrayList<>();
          for (int c = 0; c < one.size(); c++) {
            sum.add(
                other
                    .get(c)
                    .multiply(one.get(column))
                    .subtract(one.get(c).multiply(other.get(column))));
          }
          BigInteger common =
              sum.stream().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
          left.add(sum.stream().map(value -> value.divide(common)).toList());
        }
      }
    }
    return left;
  }

  private double least(Set<List<BigInteger>> rows, int column) {
    if (column == size) {
      return objective(rows);
    }
    Program.Column given = program.columns.get(column);
    if (!given.whole()) {
      return least(rows, column + 1);
    }
    double least = Program.NONE;
    for (long value = (long) given.lower(); value <= given.upper(); value++) {
      values[column] = value;
      least = Math.min(least, least(rows, column + 1));
    }
    return least;
  }

  private double objective(Set<List<BigInteger>> rows) {
    double least = -Program.NONE;
    for (List<BigInteger> row : rows) {
      BigInteger rest = row.get(size + 1);
      for (int c = 0; c < size; c++) {
        rest = values[c] == 0 ? rest : rest.add(row.get(c).multiply(BigInteger.valueOf(values[c])));
      }
      if (row.get(size).signum() != 0) {
        least = Math.max(least, -rest.doubleValue() / row.get(size).doubleValue());
      } else if (rest.signum() > 0) {
        return Program.NONE;
      }
    }
    return least;
  }
}
