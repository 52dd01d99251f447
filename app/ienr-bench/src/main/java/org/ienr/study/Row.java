package org.ienr.study;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.plan.Outcome;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.Service;

/**
 * What one scenario gave. NaN stands for a figure that does not exist.
 *
 * @param reason why there is no plan that passed the audit; empty if there is one
 */
record Row(
    PlanStatus status,
    double service,
    double gap,
    double objective,
    double bound,
    double power,
    double gas,
    double unservedKwh,
    double unservedSm3,
    String reason,
    double seconds)
    implements Serializable {
  static final ImmutableList<String> COLUMNS =
      ImmutableList.of(
          "scenario",
          "storm",
          "option",
          "status",
          "service",
          "gap",
          "objective",
          "bound",
          "power",
          "gas",
          "unservedKwh",
          "unservedSm3",
          "damage",
          "reason",
          "digest",
          "seconds");

  private static final double NONE = Double.NaN;

  static Row failed(PlanStatus status, String reason, double seconds) {
    return new Row(status, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, reason, seconds);
  }

  static Row failed(String reason, double seconds) {
    return failed(PlanStatus.NO_SOLUTION, reason, seconds);
  }

  static Row of(Case input, Outcome outcome) {
    double seconds = outcome.elapsed().toMillis() / 1e3;
    if (outcome.plan().isEmpty()) {
      return failed(outcome.status(), whyNoPlan(outcome), seconds);
    }
    if (!outcome.verified()) {
      return failed("The plan failed the audit: " + outcome.violations().get(0), seconds);
    }
    Service service = outcome.service().orElseThrow();
    Unserved unserved = Unserved.of(input, outcome.plan().get());
    return new Row(
        outcome.status(),
        service.total(),
        outcome.gap().orElse(NONE),
        outcome.objective().orElse(NONE),
        outcome.bound().orElse(NONE),
        service.power(),
        service.gas().orElse(NONE),
        unserved.kwh(),
        unserved.sm3(),
        "",
        seconds);
  }

  private static String whyNoPlan(Outcome outcome) {
    return switch (outcome.status()) {
      case INFEASIBLE -> ("No plan exists. " + String.join(" ", outcome.conflict())).strip();
      case UNBOUNDED -> "The objective has no upper limit.";
      default -> "No plan was found within the limits.";
    };
  }

  /**
   * Reads a line of the results.
   *
   * @throws IllegalArgumentException if it is damaged
   */
  static Row parse(Map<String, String> cells) {
    ToDoubleFunction<String> number =
        column -> {
          String text = requireNonNull(cells.get(column));
          return text.isEmpty() ? NONE : Double.parseDouble(text);
        };
    Row row =
        new Row(
            PlanStatus.valueOf(requireNonNull(cells.get("status"))),
            number.applyAsDouble("service"),
            number.applyAsDouble("gap"),
            number.applyAsDouble("objective"),
            number.applyAsDouble("bound"),
            number.applyAsDouble("power"),
            number.applyAsDouble("gas"),
            number.applyAsDouble("unservedKwh"),
            number.applyAsDouble("unservedSm3"),
            requireNonNull(cells.get("reason")),
            number.applyAsDouble("seconds"));
    checkArgument(
        row.hasPlan() == Double.isFinite(row.service + row.unservedKwh + row.unservedSm3));
    return row;
  }

  boolean hasPlan() {
    return reason.isEmpty();
  }

  List<Object> cells(Scenarios.Scenario scenario) {
    return List.of(
        scenario.id(),
        scenario.storm().name(),
        scenario.option().name(),
        status,
        cell(service),
        cell(gap),
        cell(objective),
        cell(bound),
        cell(power),
        cell(gas),
        cell(unservedKwh),
        cell(unservedSm3),
        scenario.damage().stream().map(Damage::key).collect(joining("; ")),
        reason,
        scenario.digest(),
        seconds);
  }

  static OptionalDouble cell(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
