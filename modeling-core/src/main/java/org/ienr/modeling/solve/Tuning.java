package org.ienr.modeling.solve;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A solver's own parameters and where its log goes, for {@link Solver#tuned}. It is immutable: each
 * {@code with} method returns a changed copy.
 */
public final class Tuning {
  private static final Tuning NONE = new Tuning(ImmutableMap.of(), Optional.empty());

  private final ImmutableMap<String, Parameter> parameters;
  private final Optional<Consumer<String>> log;

  private Tuning(ImmutableMap<String, Parameter> parameters, Optional<Consumer<String>> log) {
    this.parameters = parameters;
    this.log = log;
  }

  /** Returns the tuning with no parameter and no log. */
  public static Tuning none() {
    return NONE;
  }

  /**
   * Sets a parameter, by the name that the solver's own manual gives it. A number has a decimal
   * point in every locale.
   */
  public Tuning withParameter(String name, String value) {
    return withParameters(Map.of(name, value));
  }

  /** Sets several parameters, in the map's order. */
  public Tuning withParameters(Map<String, String> values) {
    ImmutableMap.Builder<String, Parameter> all = ImmutableMap.builder();
    all.putAll(parameters);
    values.forEach((name, value) -> all.put(name, new Parameter(name, value)));
    return new Tuning(all.buildKeepingLast(), log);
  }

  /**
   * Passes on the solver's log line by line, with no line ends. The receiver is called from the
   * solver's threads, one at a time, so the lines of solves that run at once may alternate.
   */
  public Tuning withLog(Consumer<String> receiver) {
    Object turn = new Object();
    Consumer<String> serial =
        line -> {
          synchronized (turn) {
            receiver.accept(line);
          }
        };
    return new Tuning(parameters, Optional.of(serial));
  }

  /** Returns the parameters, in the order in which they were first set. */
  public ImmutableList<Parameter> parameters() {
    return parameters.values().asList();
  }

  /** Returns the receiver of the log's lines, which any thread may call. */
  public Optional<Consumer<String>> log() {
    return log;
  }
}
