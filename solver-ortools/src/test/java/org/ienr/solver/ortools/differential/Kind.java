package org.ienr.solver.ortools.differential;

import static org.ienr.solver.ortools.differential.Program.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ienr.solver.ortools.differential.Program.Ball;
import org.ienr.solver.ortools.differential.Program.Row;
import org.ienr.solver.ortools.differential.Program.Sum;

/** The kinds of random program, each with its own way to the optimum. */
enum Kind {
  LINEAR,
  MIXED,
  WHOLE,
  BIG_M,
  PENALTY,
  LOT_SIZING,
  BALL,
  PROJECTION;

  Program draw(SplittableRandom random) {
    Program program = new Program();
    program.optimum =
        switch (this) {
          case LINEAR -> linear(program, random, 0, random.nextInt(2, 4));
          case MIXED -> linear(program, random, random.nextInt(1, 5), random.nextInt(1, 4));
          case WHOLE -> linear(program, random, random.nextInt(3, 7), 0);
          case BIG_M -> bigM(program, random);
          case PENALTY -> penalty(program, random);
          case LOT_SIZING -> lotSizing(program, random);
          case BALL -> ball(program, random);
          case PROJECTION -> projection(program, random);
        };
    return program;
  }

  private static double linear(Program program, SplittableRandom random, int whole, int others) {
    addColumns(program, random, whole, others);
    for (int row = random.nextInt(2, 6); row > 0; row--) {
      program.rows.add(new Row(anySum(program, random), random.nextInt(6) == 0));
    }
    return Enumeration.optimum(program);
  }

  private static void addColumns(Program program, SplittableRandom random, int whole, int others) {
    for (int c = 0; c < whole; c++) {
      int lower = random.nextInt(3) == 0 ? -1 : 0;
      program.column(lower, lower + random.nextInt(1, 4), true, random.nextInt(-9, 10));
    }
    for (int c = 0; c < others; c++) {
      program.column(
          random.nextInt(4) == 0 ? -NONE : random.nextInt(-5, 1),
          random.nextInt(3) == 0 ? NONE : random.nextInt(1, 10),
          false,
          random.nextInt(-9, 10));
    }
  }

  private static Sum anySum(Program program, SplittableRandom random) {
    List<Long> coefficients = new ArrayList<>();
    program.columns.forEach(
        column -> coefficients.add(random.nextInt(4) == 0 ? 0 : random.nextLong(-9, 10)));
    return new Sum(coefficients, random.nextInt(-15, 6));
  }

  /** Each binary chooses between two rows, by a big-M of 1e3 to 1e9. */
  private static double bigM(Program program, SplittableRandom random) {
    addColumns(program, random, 0, random.nextInt(2, 4));
    List<Sum> sums = new ArrayList<>();
    for (int row = 2 * random.nextInt(1, 4); row > 0; row--) {
      sums.add(anySum(program, random));
    }
    int others = program.columns.size();
    for (int c = 0; c < others; c++) {
      // Rows, and not bounds, keep the optimum small.
      program.rows.add(new Row(program.sum(-50, 1, c, 1, (c + 1) % others), false));
      program.rows.add(new Row(program.sum(-50, -2, c, 1, (c + 1) % others), false));
      program.rows.add(new Row(program.sum(-50, -1, c, -2, (c + 1) % others), false));
    }
    long bigM = (long) Math.pow(10, random.nextInt(3, 10));
    for (int k = 0; k < sums.size(); k++) {
      boolean first = k % 2 == 0;
      int binary = first ? program.column(0, 1, true, random.nextInt(-9, 10)) : others + k / 2;
      List<Long> coefficients = new ArrayList<>(sums.get(k).coefficients());
      while (coefficients.size() < binary) {
        coefficients.add(0L);
      }
      coefficients.add(first ? bigM : -bigM);
      long constant = sums.get(k).constant() + 10 - (first ? bigM : 0);
      program.rows.add(new Row(new Sum(coefficients, constant), false));
    }
    return Enumeration.optimum(program);
  }

  /** One row may be missed, at a price of 1e4 to 1e12. */
  private static double penalty(Program program, SplittableRandom random) {
    addColumns(program, random, random.nextInt(3), 2);
    List<Sum> sums = List.of(anySum(program, random), anySum(program, random));
    sums.forEach(sum -> program.rows.add(new Row(sum, false)));
    Sum soft = anySum(program, random);
    program.column(0, NONE, false, (long) Math.pow(10, random.nextInt(4, 13)));
    List<Long> coefficients = new ArrayList<>(soft.coefficients());
    coefficients.add(-1L);
    program.rows.add(new Row(new Sum(coefficients, soft.constant()), false));
    return Enumeration.optimum(program);
  }

