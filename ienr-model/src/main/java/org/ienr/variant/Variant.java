package org.ienr.variant;

import com.google.common.collect.ImmutableList;
import java.util.Map;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.plan.Plan;

/**
 * A change to the model, with all that belongs to it: blocks, audit rules, data and figures.
 *
 * <p>A variant holds no state, and several threads may share one. Its blocks and rules read {@link
 * Case#data} from the case that they are given, which may have news in it or be cut short. To be
 * found by name, it is a public class with a public constructor of no arguments, listed in {@code
 * META-INF/services/org.ienr.variant.Variant}.
 */
public interface Variant {
  /** Returns what it is found by, and its key in a case: letters, digits, '.', '_' and '-'. */
  String name();

  /** Returns the tight formulation or the paper's, with this variant's changes. */
  Formulation formulation(Formulation base);

  /** Returns the audit with this variant's changes. By default there are none. */
  default Audit audit(Audit standard) {
    return standard;
  }

  /**
   * Reads its data, so that a fault in it is found before anything is planned, with file and line.
   *
   * @throws org.ienr.cases.InvalidCaseException if the data does not fit the case
   */
  default void validate(Case input) {}

  /**
   * Returns its own figures of a verified plan, by a label that includes the unit. One that is not
   * finite is left out.
   */
  default Map<String, Double> figures(Case input, Plan plan) {
    return Map.of();
  }

  /**
   * Returns the variant of a name on the class path.
   *
   * @throws IllegalArgumentException if none has it, or several do
   */
  static Variant named(String name) {
    return Providers.load().named(name);
  }

  /** Returns the variants on the class path, less any that does not load. */
  static ImmutableList<Variant> installed() {
    return Providers.load().variants();
  }
}
