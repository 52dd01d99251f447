package org.ienr.planner.internal.schedule;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.Affine;
import org.ienr.plan.Flags;
import org.ienr.plan.RepairPlan;

/**
 * What a variant asks of a schedule: linear sums that must not exceed 0, and gains in the
 * objective. Both are over cells, which hold a job's crews in a step, or whether its asset works.
 */
public final class JobRules {
  public static final JobRules NONE = new JobRules(0, List.of(), new double[0]);

  /** No plan that breaks a rule is worth as much as one that keeps them all. */
  private static final double BREACH = 10;

  private static final double NOISE = 1e-7;

  private final int steps;
  private final double[] constants;
  private final double[] gains;

  /** By cell: the sums that have it, and its factors in them. */
  private final int[][] sumsOf;

  private final double[][] factorsOf;
  private final BitSet ruled = new BitSet();
  private final SetMultimap<Integer, Integer> awaited = LinkedHashMultimap.create();

  public JobRules(int steps, List<Affine> sums, double[] gains) {
    this.steps = steps;
    this.gains = gains.clone();
    constants = new double[sums.size()];
    int[] counts = new int[gains.length];
    sums.forEach(sum -> IntStream.range(0, sum.size()).forEach(k -> counts[sum.column(k)]++));
    sumsOf = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    factorsOf = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
    for (int row = 0; row < sums.size(); row++) {
      Affine sum = sums.get(row);
      double scale =
          IntStream.range(0, sum.size())
              .mapToDouble(k -> Math.abs(sum.coefficient(k)))
              .max()
              .orElse(1);
      constants[row] = sum.constant() / scale;
      noteOrder(sum);
      for (int k = 0; k < sum.size(); k++) {
        int cell = sum.column(k);
        sumsOf[cell][--counts[cell]] = row;
        factorsOf[cell][counts[cell]] = sum.coefficient(k) / scale;
      }
    }
    IntStream.range(0, gains.length)
        .filter(cell -> sumsOf[cell].length > 0 || gains[cell] != 0)
        .forEach(cell -> ruled.set(cell / (2 * steps)));
  }

  /** A sum of two cells may say that a job cannot go ahead while another's asset is out. */
  private void noteOrder(Affine sum) {
    for (int k = 0; sum.size() == 2 && k < 2; k++) {
      int job = sum.column(k) / (2 * steps);
      int other = sum.column(1 - k) / (2 * steps);
      boolean onceWorking =
          sum.coefficient(1 - k) < 0 && sum.column(1 - k) >= workingCell(steps, other, 1);
      if (job != other
          && onceWorking
          && sum.coefficient(k) > 0
          && sum.coefficient(k) + sum.constant() > NOISE) {
        awaited.put(job, other);
      }
    }
  }

  /** Returns the jobs that a job seems to wait for. */
  Set<Integer> awaitedBy(int job) {
    return awaited.get(job);
  }

  public static int cells(int steps, int jobs) {
    return 2 * jobs * steps;
  }

  public static int crewsCell(int steps, int job, int step) {
    return 2 * job * steps + step - 1;
  }

  public static int workingCell(int steps, int job, int step) {
    return crewsCell(steps, job, step) + steps;
  }

  public boolean isEmpty() {
    return ruled.isEmpty();
  }

  /** Returns whether any rule or gain concerns a job. */
  boolean concern(int job) {
    return ruled.get(job);
  }

  /** Returns the gains of some repairs, less a large amount if they break a rule. */
  public double merit(Jobs jobs, RepairPlan repairs) {
    Ledger ledger = new Ledger();
    int[][] teams = jobs.teams(repairs.units());
    for (int job : ruled.stream().toArray()) {
      Flags working = entry(repairs.damage(), jobs.damage(job).key()).working();
      for (int t = 1; t <= steps; t++) {
        ledger.addCrews(job, t, teams[job][t]);
        ledger.add(workingCell(steps, job, t), working.at(t) ? 1 : 0);
      }
    }
    return ledger.merit();
  }

  /** The sums while a schedule is drawn up. At first no crew is anywhere, and no repair ends. */
  final class Ledger {
    private final double[] values = constants.clone();
    private final double firstExcess =
        Arrays.stream(constants).map(value -> Math.max(0, value)).sum();
    private double excess = firstExcess;
    private double gain;

    void clear() {
      System.arraycopy(constants, 0, values, 0, values.length);
      excess = firstExcess;
      gain = 0;
    }

    void addCrews(int job, int step, int crews) {
      add(crewsCell(steps, job, step), crews);
    }

    /** Moves the step from which a job's asset works. */
    void moveEnd(int job, int from, int to) {
      for (int t = Math.min(from, to); concern(job) && t < Math.max(from, to); t++) {
        add(workingCell(steps, job, t), to < from ? 1 : -1);
      }
    }

    private void add(int cell, int amount) {
      gain += amount * gains[cell];
      int[] rows = sumsOf[cell];
      for (int k = 0; k < rows.length; k++) {
        double before = values[rows[k]];
        double after = before + amount * factorsOf[cell][k];
        values[rows[k]] = after;
        excess += (after > 0 ? after : 0) - (before > 0 ? before : 0);
      }
    }

    /** Returns by how much the sums exceed 0, in all. */
    double excess() {
      return excess;
    }

    boolean exceeds(double earlier) {
      return excess > earlier + NOISE;
    }

    double merit() {
      return exceeds(0) ? gain - BREACH - excess : gain;
    }
  }
}
