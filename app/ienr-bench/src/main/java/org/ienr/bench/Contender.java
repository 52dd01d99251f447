package org.ienr.bench;

import java.io.Serializable;

/**
 * One way of solving. A model file is handed to the solver as it is, so only cases have a method
 * and a formulation.
 *
 * @param solver the adapter's name, followed for a named setting by a colon and its name
 * @param method {@code search} or {@code direct}; empty for model files
 * @param formulation {@code tight}, {@code paper} or a class's name, followed for a variant by a
 *     plus and its name; empty for model files
 */
public record Contender(String solver, String method, String formulation) implements Serializable {
  static final char SEPARATOR = ':';
  static final char VARIANT_MARK = '+';

  /** Returns the adapter's name alone. */
  public String adapter() {
    int end = solver.indexOf(SEPARATOR);
    return end < 0 ? solver : solver.substring(0, end);
  }

  /** Returns the name of the {@linkplain Bench#withSetting setting}; empty if there is none. */
  public String setting() {
    return solver.substring(Math.min(solver.length(), adapter().length() + 1));
  }

  /** Returns the name of the {@linkplain Bench#withVariant variant}; empty if there is none. */
  public String variant() {
    return formulation.substring(Math.min(formulation.length(), baseFormulation().length() + 1));
  }

  String baseFormulation() {
    int end = formulation.indexOf(VARIANT_MARK);
    return end < 0 ? formulation : formulation.substring(0, end);
  }

  boolean plansCases() {
    return !method.isEmpty();
  }

  @Override
  public String toString() {
    return plansCases() ? solver + "/" + method + "/" + formulation : solver;
  }
}
