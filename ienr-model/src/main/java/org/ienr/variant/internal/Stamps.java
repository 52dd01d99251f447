package org.ienr.variant.internal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Map;
import org.ienr.cases.Case;
import org.ienr.plan.Outcome;
import org.ienr.plan.VariantRecord;
import org.ienr.variant.Variant;

/** Records in an outcome the variant by which it was audited. */
public final class Stamps {
  private Stamps() {}

  public static Outcome on(Outcome outcome, Variant variant, Case input) {
    Map<String, Double> figures =
        outcome.verified() ? variant.figures(input, outcome.plan().orElseThrow()) : Map.of();
    return outcome.withVariant(
        new VariantRecord(
            variant.name(), ImmutableMap.copyOf(Maps.filterValues(figures, Double::isFinite))));
  }
}
