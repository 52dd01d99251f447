package org.ienr.io;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ienr.cases.Fault;
import org.ienr.cases.KeyPath;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanReason;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.RepairPlan;
import org.ienr.plan.Series;
import org.ienr.plan.VariantRecord;

/**
 * The plan formats: the records of an outcome. Whatever runs over the steps is a plain list in
 * format 1, and is {@link Packed} in format 2, which is for plans too large for that.
 */
final class PlanFormat {
  /** Written for other programs. It follows from the rest, and so is not read. */
  private static final String VERIFIED = "verified";

  private static final FileFormat<Outcome> LISTS = format(1, lists());
  private static final FileFormat<Outcome> PACKED =
      format(2, new Codecs().use(Series.class, Packed.SERIES).use(Flags.class, Packed.FLAGS));

  private PlanFormat() {}

  static Outcome read(Path file, Report report) {
    return read(PACKED.parse(file, PACKED.text(file, report), report), report);
  }

  static Outcome read(SourceText text, Report report) {
    return read(PACKED.parse(text, report), report);
  }

  private static Outcome read(Node root, Report report) {
    boolean packed =
        root.textOf(FileFormat.VERSION_KEY).map(Doubles::tryParse).orElse(1.0) == PACKED.version();
    Outcome outcome = (packed ? PACKED : LISTS).bind(PACKED.body(root, true, report), report);
    checkLengths(outcome, report);
    report.throwIfAny();
    return outcome;
  }

  static void write(Outcome outcome, Path file, Limits ofLists) {
    FileFormat.write(tree(outcome, ofLists), file);
  }

  /** Returns format 1 if it is within some limits, and else format 2. */
  static Node.Fields tree(Outcome outcome, Limits ofLists) {
    Node.Field verified = new Node.Field(VERIFIED, Node.bare(outcome.verified()), 0);
    Node.Fields lists = LISTS.tree(outcome, verified);
    return TreeSize.fits(lists, ofLists) ? lists : PACKED.tree(outcome, verified);
  }

  private static FileFormat<Outcome> format(int version, Codecs overSteps) {
    return new FileFormat<>(
        "plan", version, Outcome.class, codec(overSteps), Limits.PLAN, ImmutableSet.of(VERIFIED));
  }

  private static Codecs lists() {
    return new Codecs()
        .use(
            Series.class,
            list(
                Scalars.NUMBER,
                Double.class,
                Series.class,
                values -> Series.of(values.size(), step -> values.get(step - 1)),
                series -> perStep(series.steps(), series::at)))
        .use(
            Flags.class,
            list(
                Scalars.TRUTH,
                Boolean.class,
                Flags.class,
                values -> Flags.of(values.size(), step -> values.get(step - 1)),
                flags -> perStep(flags.steps(), flags::at)));
  }

  private static RecordCodec codec(Codecs codecs) {
    Codec position = codecs.ofRecord(Itinerary.Position.class);
    Codec possiblyInfinite = Codecs.optionalDouble(Scalars.ANY_NUMBER);
    PowerPlan power =
        new PowerPlan(
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of());
    Plan empty =
        new Plan(
            0,
            power,
            GasPlan.none(),
            new FuelPlan(ImmutableMap.of(), ImmutableMap.of()),
            new RepairPlan(ImmutableMap.of(), ImmutableMap.of()),
            ImmutableMap.of());
    OptionalDouble none = OptionalDouble.empty();
    Outcome unexplained =
        new Outcome(
            PlanStatus.NO_SOLUTION,
            Optional.empty(),
            Optional.empty(),
            none,
            none,
            none,
            Duration.ZERO,
            ImmutableList.of(),
            ImmutableList.of());
    return codecs
        .optional(unexplained, "reason")
        .optional(new VariantRecord("", ImmutableMap.of()), "figures")
        .optional(power, "switches", "running", "capacitors")
        .optional(GasPlan.none(), "regulators", "valves")
        .optional(empty, "resources")
        .use(
            Itinerary.class,
            list(
                position,
                Itinerary.Position.class,
                Itinerary.class,
                values -> new Itinerary(ImmutableList.copyOf(values)),
                Itinerary::positions))
        .use(PlanStatus.class, Scalars.choice(PlanStatus.class, PlanStatus::name))
        .use(PlanReason.class, Scalars.choice(PlanReason.class, PlanReason::name))
        .use(
            Duration.class,
            Scalars.NUMBER.as(
                Double.class,
                Duration.class,
                seconds -> Duration.ofNanos(Math.round(seconds * 1e9)),
                elapsed -> elapsed.toNanos() / 1e9))
        .rename(Outcome.class, "elapsed", "seconds")
        .use(Outcome.class, "objective", possiblyInfinite)
        .use(Outcome.class, "bound", possiblyInfinite)
        .use(Outcome.class, "gap", possiblyInfinite)
        .ofRecord(Outcome.class);
  }

  private static <E, T> Codec list(
      Codec item,
      Class<E> itemType,
      Class<T> type,
      Function<List<E>, T> fromList,
      Function<T, List<E>> toList) {
    return new ListCodec(item)
        .as(
            Object.class,
            type,
            values -> fromList.apply(Lists.transform((List<?>) values, itemType::cast)),
            toList::apply);
  }

  /** Returns a view, so that numbers are boxed only as they are written. */
  private static <E> List<E> perStep(int steps, IntFunction<E> valueAtStep) {
    return new AbstractList<>() {
      @Override
      public E get(int index) {
        return valueAtStep.apply(index + 1);
      }

      @Override
      public int size() {
        return steps;
      }
    };
  }

  /** Reports each list of the plan that does not have one value per step. */
  private static void checkLengths(Outcome outcome, Report report) {
    outcome
        .plan()
        .ifPresent(
            plan ->
                checkLengths(
                    LISTS.codec().write(outcome).find("plan").orElseThrow().value(),
                    KeyPath.of("plan"),
                    plan.steps(),
                    report));
  }

  private static void checkLengths(Node node, KeyPath path, int steps, Report report) {
    if (node instanceof Node.Fields object) {
      object
          .fields()
          .forEach(field -> checkLengths(field.value(), path.key(field.key()), steps, report));
    } else if (node instanceof Node.Items list && path.segments().size() == 2) {
      for (int k = 0; k < list.items().size(); k++) {
        checkLengths(list.items().get(k), path.index(k), steps, report);
      }
    } else if (node instanceof Node.Items list
        && list.items().size() != steps
        && !isTransfers(path)) {
      report.checked(
          new Fault(
              path,
              "has " + list.items().size() + " values for " + steps + " steps",
              "Give one per step"));
    }
  }

  private static boolean isTransfers(KeyPath path) {
    return path.segments().get(2).equals("tankers")
        && path.segments().reverse().get(0).equals("transfers");
  }
}
