package org.ienr.benchmarks;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.ienr.cases.Case;
import org.ienr.io.CaseFiles;
import org.ienr.io.PlanFiles;

/**
 * Measures the planner through the command, and prints the tables of {@code docs/performance.md}.
 */
public final class PlannerBenchmark {
  private static final Path CASES = Path.of("examples/cases");
  private static final Path RESULTS = Path.of("target/benchmark");
  private static final Path INPUTS = RESULTS.resolve("inputs");

  /** What the script {@code inputs} writes, with the time limits. */
  private static final ImmutableList<String> REAL =
      ImmutableList.of(
          "ieee8500.yaml=15",
          "ieee8500.yaml=60",
          "ckt5.yaml=15",
          "ckt5.yaml=60",
          "schutterwald.yaml=15",
          "schutterwald-gas.yaml=30",
          "champaign.json=30",
          "trp-s10-r1.json=5",
          "trp-s20-r1.json=5",
          "district-300.json=10",
          "district-300.json=60",
          "district-1000.json=10",
          "district-1000.json=60",
          "district-3000.json=10",
          "district-3000.json=60",
          "district-10000.json=30",
          "district-10000.json=120",
          "full-1000-seed-1.json=60",
          "full-1000-seed-7.json=60",
          "storm-69.json=5",
          "storm-69.json=60",
          "storm-136.json=5",
          "storm-136.json=60");

  /**
   * A direct solve is stopped once it is this many times slower than the search, or at 15 minutes.
   */
  private static final int ENOUGH_SLOWER = 25;

  private final Map<String, Double> bestKnown = new LinkedHashMap<>();

  private PlannerBenchmark() throws IOException {
    for (String line : Iterables.skip(Files.readAllLines(CASES.resolve("best-known.tsv")), 1)) {
      List<String> cells = Splitter.on('\t').splitToList(line);
      bestKnown.put(cells.get(0), Double.parseDouble(cells.get(1)));
    }
  }

  /**
   * Runs the parts named, or all; any other argument is a case, as FILE for 300 s or FILE=SECONDS.
   */
  public static void main(String[] args) throws Exception {
    PlannerBenchmark benchmark = new PlannerBenchmark();
    List<String> cases = new ArrayList<>();
    for (String part : args.length > 0 ? List.of(args) : List.of("real", "paper", "generated")) {
      switch (part) {
        case "real" -> real();
        case "paper" -> benchmark.paper("highs");
        case "scip" -> benchmark.paper("scip");
        case "generated" -> generated();
        case "variants" -> variants();
        case "proof" -> benchmark.proof();
        case "direct" -> benchmark.direct();
        default -> cases.add(part);
      }
    }
    if (!cases.isEmpty()) {
      storms(cases);
    }
  }

  private static Trial search(String name, String solver) throws IOException, InterruptedException {
    return Trial.of(
        RESULTS.resolve(name + "-" + solver), CASES.resolve(name + ".json"), "--solver", solver);
  }

  private void paper(String solver) throws IOException, InterruptedException {
    header(
        "Case (" + solver + ")",
        "To 90%",
        "To 99%",
        "Of best at 10 s",
        "Service",
        "Of best",
        "Gap",
        "Wall time",
        "Memory");
    for (Map.Entry<String, Double> known : bestKnown.entrySet()) {
      Trial run = search(known.getKey(), solver);
      double best = known.getValue();
      row(
          known.getKey(),
          seconds(run.secondsTo(0.9 * best)),
          seconds(run.secondsTo(0.99 * best)),
          percent(run.serviceAt(10) / best),
          service(run.service()),
          percent(run.service() / best),
          percent(run.figure("gap")),
          seconds(run.seconds()),
          run.peakMegabytes() + " MB");
    }
  }

  private void proof() throws IOException, InterruptedException {
    header("Case", "Service", "Proven gap", "Wall time");
    for (String name : bestKnown.keySet()) {
      Trial run =
          Trial.of(
              RESULTS.resolve(name + "-proof"),
              CASES.resolve(name + ".json"),
              "--gap",
              "0.01",
              "--time-limit",
              "900");
      row(name, service(run.service()), percent(run.figure("gap")), seconds(run.seconds()));
    }
  }

