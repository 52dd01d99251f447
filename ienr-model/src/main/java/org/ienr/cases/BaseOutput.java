package org.ienr.cases;

/**
 * What a local source gives in the power flow of the undamaged network. Plans do not use it.
 *
 * @param id unique within its list; by custom the source's own
 * @param node the power node that it feeds
 * @param kw the active output; negative for a store that charges
 * @param kvar the reactive output
 */
public record BaseOutput(String id, String node, double kw, double kvar) implements Asset {
  @Override
  public String toString() {
    return id;
  }
}
