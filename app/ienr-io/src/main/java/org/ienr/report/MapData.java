package org.ienr.report;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.Coordinates;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Generator;
import org.ienr.cases.Tank;
import org.ienr.plan.Flags;
import org.ienr.plan.Itinerary;
import org.ienr.plan.ResourcePlan;

/** What the script needs to draw both networks at any step. */
final class MapData {
  private final Facts facts;
  private final List<Network> networks;

  /** By asset, and by site: the network, and the node, link or source in it. */
  private final Map<Asset, Json> linkPlaces = new HashMap<>();

  private final Map<List<String>, Json> sourcePlaces = new HashMap<>();
  private final Map<String, Json> sites = new LinkedHashMap<>();

  MapData(Facts facts) {
    this.facts = facts;
    networks =
        facts.gasNetwork.nodes.isEmpty()
            ? List.of(facts.powerNetwork)
            : List.of(facts.powerNetwork, facts.gasNetwork);
  }

  /** Adds the section that the script fills, and returns its data. */
  Json write(Sheet sheet) {
    sheet.section("network", "Networks");
    sheet.html.add("div.player", "").close();
    List<Json> drawn = networks.stream().map(this::network).toList();
    List<Json> jobs = facts.jobs.stream().map(this::job).toList();
    locateSites();
    return new Json()
        .put("networks", drawn)
        .put("jobs", jobs)
        .put("movers", facts.movers.stream().map(this::mover).toList());
  }

  private Json network(Network network) {
    Layout layout = Layout.of(network);
    Demand demand = network.gas ? facts.gas : facts.power;
    Map<String, Demand.Load> loads = Maps.uniqueIndex(demand.loads(), Demand.Load::node);
    List<Json> nodes = new ArrayList<>();
    List<Layout.Point> places = normalised(layout, eastScale(layout));
    for (Network.Node node : network.nodes) {
      int number = nodes.size();
      Demand.Load load = loads.get(node.id());
      nodes.add(
          new Json()
              .put("id", node.id())
              .put("x", places.get(number).x())
              .put("y", places.get(number).y())
              .put("load", load == null ? 0 : load.base())
              .put("weight", load == null ? 0 : load.weight())
              .put("served", byStep(node.served()))
              .put("island", byStep(step -> network.island(number, step)))
              .put(
                  "level",
                  byStep(step -> (int) Math.round(node.level().at(step) * scale(network)))));
    }
    List<Json> links = new ArrayList<>();
    for (Network.Link link : network.links) {
      linkPlaces.put(link.asset(), place(network, "link", links.size()));
      Json json =
          new Json()
              .put("id", link.asset().id())
              .put("kind", link.kind())
              .put("from", network.number(link.from()))
              .put("to", network.number(link.to()))
              .put("tree", layout.inTree().get(links.size()))
              .put("conducts", byStep(link.conducts()))
              .put("tenths", byStep(step -> (int) Math.round(10 * link.flow().at(step))));
      link.gate().ifPresent(gate -> json.put("gate", byStep(gate)));
      links.add(json);
    }
    List<Json> sources = new ArrayList<>();
    for (Network.Source source : network.sources) {
      sourcePlaces.put(
          List.of(source.kind(), source.id()), place(network, "source", sources.size()));
      sources.add(
          new Json()
              .put("name", source.kind() + " " + source.id())
              .put("mark", source.mark())
              .put("node", network.number(source.node()))
              .put("on", byStep(source.on()))
              .put("output", source.output()));
    }
    return new Json()
        .put("name", network.name())
        .put("unit", demand.unit())
        .put("levelUnit", network.gas ? "kPa" : "pu")
        .put("levelScale", scale(network))
        .put("schematic", layout.schematic())
        .put("supplied", demand.supplied())
        .put("demanded", demand.demanded())
        .put("nodes", nodes)
        .put("links", links)
        .put("sources", sources);
  }

  /** Levels and flows are whole numbers in the page, which keeps a large one small and quick. */
  private static int scale(Network network) {
    return network.gas ? 100 : 10_000;
  }

  /** A degree of longitude is shorter than one of latitude. */
  private double eastScale(Layout layout) {
    return facts.study.travel().coordinates().equals(Optional.of(Coordinates.DEGREES))
        ? Math.cos(Math.toRadians(layout.places().get(0).y()))
        : 1;
  }

