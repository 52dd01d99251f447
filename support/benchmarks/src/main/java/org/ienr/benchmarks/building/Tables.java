package org.ienr.benchmarks.building;

import static org.ienr.benchmarks.building.Contender.DSL_ARRAYS;
import static org.ienr.benchmarks.building.Contender.DSL_HIGHS;
import static org.ienr.benchmarks.building.Contender.DSL_SCIP;
import static org.ienr.benchmarks.building.Contender.HAND_ARRAYS;
import static org.ienr.benchmarks.building.Contender.HAND_HIGHS;
import static org.ienr.benchmarks.building.Contender.HAND_SCIP;
import static org.ienr.benchmarks.building.Contender.MODEL_BUILDER;
import static org.ienr.benchmarks.building.Contender.MP_SOLVER;
import static org.ienr.benchmarks.building.Contender.OJALGO;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The measurements as Markdown. */
final class Tables {
  /** The contenders that also build a tenth of the size. */
  static final ImmutableList<Contender> GROWING =
      ImmutableList.of(DSL_HIGHS, DSL_ARRAYS, HAND_ARRAYS);

  /** A model, with the name of the one a tenth its size or else an empty name. */
  record Subject(String title, String model, Workload.Size size, String tenth) {}

  private final List<Subject> subjects;
  private final List<Cell> cells;
  private final StringBuilder text = new StringBuilder();

  Tables(List<Subject> subjects, List<Cell> cells) {
    this.subjects = subjects;
    this.cells = cells;
  }

  String markdown() {
    text.setLength(0);
    text.append(
        format(
            "Java %s on %s %s with %d cores.\n",
            System.getProperty("java.version"),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors()));
    targets();
    subjects.forEach(this::details);
    growth();
    return text.toString();
  }

  private void targets() {
    text.append(
        "\n### Against the targets\n\nJMH ratios, with whole-process ratios in brackets.\n\n");
    line("Ratio of times", "Target", Subject::title);
    line("---", "---", subject -> "---:");
    for (Contender ours : List.of(DSL_HIGHS, DSL_SCIP)) {
      List.of(MP_SOLVER, MODEL_BUILDER, OJALGO).forEach(peer -> ratios(ours, peer, "< 1"));
    }
    ratios(DSL_HIGHS, HAND_HIGHS, "≤ 1.5");
    ratios(DSL_SCIP, HAND_SCIP, "≤ 1.5");
    ratios(DSL_ARRAYS, HAND_ARRAYS, "≤ 1.5");
  }

  private void ratios(Contender ours, Contender other, String target) {
    line(
        ours.label + " ÷ " + other.label,
        target,
        subject -> {
          Cell top = cell(subject.model(), ours);
          Cell bottom = cell(subject.model(), other);
          return number("%.2f", top.warm / bottom.warm)
              + " ("
              + number("%.2f", top.process / bottom.process)
              + ")";
        });
  }

  private void line(String first, String second, Function<Subject, String> rest) {
    row(first, second, String.join(" | ", subjects.stream().map(rest).toList()));
  }

  private void details(Subject subject) {
    Workload.Size size = subject.size();
    text.append(
        format(
            "\n### %s\n\n%,d columns, %,d linear rows, %,d nonzeros.\n\n",
            subject.title(), size.columns(), size.rows(), size.nonzeros()));
    row(
        "Contender",
        "JMH median, ms",
        "Range (builds)",
        "Ratio",
        "Process, s",
        "Ratio",
        "Heap, B/nonzero",
        "Allocated, B/nonzero",
        "Peak resident, MB");
    text.append("|---").append("|---:".repeat(8)).append("|\n");
    Cell base = cell(subject.model(), DSL_HIGHS);
    for (Cell cell : cells) {
      if (cell.model.equals(subject.model())) {
        row(
            cell.contender.label,
            milliseconds(cell.warm),
            cell.samples == 0
                ? "–"
                : format(
                    "%s–%s (%d)",
                    milliseconds(cell.fastest), milliseconds(cell.slowest), cell.samples),
            number("%.2f", cell.warm / base.warm),
            number("%.2f", cell.process),
            number("%.2f", cell.process / base.process),
            number("%,.0f", Math.max(0, cell.heap) / size.nonzeros()),
            number("%,.0f", cell.allocated / size.nonzeros()),
            number("%,.0f", cell.resident / 1e6));
      }
    }
  }

  private void growth() {
    text.append("\n### Growth\n\n");
    row("Contender", "Models", "Nonzeros grow by", "JMH time grows by", "Heap grows by");
    text.append("|---|---|---:|---:|---:|\n");
    for (Subject subject : subjects) {
      for (Contender contender : subject.tenth().isEmpty() ? List.<Contender>of() : GROWING) {
        Cell large = cell(subject.model(), contender);
        Cell small = cell(subject.tenth(), contender);
        double nonzeros = Workload.named(subject.tenth()).size().nonzeros();
        row(
            contender.label,
            subject.tenth() + " to " + subject.title(),
            number("%.1f", subject.size().nonzeros() / nonzeros),
            number("%.1f", large.warm / small.warm),
            number("%.1f", large.heap / small.heap));
      }
    }
  }

  private Cell cell(String model, Contender contender) {
    return cells.stream()
        .filter(cell -> cell.model.equals(model) && cell.contender == contender)
        .findAny()
        .orElseThrow();
  }

  private void row(String... entries) {
    text.append("| ").append(String.join(" | ", entries)).append(" |\n");
  }

  private static String milliseconds(double seconds) {
    return number(seconds < 0.1 ? "%.1f" : "%,.0f", 1000 * seconds);
  }

  private static String number(String pattern, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, pattern, value) : "–";
  }

  @FormatMethod
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
