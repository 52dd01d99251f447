package org.ienr.physics.internal.power;

/** A complex number for each node or branch, in one array, since a replay handles millions. */
public final class Phasors {
  private final double[] parts;

  /** Starts with zeros. */
  public Phasors(int size) {
    parts = new double[2 * size];
  }

  public Complex get(int index) {
    return new Complex(parts[2 * index], parts[2 * index + 1]);
  }

  public void set(int index, Complex value) {
    parts[2 * index] = value.re();
    parts[2 * index + 1] = value.im();
  }

  public void add(int index, Complex value) {
    parts[2 * index] += value.re();
    parts[2 * index + 1] += value.im();
  }

  /** Returns the numbers at some places. */
  public Phasors select(int[] places) {
    Phasors some = new Phasors(places.length);
    for (int k = 0; k < places.length; k++) {
      some.set(k, get(places[k]));
    }
    return some;
  }

  /** Returns whether no magnitude is above a limit, and none is NaN. */
  public boolean isWithin(double limit) {
    for (int k = 0; k < parts.length; k += 2) {
      if (!(parts[k] * parts[k] + parts[k + 1] * parts[k + 1] <= limit * limit)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first place of the largest magnitude. */
  public int largest() {
    int largest = 0;
    double most = 0;
    for (int k = 0; k < parts.length / 2; k++) {
      if (get(k).abs() > most) {
        most = get(k).abs();
        largest = k;
      }
    }
    return largest;
  }
}
