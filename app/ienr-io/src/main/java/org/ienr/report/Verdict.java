package org.ienr.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.ienr.plan.Outcome;

/** The notice that heads a plan on which nobody should act. */
final class Verdict {
  private static final int MOST_VIOLATIONS = 12;

  private Verdict() {}

  static void write(Html html, Scene scene) {
    Outcome outcome = scene.outcome();
    if (outcome.verified()) {
      return;
    }
    html.open("div.alarm", "role", "alert");
    if (outcome.plan().isEmpty()) {
      html.add("strong", "There is no plan: " + meaning(outcome) + ".").open("ul");
      outcome.conflict().forEach(sentence -> html.add("li", sentence));
      html.close().close();
      return;
    }
    int count = outcome.violations().size();
    html.add("strong", "NOT VERIFIED: do not act on this plan.");
    html.add(
        "p",
        scene.facts().isEmpty()
            ? "It does not fit the case, so nothing more is shown. Was it made for another case?"
            : "The audit found " + Words.count(count, "violation") + ".");
    Clock clock = new Clock(scene.study().horizon());
    html.table(
        "table",
        List.of("Rule", "Asset", "When", "What is wrong"),
        outcome.violations().stream()
            .limit(MOST_VIOLATIONS)
            .map(
                each ->
                    List.of(
                        each.rule(),
                        each.asset(),
                        each.step().stream()
                            .mapToObj(step -> clock.span(step, step))
                            .collect(joining()),
                        each.message()))
            .toList());
    if (count > MOST_VIOLATIONS) {
      html.add("p", "The table violations.csv has all " + count + ".");
    }
    html.close();
  }

  static String meaning(Outcome outcome) {
    if (!outcome.violations().isEmpty()) {
      return "the plan fails its audit";
    }
    return switch (outcome.status()) {
      case OPTIMAL -> "no plan is better by more than the gap";
      case FEASIBLE -> "the best plan found; a better one may exist";
      case INFEASIBLE -> "none meets every limit";
      case UNBOUNDED -> "the objective has no upper limit";
      case NO_SOLUTION -> "none was found in the time allowed";
    };
  }

  /** Returns the gap, rounded up: a proof is never shown as better than it is. */
  static String gap(Outcome outcome) {
    return outcome.gap().isPresent()
        ? Words.fixed(Math.ceil(1e4 * outcome.gap().getAsDouble() - 1e-3) / 100, 2) + "%"
        : "None";
  }

  static String audit(Outcome outcome) {
    return outcome.verified() ? "✓ Verified" : outcome.plan().isEmpty() ? "No plan" : "✕ Failed";
  }
}
