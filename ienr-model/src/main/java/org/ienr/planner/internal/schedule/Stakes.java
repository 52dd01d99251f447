package org.ienr.planner.internal.schedule;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ienr.physics.internal.Forest;
import org.ienr.planner.internal.reduce.Sections;

/**
 * What one network loses while its repairs wait. Its sections form a forest, in which each hangs by
 * one job from its parent, and is back once all jobs up to the supply are done. Whatever else may
 * carry a section until then is left to {@link Stopgaps}.
 */
final class Stakes {
  final Sections sections;

  /** The sections, each after its parent. */
  final int[] order;

  /** By section: its parent and the job by which it hangs, or -1 for a root. */
  final int[] parent;

  final int[] job;
  final int[][] children;

  /** By job: the section that hangs by it, or -1. */
  final int[] below;

  /** The links outside the forest. */
  final ImmutableList<Sections.Link> ties;

  /** By section and step: the worth that is lost if it is back in that step. */
  final double[][] lost;

  /** A compressor or storage: it draws {@code kw}, and gains {@code worth} in each step. */
  record Facility(int section, double kw, double worth) {}

  /** {@code emphasis} scales each section's worth. */
  Stakes(Jobs jobs, Sections sections, List<Facility> facilities, IntToDoubleFunction emphasis) {
    this.sections = sections;
    List<Sections.Link> links = sections.links;
    Forest forest =
        new Forest(
            sections.count,
            links.stream().mapToInt(Sections.Link::from).toArray(),
            links.stream().mapToInt(Sections.Link::to).toArray(),
            link -> !links.get(link).tie(),
            Sections.SUPPLY);
    order = forest.order;
    parent = new int[sections.count];
    job = new int[sections.count];
    below = new int[jobs.count];
    Arrays.fill(parent, -1);
    Arrays.fill(job, -1);
    Arrays.fill(below, -1);
    int[] outFrom = new int[sections.count];
    outFrom[Sections.SUPPLY] = jobs.never;
    ListMultimap<Integer, Integer> hanging = ArrayListMultimap.create();
    for (int s : order) {
      if (forest.parentLink[s] >= 0) {
        Sections.Link link = links.get(forest.parentLink[s]);
        parent[s] = link.from() + link.to() - s;
        job[s] = link.job();
        below[link.job()] = s;
        outFrom[s] = Math.min(outFrom[parent[s]], jobs.damage(link.job()).fromStep());
        hanging.put(parent[s], s);
      }
    }
    children =
        IntStream.range(0, sections.count)
            .mapToObj(s -> Ints.toArray(hanging.get(s)))
            .toArray(int[][]::new);
    ties =
        links.stream()
            .filter(link -> link.job() == Sections.WHOLE || below[link.job()] < 0)
            .collect(toImmutableList());
    lost = new double[sections.count][jobs.never + 1];
    for (int t = jobs.history.firstOpenStep(); t <= jobs.steps; t++) {
      for (Sections.Load load : sections.loads) {
        lost[load.section()][t + 1] += sections.worth(load, t);
      }
      for (Facility facility : facilities) {
        lost[facility.section()][t + 1] += facility.worth();
      }
    }
    for (int s = 0; s < sections.count; s++) {
      double scale = emphasis.applyAsDouble(s);
      for (int t = 1; t <= jobs.steps; t++) {
        lost[s][t + 1] = lost[s][t] + (t >= outFrom[s] ? scale * lost[s][t + 1] : 0);
      }
    }
  }

  /** Keeps the loss up to date as single jobs change, and can take the changes back. */
  final class Tally {
    /** By section: the step in which it is back. */
    final int[] back = new int[sections.count];

    double loss;

    private final int[] done;
    private int[] undo = new int[64];
    private int changes;
    private double keptLoss;

    /** {@code done} has the step from which each job's asset works, and is read as it changes. */
    Tally(int[] done, int never) {
      this.done = done;
      for (int s : order) {
        back[s] =
            parent[s] >= 0
                ? Math.max(back[parent[s]], done[job[s]])
                : s == Sections.SUPPLY ? 1 : never;
        loss += lost[s][back[s]];
      }
      keep();
    }

    void changed(int changedJob) {
      if (below[changedJob] >= 0) {
        update(below[changedJob]);
      }
    }

    private void update(int s) {
      int step = Math.max(back[parent[s]], done[job[s]]);
      if (step != back[s]) {
        undo = Ints.ensureCapacity(undo, changes + 2, changes);
        undo[changes++] = s;
        undo[changes++] = back[s];
        loss += lost[s][step] - lost[s][back[s]];
        back[s] = step;
        for (int child : children[s]) {
          update(child);
        }
      }
    }

    void keep() {
      changes = 0;
      keptLoss = loss;
    }

    void takeBack() {
      for (; changes > 0; changes -= 2) {
        back[undo[changes - 2]] = undo[changes - 1];
      }
      loss = keptLoss;
    }
  }
}
