package org.ienr.importers.internal;

/** A node of a {@link PowerDraft}. What the file does not state is NaN. */
public final class Bus {
  public final String id;
  public final Origin origin;
  public double kv;
  double kw;
  double kvar;

  /** What its capacitors give at 1 pu as they stand. */
  double shuntKvar;

  int customers;
  public String name = "";
  public String area = "";
  public double minPu = Double.NaN;
  public double maxPu = Double.NaN;
  public double x = Double.NaN;
  public double y = Double.NaN;

  Bus(String id, double kv, Origin origin) {
    this.id = id;
    this.kv = kv;
    this.origin = origin;
  }

  public void draw(double moreKw, double moreKvar) {
    kw += moreKw;
    kvar += moreKvar;
  }

  public void serve(int moreCustomers) {
    customers += moreCustomers;
  }
}