  /** A direct solve uses one core, so the two solvers run side by side. */
  private void direct() throws IOException, InterruptedException, ExecutionException {
    header("Case", "Solver", "Limit", "Service", "Bound", "To 99%", "Times the search's");
    for (Map.Entry<String, Double> known : bestKnown.entrySet()) {
      String name = known.getKey();
      Map<String, Trial> runs = new LinkedHashMap<>(Map.of("search", search(name, "highs")));
      double searchSeconds = search(name, "highs").secondsTo(0.99 * known.getValue());
      long limit =
          Double.isNaN(searchSeconds)
              ? 900
              : Math.min(900, Math.max(60, (long) Math.ceil(ENOUGH_SLOWER * searchSeconds)));
      Map<String, FutureTask<Trial>> solves =
          Maps.toMap(
              List.of("highs", "scip"),
              solver ->
                  new FutureTask<>(
                      () ->
                          Trial.of(
                              RESULTS.resolve(name + "-direct-" + solver),
                              CASES.resolve(name + ".json"),
                              "--solver",
                              solver,
                              "--method",
                              "direct",
                              "--formulation",
                              "paper",
                              "--time-limit",
                              Long.toString(limit))));
      solves.values().forEach(solve -> new Thread(solve).start());
      for (Map.Entry<String, FutureTask<Trial>> solve : solves.entrySet()) {
        Trial run = solve.getValue().get();
        double reached = run.secondsTo(0.99 * known.getValue());
        row(
            name,
            solve.getKey(),
            limit + " s",
            service(run.service()),
            service(run.figure("bound")),
            seconds(reached),
            Double.isNaN(reached)
                ? "over " + (int) (limit / searchSeconds)
                : number("%.0f", reached / searchSeconds));
        runs.put("direct, " + solve.getKey(), run);
      }
      ProgressPlot.write(name, runs, RESULTS.resolve(name + ".png"));
    }
  }

  private static void real() throws IOException, InterruptedException {
    storms(REAL.stream().map(name -> INPUTS + "/" + name).toList());
    double personHours =
        PersonHours.of(
            CaseFiles.read(INPUTS.resolve("champaign.json")),
            PlanFiles.read(RESULTS.resolve("champaign-30/plan.json")).plan().orElseThrow());
    System.out.println(number("%nchampaign: %,.0f person-hours", personHours));
  }

  private static void variants() throws IOException, InterruptedException {
    header("Case", "Variant", "Limit", "First plan at", "Service", "Gap", "Memory");
    Path paper = CASES.resolve("extending/paper-base.yaml");
    Path district = INPUTS.resolve("district-1000-trees.json");
    variant(paper, "tree-crews-first", 5);
    variant(paper, "pole-stock", 5);
    variant(district, "tree-crews-first", 15);
    variant(district, "tree-crews-first", 120);
  }

  private static void variant(Path file, String variant, int limit)
      throws IOException, InterruptedException {
    String name = MoreFiles.getNameWithoutExtension(file);
    Trial run =
        Trial.of(
            RESULTS.resolve(name + "-" + variant + "-" + limit),
            file,
            "--variant",
            variant,
            "--time-limit",
            Integer.toString(limit));
    row(
        name,
        variant,
        limit + " s",
        seconds(run.secondsTo(0)),
        service(run.service()),
        percent(run.figure("gap")),
        run.peakMegabytes() + " MB");
  }

  private static void generated() throws IOException, InterruptedException {
    storms(
        List.of(
            write("69-nodes", new Storm(69, 9, 4, 16, 0.7, 0).generate(101)),
            write("69-nodes-weak", new Storm(69, 9, 4, 16, 1.3, 0).generate(102)),
            write("69-nodes-gas-loops", new Storm(69, 9, 4, 16, 0.7, 2).generate(105)),
            write("136-nodes", new Storm(136, 20, 8, 24, 0.7, 0).generate(103)),
            write("1000-nodes", new Storm(1000, 60, 20, 48, 0.7, 0).generate(104))));
  }

  private static String write(String name, Case generated) throws IOException {
    Path file = Files.createDirectories(RESULTS).resolve(name + ".json");
    CaseFiles.write(generated, file);
    return file + "=60";
  }

  /** A run's first plan is the dispatcher's rule, with the local sources at rest. */
  private static void storms(List<String> filesAndLimits) throws IOException, InterruptedException {
    header("Case", "Limit", "Rule", "Rule at", "At 5 s", "Service", "Gap", "Wall time", "Memory");
    for (String storm : filesAndLimits) {
      List<String> fileAndLimit = Splitter.on('=').splitToList(storm + "=300");
      Path file = Path.of(fileAndLimit.get(0));
      String limit = fileAndLimit.get(1);
      String name = MoreFiles.getNameWithoutExtension(file);
      Trial run = Trial.of(RESULTS.resolve(name + "-" + limit), file, "--time-limit", limit);
      double first = run.secondsTo(0);
      row(
          name,
          limit + " s",
          service(run.serviceAt(first)),
          seconds(first),
          service(run.serviceAt(5)),
          service(run.service()),
          percent(run.figure("gap")),
          seconds(run.seconds()),
          run.peakMegabytes() + " MB");
    }
  }

  private static void header(String... titles) {
    System.out.println();
    row(titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  private static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String seconds(double value) {
    return number("%.1f s", value);
  }

  private static String service(double value) {
    return number("%.4f", value);
  }

  private static String percent(double share) {
    return number("%.2f%%", 100 * share);
  }

  private static String number(String format, double value) {
    return Double.isNaN(value) ? "none" : String.format(Locale.ROOT, format, value);
  }
}
