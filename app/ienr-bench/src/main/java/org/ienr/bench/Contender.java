package org.ienr.bench;

import java.io.Serializable;

/**
 * One way of solving. A model file is handed to the solver as it is, so only cases have a method
 * and a formulation.
 *
 * @param solver the adapter's name
 * @param method {@code search} or {@code direct}; empty for model files
 * @param formulation {@code tight}, {@code paper} or a class's name; empty for model files
 */
public record Contender(String solver, String method, String formulation) implements Serializable {
  boolean plansCases() {
    return !method.isEmpty();
  }

  @Override
  public String toString() {
    return plansCases() ? solver + "/" + method + "/" + formulation : solver;
  }
}
