package org.ienr.cases;

/** Checks the gas network and its sources. */
record GasChecks(GasSystem gas, References known) {
  void check(Place place) {
    place.at("minKpa").nonNegative(gas.minKpa());
    if (gas.nodes().isEmpty()) {
      place.at("maxKpa").nonNegative(gas.maxKpa());
    } else {
      place.at("maxKpa").positive(gas.maxKpa());
    }
    place.at("minKpa").atMost(gas.minKpa(), "maxKpa", gas.maxKpa());
    place.at("nodes").eachAsset(gas.nodes(), this::node);
    place.at("pipes").eachAsset(gas.pipes(), this::pipe);
    place.at("compressors").eachAsset(gas.compressors(), this::compressor);
    place.at("sources").eachAsset(gas.sources(), this::source);
    place.at("storages").eachAsset(gas.storages(), this::storage);
    place.at("regulators").eachAsset(gas.regulators(), this::regulator);
    place
        .at("valves")
        .eachAsset(
            gas.valves(), (at, valve) -> fitting(at, valve.from(), valve.to(), valve.maxSm3h()));
    place
        .at("scaleHeightM")
        .between(
            gas.scaleHeightM(),
            1000,
            1e6,
            "Give ZRT/(Mg) in metres, such as 14000 for natural gas");
  }

  /** A link with no length cannot climb. */
  private void fitting(Place place, String from, String to, double maxSm3h) {
    link(place, from, to, maxSm3h);
    if (gas.nodes().stream()
            .filter(i -> i.id().equals(from) || i.id().equals(to))
            .mapToDouble(i -> i.heightM() + 0.0)
            .distinct()
            .count()
        > 1) {
      place
          .at("to")
          .report(
              "its two nodes differ in heightM, and only a pipe can climb",
              "Give both one height, or add a pipe between them");
    }
  }

  private void regulator(Place place, Regulator regulator) {
    fitting(place, regulator.from(), regulator.to(), regulator.maxSm3h());
    place.at("backSm3h").nonNegative(regulator.backSm3h());
    String remedy = "Give outlet pressure over inlet pressure, such as 0.5";
    place.at("minRatio").between(regulator.minRatio(), 0, 1, remedy);
    place.at("maxRatio").between(regulator.maxRatio(), 0, 1, remedy);
    place.at("minRatio").atMost(regulator.minRatio(), "maxRatio", regulator.maxRatio());
  }

  private void node(Place place, GasNode node) {
    place.at("sm3h").nonNegative(node.sm3h());
    place.at("weight").nonNegative(node.weight());
    known.profile(place, node.profile());
    place.position(node.x(), node.y());
    place.description(node.name(), node.area(), node.customers());
    place.at("heightM").between(node.heightM(), -10_000, 10_000, "Give metres");
    node.minKpa().ifPresent(place.at("minKpa")::nonNegative);
    node.maxKpa().ifPresent(place.at("maxKpa")::positive);
    if (node.minKpa().isPresent()) {
      place.at("minKpa").atMost(gas.minKpa(node), "maxKpa", gas.maxKpa(node));
    } else if (node.maxKpa().isPresent()) {
      place.at("maxKpa").atLeast(gas.maxKpa(node), "minKpa", gas.minKpa(node));
    }
  }

  private void link(Place place, String from, String to, double maxSm3h) {
    known.gasNode(place.at("from"), from);
    known.gasNode(place.at("to"), to);
    place.at("to").otherEnd(to, from);
    place.at("maxSm3h").nonNegative(maxSm3h);
  }

  private void pipe(Place place, Pipe pipe) {
    link(place, pipe.from(), pipe.to(), pipe.maxSm3h());
    place.at("weymouth").positive(pipe.weymouth());
  }

  private void compressor(Place place, Compressor compressor) {
    fitting(place, compressor.from(), compressor.to(), compressor.maxSm3h());
    place.at("backSm3h").nonNegative(compressor.backSm3h());
    String remedy = "Give outlet pressure over inlet pressure, such as 1.2";
    place.at("minRatio").between(compressor.minRatio(), 1, 1000, remedy);
    place.at("maxRatio").between(compressor.maxRatio(), 1, 1000, remedy);
    place.at("minRatio").atMost(compressor.minRatio(), "maxRatio", compressor.maxRatio());
    known.powerNode(place.at("powerNode"), compressor.powerNode());
    place.at("kwPerSm3h").nonNegative(compressor.kwPerSm3h());
    place.at("kvarPerKw").finite(compressor.kvarPerKw());
  }

  private void source(Place place, GasSource source) {
    known.gasNode(place.at("node"), source.node());
    place.at("maxSm3h").nonNegative(source.maxSm3h());
    known.profile(place, source.profile());
    place.at("minSm3h").nonNegative(source.minSm3h());
    if (source.minSm3h() > 0) {
      place.at("minSm3h").atMost(source.minSm3h(), "maxSm3h", source.maxSm3h());
    }
  }

  private void storage(Place place, GasStorage storage) {
    known.gasNode(place.at("node"), storage.node());
    known.powerNode(place.at("powerNode"), storage.powerNode());
    storage.site().ifPresent(place.at("site")::name);
    place.stock(storage.capacity(), storage.initial());
    place.at("maxInjectSm3h").nonNegative(storage.maxInjectSm3h());
    place.at("maxWithdrawSm3h").nonNegative(storage.maxWithdrawSm3h());
    place.at("injectEfficiency").efficiency(storage.injectEfficiency());
    place.at("withdrawEfficiency").efficiency(storage.withdrawEfficiency());
    place.at("injectKwPerSm3h").nonNegative(storage.injectKwPerSm3h());
    place.at("withdrawKwPerSm3h").nonNegative(storage.withdrawKwPerSm3h());
    place.at("kvarPerKw").finite(storage.kvarPerKw());
  }
}
