package com.gurobi.gurobi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** Holds a seat from its start to its disposal, and one model at a time. */
public class GRBEnv {
  final Licence licence = Licence.current;
  final Map<String, Object> parameters = new HashMap<>();
  private final AtomicBoolean inUse = new AtomicBoolean();
  private volatile boolean started;
  private volatile boolean disposed;

  public GRBEnv(boolean empty) throws GRBException {
    if (!empty) {
      start();
    }
    licence.undisposed.incrementAndGet();
  }

  public final void start() throws GRBException {
    licence.require(!started && !disposed, "An environment was started again");
    licence.require(isSilent(parameters), "The licence's banner was printed");
    licence.checkOut();
    started = true;
  }

  public void set(GRB.IntParam key, int value) throws GRBException {
    put(key.name(), value);
  }

  public void set(GRB.DoubleParam key, double value) throws GRBException {
    put(key.name(), value);
  }

  public void set(String key, String value) throws GRBException {
    put(known(key), value);
  }

  public void dispose() throws GRBException {
    licence.require(!disposed, "An environment was disposed of twice");
    licence.require(!inUse.get(), "An environment was disposed of before its model");
    disposed = true;
    licence.undisposed.decrementAndGet();
    if (started) {
      licence.held.decrementAndGet();
    }
  }

  void enter() {
    licence.require(started && !disposed, "A model was made in an environment that has no seat");
    licence.require(inUse.compareAndSet(false, true), "Two solves used one environment at once");
  }

  void leave() {
    inUse.set(false);
  }

  static boolean isSilent(Map<String, Object> parameters) {
    return parameters.getOrDefault("OutputFlag", 1).equals(0)
        || parameters.getOrDefault("LogToConsole", 1).equals(0);
  }

  static String known(String key) throws GRBException {
    return Arrays.stream(GRB.StringParam.values())
        .map(Enum::name)
        .filter(key::equalsIgnoreCase)
        .findAny()
        .orElseThrow(() -> new GRBException("Unknown parameter", GRB.Error.UNKNOWN_PARAMETER));
  }

  private void put(String key, Object value) {
    licence.require(!disposed, "An environment was used after its disposal");
    parameters.put(key, value);
  }
}