  /** The optimum is by Wagner and Whitin's recursion. */
  private static double lotSizing(Program program, SplittableRandom random) {
    int periods = random.nextInt(4, 13);
    long[] demand = random.longs(periods, 20, 100).toArray();
    long[] setUp = random.longs(periods, 100, 300).toArray();
    long most = 100L * periods;
    double[] least = new double[periods + 1];
    for (int t = 0; t < periods; t++) {
      int made = program.column(0, random.nextBoolean() ? (double) most : NONE, false, 0);
      int open = program.column(0, 1, true, setUp[t]);
      int stock = program.column(0, NONE, false, 1);
      Sum balance =
          program.sum(-demand[t], 1, made, -1, stock, Math.min(t, 1), Math.max(0, stock - 3));
      program.rows.add(new Row(balance, true));
      program.rows.add(new Row(program.sum(0, 1, made, -most, open), false));
      least[t + 1] = NONE;
      for (int from = 0; from <= t; from++) {
        double cost = least[from] + setUp[from];
        for (int later = from; later <= t; later++) {
          cost += (later - from) * demand[later];
        }
        least[t + 1] = Math.min(least[t + 1], cost);
      }
    }
    return least[periods];
  }

  /** A linear cost over a ball, whose radius a whole column buys. A plane may miss the ball. */
  private static double ball(Program program, SplittableRandom random) {
    int dimensions = random.nextInt(2, 5);
    List<Sum> terms = new ArrayList<>();
    List<Long> costs = new ArrayList<>();
    long atCentre = 0;
    double length = 0;
    for (int c = 0; c < dimensions; c++) {
      long centre = random.nextInt(-5, 6);
      long cost = random.nextInt(1, 10) * (random.nextBoolean() ? 1L : -1L);
      double reach = random.nextBoolean() ? NONE : 30;
      terms.add(program.sum(-centre, 1, program.column(-reach, reach, false, cost)));
      costs.add(cost);
      atCentre += cost * centre;
      length = Math.hypot(length, (double) cost);
    }
    boolean squared = random.nextBoolean();
    int steps = random.nextInt(4);
    int base = random.nextInt(1, 6);
    int price = random.nextInt(0, 12);
    int bought = program.column(0, steps, true, price);
    program.balls.add(new Ball(terms, program.sum(base, 2, bought), squared));
    if (random.nextInt(8) == 0) {
      long beyond = (long) Math.ceil(length * (base + 2 * steps + 1));
      program.rows.add(new Row(new Sum(costs, beyond - atCentre), false));
      return NONE;
    }
    double least = NONE;
    for (int step = 0; step <= steps; step++) {
      double radius = squared ? Math.sqrt(base + 2 * step) : base + 2 * step;
      least = Math.min(least, atCentre - radius * length + price * step);
    }
    return least;
  }

  /** The distance, or its square, from a point to a half-space that a whole column moves. */
  private static double projection(Program program, SplittableRandom random) {
    List<Sum> terms = new ArrayList<>();
    List<Long> normal = new ArrayList<>();
    long atCentre = 0;
    double length = 0;
    for (int c = random.nextInt(1, 5); c > 0; c--) {
      long centre = random.nextInt(-5, 6);
      long a = random.nextInt(1, 6) * (random.nextBoolean() ? 1L : -1L);
      double reach = random.nextBoolean() ? NONE : 100;
      terms.add(program.sum(-centre, 1, program.column(-reach, reach, false, 0)));
      normal.add(a);
      atCentre += a * centre;
      length = Math.hypot(length, (double) a);
    }
    boolean squared = random.nextBoolean();
    int steps = random.nextInt(4);
    int excess = random.nextInt(1, 30);
    int price = random.nextInt(1, 6);
    program.column(0, steps, true, price);
    normal.add(-3L);
    program.rows.add(new Row(new Sum(normal, excess - atCentre), false));
    int distance = program.column(random.nextBoolean() ? 0 : -NONE, NONE, false, 1);
    program.balls.add(new Ball(terms, program.sum(0, 1, distance), squared));
    double least = NONE;
    for (int step = 0; step <= steps; step++) {
      least =
          Math.min(
              least,
              Math.pow(Math.max(0, excess - 3 * step) / length, squared ? 2 : 1) + price * step);
    }
    return least;
  }
}
