package org.ienr.report;

import java.util.List;

/** A sheet for the control room and one for each crew, tanker and mobile unit. */
record WorkOrders(Sheet sheet, Facts facts, Scene scene, boolean named) {
  private static final int MOST_NODES = 60;
  private static final int NAMED_OF_MANY = 8;

  /** Beyond these, each sheet scrolls within its box on the screen. */
  private static final int MANY_UNITS = 12;

  private static final int MANY_ORDERS = 100;

  void write() {
    Html html = sheet.html;
    sheet.section("orders", "Work orders");
    facts.movers.forEach(mover -> mover(html, mover));
    controlRoom(html);
    html.close();
  }

  /** Each sheet is handed out alone, so each says where it comes from, and if it is unsafe. */
  private void open(Html html, String tag, String kind, String name) {
    html.open(tag).open("header").open("div");
    html.add("p.kicker", "Work order: " + kind).add("h3", name).close();
    html.add("button", "Print", "type", "button", "aria-label", "Print the order of " + name)
        .close();
    html.add(
        "p.origin",
        scene.title()
            + (named ? " (" + scene.name() + ")" : "")
            + ". "
            + facts.clock.describe()
            + ".");
    if (!scene.outcome().verified()) {
      html.add("p.alarm", "NOT VERIFIED: do not act on this order.");
    }
  }

  private void controlRoom(Html html) {
    open(
        html,
        facts.controlOrders.size() > MANY_ORDERS ? "div.order.control.boxed" : "div.order.control",
        "switching and dispatch",
        "Control room");
    html.add(
        "p.note",
        "The order within one time is a suggestion. Your own switching and safety rules come first.");
    html.openTable("table.tasks", List.of("Time", "Order", "Done"));
    int before = 0;
    for (ControlOrders.Order order : facts.controlOrders) {
      html.open(order.step() == before ? "tr.same" : "tr");
      html.add("td.time", facts.clock.start(order.step()));
      boolean routine =
          order.stage() == ControlOrders.Stage.PICK_UP
              || order.stage() == ControlOrders.Stage.BALANCE;
      html.add(routine ? "td" : "td.action", text(order)).add("td.done", "").close();
      before = order.step();
    }
    html.closeTable();
    html.close();
  }

  private static String text(ControlOrders.Order order) {
    return order.nodes().size() <= MOST_NODES
        ? order.text()
        : order.opening()
            + Words.list(order.nodes(), NAMED_OF_MANY)
            + " (all in control-orders.csv)";
  }

  private void mover(Html html, Mover mover) {
    open(
        html,
        facts.movers.size() > MANY_UNITS ? "div.order.boxed" : "div.order",
        mover.kind(),
        mover.id());
    html.open("dl");
    mover
        .particulars()
        .forEach((label, value) -> html.open("div").add("dt", label).add("dd", value).close());
    html.close().openTable("table.tasks", List.of("From", "Until", "Site", "Order", "Done"));
    for (Mover.Task task : mover.tasks()) {
      boolean idle =
          task.activity() == Mover.Activity.WAIT || task.activity() == Mover.Activity.REST;
      boolean driving = task.activity() == Mover.Activity.DRIVE;
      html.open(idle ? "tr.idle" : "tr");
      html.add("td.time", facts.clock.start(task.first()))
          .add("td.time", facts.clock.end(task.last()));
      html.add("td", driving ? "on the road" : task.site());
      html.open("td").add(idle || driving ? "span" : "span.action", task.order());
      if (!task.note().isEmpty()) {
        html.add("small", " " + task.note());
      }
      html.close().add(idle ? "td" : "td.done", "").close();
    }
    html.closeTable();
    html.add("p.signature", "Signed, with the time:").close();
  }
}
