package org.ienr.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.ienr.cases.Case;
import org.ienr.plan.Outcome;

/**
 * What a command's planning gave.
 *
 * @param input the case that the outcome is for
 * @param lines what the command adds to the summary
 * @param json what it adds to the JSON
 * @param firstOpenStep the first step that it could change
 */
record Planned(
    Case input, Outcome outcome, List<String> lines, ObjectNode json, int firstOpenStep) {
  static Planned of(Case input, Outcome outcome) {
    return new Planned(input, outcome, List.of(), Json.object(), 1);
  }
}