  /** Coordinates may be degrees or metres; either way they come to span 0 to 1,000. */
  private static List<Layout.Point> normalised(Layout layout, double east) {
    if (layout.schematic()) {
      return layout.places();
    }
    DoubleSummaryStatistics xs =
        layout.places().stream().mapToDouble(Layout.Point::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        layout.places().stream().mapToDouble(Layout.Point::y).summaryStatistics();
    double scale = 1000 / Math.max(east * (xs.getMax() - xs.getMin()), ys.getMax() - ys.getMin());
    return layout.places().stream()
        .map(
            at ->
                new Layout.Point(
                    scale * east * (at.x() - xs.getMin()), scale * (at.y() - ys.getMin())))
        .toList();
  }

  /** Returns the runs of equal values: the last step of each, and then its value. */
  private int[] byStep(IntUnaryOperator valueAt) {
    int[] runs = new int[2 * facts.steps];
    int length = 0;
    for (int step = 1; step <= facts.steps; step++) {
      int value = valueAt.applyAsInt(step);
      if (length == 0 || runs[length - 1] != value) {
        length += 2;
        runs[length - 1] = value;
      }
      runs[length - 2] = step;
    }
    return Arrays.copyOf(runs, length);
  }

  private int[] byStep(Flags flags) {
    return byStep(step -> flags.at(step) ? 1 : 0);
  }

  private Json place(Network network, String what, int number) {
    return new Json().put("network", networks.indexOf(network)).put(what, number);
  }

  private Json job(Job job) {
    Json json =
        new Json()
            .put("name", job.name())
            .put(
                "phase",
                Spell.of(facts.steps, job::phase).stream()
                    .flatMap(spell -> Stream.<Object>of(spell.last(), Words.of(spell.value())))
                    .toList())
            .put("health", job.state().health());
    Json place =
        linkPlaces.getOrDefault(
            job.asset(), sourcePlaces.get(List.of(job.kind(), job.asset().id())));
    if (place != null) {
      json.put("at", place);
      sites.put(job.damage().site(), place);
    }
    return json;
  }

  /** Sites have no coordinates, so each is drawn at the asset that it serves. A depot has none. */
  private void locateSites() {
    Case study = facts.study;
    Map<String, Tank> tanks = Maps.uniqueIndex(study.fuel().tanks(), Tank::id);
    for (Generator generator : study.power().generators()) {
      Stream.of(FuelType.values())
          .flatMap(fuel -> generator.mode(fuel).flatMap(FuelMode::tank).stream())
          .forEach(tank -> locate(entry(tanks, tank).site(), facts.powerNetwork, generator.node()));
    }
    for (GasStorage storage : study.gas().storages()) {
      storage.site().ifPresent(site -> locate(site, facts.gasNetwork, storage.node()));
    }
    study
        .power()
        .connections()
        .forEach(each -> locate(each.site(), facts.powerNetwork, each.node()));
    for (ResourcePlan resource : facts.plan.resources()) {
      resource.itinerary().ifPresent(itinerary -> locateFeeds(resource, itinerary));
    }
  }

  private void locateFeeds(ResourcePlan resource, Itinerary itinerary) {
    for (Feed feed : Feed.of(resource, facts.study)) {
      for (int step = 1; step <= facts.steps && !feed.target().equals(Feed.TANK); step++) {
        if (feed.isActive(step) && itinerary.at(step).parked()) {
          boolean gas = feed.target().equals(Feed.GAS_NODE);
          locate(itinerary.at(step).site(), gas ? facts.gasNetwork : facts.powerNetwork, feed.id());
        }
      }
    }
  }

  private void locate(String site, Network network, String node) {
    sites.putIfAbsent(site, place(network, "node", network.number(node)));
  }

  private Json mover(Mover mover) {
    List<Json> tasks = new ArrayList<>();
    for (Mover.Task task : mover.tasks()) {
      Json json =
          new Json()
              .put("last", task.last())
              .put("activity", Words.of(task.activity()))
              .put("site", task.site())
              .put("order", task.order());
      Optional.ofNullable(sites.get(task.site())).ifPresent(place -> json.put("at", place));
      tasks.add(json);
    }
    return new Json().put("id", mover.id()).put("role", mover.role()).put("tasks", tasks);
  }
}
