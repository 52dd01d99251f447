package org.ienr.blocks;

import com.google.common.annotations.Beta;
import com.google.common.collect.ImmutableSet;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.restoration.Restoration;

/**
 * A case's model, with how it departs from the standard one. The planner reads from it what it may
 * still assume.
 *
 * @param altered the standard blocks that were replaced or dropped, or whose rows another changed
 * @param loosened whether a variant's block adds to a balance, or widens a standard bound
 * @param ownRows the constraints that the variant's blocks stated
 * @param ownTerms the names of the terms that they added to the objective
 */
@Beta
public record Assembly(
    Restoration restoration,
    ImmutableSet<String> altered,
    boolean loosened,
    ImmutableSet<ConstraintFamily> ownRows,
    ImmutableSet<String> ownTerms) {

  /** Returns whether every plan of this model is also one of the standard model. */
  public boolean onlyRestricts() {
    return !loosened && altered.stream().allMatch(Assembler.OBJECTIVE::equals);
  }

  /** Returns whether the objective is the standard one, plus any own terms. */
  public boolean keepsObjective() {
    return !altered.contains(Assembler.OBJECTIVE);
  }
}
