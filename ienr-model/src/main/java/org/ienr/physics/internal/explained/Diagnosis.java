package org.ienr.physics.internal.explained;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.util.function.Supplier;
import org.ienr.cases.Case;
import org.ienr.physics.AcReplay;
import org.ienr.physics.UnservedLoad;
import org.ienr.plan.Outcome;

/**
 * The AC replay and the unserved loads of an outcome's plan, each made once, by the thread that
 * asks first.
 */
public final class Diagnosis {
  public final Case study;
  public final Outcome outcome;
  private final Supplier<AcReplay> ac;
  private final Supplier<ImmutableList<UnservedLoad>> unserved;

  public Diagnosis(Case study, Outcome outcome) {
    this.study = study;
    this.outcome = outcome;
    ac = Suppliers.memoize(() -> AcReplay.of(study, outcome.plan().orElseThrow()));
    unserved = Suppliers.memoize(() -> UnservedLoad.all(study, outcome.plan().orElseThrow()));
  }

  public AcReplay ac() {
    return ac.get();
  }

  public ImmutableList<UnservedLoad> unserved() {
    return unserved.get();
  }
}
