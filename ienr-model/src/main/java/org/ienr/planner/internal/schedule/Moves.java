package org.ienr.planner.internal.schedule;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Random changes to the routes. Most put a job where another crew is at about the same time, or
 * beside a job that lies near it, since few other changes can gain.
 */
final class Moves {
  private static final int NEIGHBOURS = 10;
  private static final int LONGEST_RUN = 3;

  private final Board board;
  private final Jobs jobs;
  private final RandomGenerator random;
  private final int[][] near;

  /** By job: the most crews that are worth sending. */
  private final int[] largestTeam;

  private final int[] spare;
  private int otherCrew;
  private int otherPlace;

  Moves(Board board, RandomGenerator random) {
    this.board = board;
    this.random = random;
    jobs = board.jobs;
    spare = new int[jobs.count];
    near = IntStream.range(0, jobs.count).mapToObj(this::nearest).toArray(int[][]::new);
    // A crew that comes on duty can take over from one that rests.
    int relief = jobs.hasShifts() ? 1 : 0;
    largestTeam =
        IntStream.range(0, jobs.count)
            .map(job -> Math.min(jobs.crews, fastestTeam(job) + relief))
            .toArray();
  }

  private int[] nearest(int job) {
    long[] ranks = new long[jobs.count];
    // Trips in whole steps are often equally long, so those are put in a random order.
    Arrays.setAll(
        ranks,
        other ->
            ((long) jobs.trip(other, job) << 48) | ((long) random.nextInt(1 << 16) << 32) | other);
    Arrays.sort(ranks);
    return Arrays.stream(ranks).limit(1 + NEIGHBOURS).mapToInt(rank -> (int) rank).toArray();
  }

  private int fastestTeam(int job) {
    int fastest = 1;
    for (int team = 2; team <= jobs.crews; team++) {
      if (jobs.progress(job, jobs.steps, team) > jobs.progress(job, jobs.steps, fastest)) {
        fastest = team;
      }
    }
    return fastest;
  }

  /** Makes one change, or by chance none. */
  void make() {
    int job = random.nextInt(jobs.count);
    int crew = board.visitors[job] > 1 && random.nextBoolean() ? anyCrew() : board.owner[job];
    int place = board.placeOf(crew, job);
    if (jobs.remaining(job) == 0) {
      return;
    }
    if (largestTeam[job] > 1 && random.nextInt(3) == 0) {
      changeTeam(job, crew, place);
      return;
    }
    chooseOther(job, crew);
    if (place < 0) {
      if (board.visitors[job] < largestTeam[job]) {
        add(job);
      }
      return;
    }
    int kind = random.nextInt(20);
    if (kind < 8) {
      moveRun(crew, place, kind < 6 ? 1 : 1 + random.nextInt(LONGEST_RUN));
    } else if (kind < 15) {
      swap(crew, place);
    } else if (kind < 19) {
      exchangeTails(crew, place + random.nextInt(2));
    } else {
      board.remove(crew, place);
    }
  }

  private int anyCrew() {
    return random.nextInt(jobs.crews);
  }

  private void chooseOther(int job, int crew) {
    int kind = random.nextInt(10);
    if (kind < 4) {
      int neighbour = near[job][random.nextInt(near[job].length)];
      otherCrew = board.owner[neighbour];
      otherPlace = board.placeOf(otherCrew, neighbour) + random.nextInt(2);
    } else if (kind < 8) {
      otherCrew = anyCrew();
      otherPlace = board.placeAt(otherCrew, board.done[job] - 1) + random.nextInt(-1, 2);
    } else {
      otherCrew = kind == 8 ? crew : anyCrew();
      otherPlace = random.nextInt(board.lengths[otherCrew] + 1);
    }
    otherPlace = Ints.constrainToRange(otherPlace, 0, board.lengths[otherCrew]);
  }

  private void add(int job) {
    if (otherPlace < board.lengths[otherCrew] && random.nextInt(4) == 0) {
      board.remove(otherCrew, otherPlace);
    }
    board.insert(otherCrew, otherPlace, job);
  }

  private void moveRun(int crew, int place, int most) {
    int length = Math.min(most, board.lengths[crew] - place);
    for (int k = 0; k < length; k++) {
      spare[k] = board.remove(crew, place);
    }
    if (otherCrew == crew && otherPlace > place) {
      otherPlace = Math.max(place, otherPlace - length);
    }
    boolean reversed = length > 1 && random.nextBoolean();
    for (int k = 0; k < length; k++) {
      board.insert(otherCrew, otherPlace, spare[reversed ? k : length - 1 - k]);
    }
  }

  /** Swaps two jobs on every route that has one of them, so that teams stay together. */
  private void swap(int crew, int place) {
    if (otherPlace == board.lengths[otherCrew]) {
      return;
    }
    int one = board.routes[crew][place];
    int other = board.routes[otherCrew][otherPlace];
    if (board.visitors[one] + board.visitors[other] > 2) {
      for (int each = 0; each < jobs.crews; each++) {
        swapOn(each, one, other);
      }
    } else {
      swapOn(crew, one, other);
      if (otherCrew != crew) {
        swapOn(otherCrew, one, other);
      }
    }
  }

  private void swapOn(int crew, int one, int other) {
    int[] route = board.routes[crew];
    for (int place = 0; place < board.lengths[crew]; place++) {
      if (route[place] == one || route[place] == other) {
        board.touch(crew);
        route[place] = one + other - route[place];
      }
    }
  }

  /** On one route, this turns round the jobs between the two places. */
  private void exchangeTails(int crew, int place) {
    if (otherCrew == crew) {
      board.touch(crew);
      Ints.reverse(board.routes[crew], Math.min(place, otherPlace), Math.max(place, otherPlace));
      return;
    }
    int length = 0;
    while (board.lengths[crew] > place) {
      spare[length++] = board.remove(crew, place);
    }
    while (board.lengths[otherCrew] > otherPlace) {
      board.insert(crew, board.lengths[crew], board.remove(otherCrew, otherPlace));
    }
    for (int k = 0; k < length; k++) {
      board.insert(otherCrew, board.lengths[otherCrew], spare[k]);
    }
  }

  /** Adds a helper, drops one, or gives the job a new team at a new time. */
  private void changeTeam(int job, int crew, int place) {
    int kind = random.nextInt(3);
    int step = board.done[job] - 1 - random.nextInt(2);
    if (kind == 0 && place >= 0 && board.visitors[job] > 1) {
      board.remove(crew, place);
    } else if (kind == 1) {
      int helper = anyCrew();
      board.insert(helper, board.placeAt(helper, step), job);
    } else {
      for (int each = 0; each < jobs.crews; each++) {
        if (board.placeOf(each, job) >= 0) {
          board.remove(each, board.placeOf(each, job));
        }
      }
      int from =
          random.nextBoolean() ? step : board.done[random.nextInt(jobs.count)] - random.nextInt(2);
      int first = anyCrew();
      for (int k = random.nextInt(largestTeam[job]); k >= 0; k--) {
        int member = (first + k) % jobs.crews;
        board.insert(member, board.placeAt(member, from), job);
      }
    }
  }
}
