package org.ienr.benchmarks.building;

import java.util.List;

/** The hand-written fill: compressed rows in arrays whose exact sizes are known beforehand. */
final class ArraySink implements Sink {
  final double[] columnLower;
  final double[] columnUpper;
  final double[] costs;
  final int[] integrality;
  final double[] rowLower;
  final double[] rowUpper;
  final int[] starts;
  final int[] indices;
  final double[] values;
  private int columns;
  private int rows;
  private int entries;

  ArraySink(Workload.Size size) {
    columnLower = new double[size.columns()];
    columnUpper = new double[size.columns()];
    costs = new double[size.columns()];
    integrality = new int[size.columns()];
    rowLower = new double[size.rows()];
    rowUpper = new double[size.rows()];
    starts = new int[size.rows() + 1];
    indices = new int[size.nonzeros()];
    values = new double[size.nonzeros()];
  }

  @Override
  public void column(double lower, double upper, double cost, boolean integer) {
    columnLower[columns] = lower;
    columnUpper[columns] = upper;
    costs[columns] = cost;
    integrality[columns++] = integer ? 1 : 0;
  }

  @Override
  public void row(double lower, double upper) {
    rowLower[rows] = lower;
    rowUpper[rows] = upper;
    starts[rows++] = entries;
  }

  @Override
  public void term(int column, double coefficient) {
    indices[entries] = column;
    values[entries++] = coefficient;
  }

  @Override
  public Built finish() {
    starts[rows] = entries;
    return new Built(this, List.of(), () -> {});
  }
}
