package org.ienr.benchmarks.building;

import java.nio.file.Path;
import org.ienr.modeling.Model;

/** One model, stated twice: in the DSL, and as plain loops over its columns and linear rows. */
interface Workload {
  record Size(int columns, int rows, int nonzeros) {}

  /** Finds {@code grid-N}, {@code fac-N}, or the folder of a {@link RecordedCase}. */
  static Workload named(String name) {
    if (name.matches("(grid|fac)-\\d+")) {
      int n = Integer.parseInt(name.substring(name.indexOf('-') + 1));
      return name.startsWith("grid") ? new Grid(n) : new Facilities(n);
    }
    return new RecordedCase(Path.of(name));
  }

  /**
   * Reads the input of {@link #model()} or else of {@link #fill}, which is not part of building.
   */
  default void prepare(boolean forDsl) {}

  Model model();

  Size size();

  /** States every column, then every row, of a problem that minimises. */
  void fill(Sink sink);
}
