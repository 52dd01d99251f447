package org.ienr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.ImmutableList;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.SwitchState;
import org.ienr.cases.internal.UserText;

/** The commented cases that {@code init} writes. */
final class Starters {
  private static final int DAMAGES = 3;
  private static final ImmutableList<String> RATES =
      ImmutableList.of("[0.5, 1]", "[0.25, 0.5]", "[0.34, 0.5]");
  private static final Pattern BLANK = Pattern.compile("\\$\\{(\\w+)}");

  private Starters() {}

  static String wholeCase() {
    return template("case.yaml");
  }

  /** Returns a storm on a network, which it includes by a path. */
  static String storm(Case network, String path) {
    PowerNode largest =
        Collections.max(network.power().nodes(), Comparator.comparingDouble(PowerNode::kw));
    Horizon horizon = network.horizon();
    Map<String, String> values =
        Map.of(
            "network", quoted(path),
            // The network's profiles have one value for each of its own steps.
            "steps", String.valueOf(network.profiles().isEmpty() ? 12 : horizon.steps()),
            "stepHours", UserText.number(network.profiles().isEmpty() ? 1 : horizon.stepHours()),
            "start", horizon.start().orElse(LocalTime.of(6, 0)).toString(),
            "defaultHours", UserText.number(network.travel().defaultHours().orElse(1)),
            "node", quoted(largest.id()),
            "damage", damage(network));
    return BLANK
        .matcher(template("storm.yaml"))
        .replaceAll(blank -> Matcher.quoteReplacement(requireNonNull(values.get(blank.group(1)))));
  }

  private static String damage(Case network) {
    Set<String> sites =
        network.repair().damage().stream().map(Damage::site).collect(Collectors.toSet());
    Iterator<String> freeSites =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> "site-" + n)
            .filter(site -> !sites.contains(site))
            .iterator();
    List<Branch> branches = breakable(network);
    int count = Math.min(DAMAGES, branches.size());
    StringBuilder lines = new StringBuilder(count == 0 ? " []" : "");
    for (int i = 0; i < count; i++) {
      Branch branch = branches.get((2 * i + 1) * branches.size() / (2 * count));
      lines.append(
          String.format(
              Locale.ROOT,
              "\n    - {asset: %s, kind: branch, site: %s, progressPerHour: %s}  # %s to %s",
              quoted(branch.id()),
              freeSites.next(),
              RATES.get(i),
              quoted(branch.from()),
              quoted(branch.to())));
    }
    return lines.toString();
  }

  /** Returns whole branches in use: those that end at a load, if there are enough. */
  private static List<Branch> breakable(Case network) {
    Set<String> loads =
        network.power().nodes().stream()
            .filter(node -> node.kw() > 0)
            .map(PowerNode::id)
            .collect(Collectors.toSet());
    Set<String> damaged =
        network.repair().damage().stream().map(Damage::asset).collect(Collectors.toSet());
    List<Branch> inUse =
        network.power().branches().stream()
            .filter(branch -> !damaged.contains(branch.id()))
            .filter(branch -> !branch.switchState().equals(Optional.of(SwitchState.OPEN)))
            .toList();
    List<Branch> toLoads = inUse.stream().filter(branch -> loads.contains(branch.to())).toList();
    return toLoads.size() >= DAMAGES ? toLoads : inUse;
  }

  /** JSON's quoting is YAML's too, and keeps any id text. */
  private static String quoted(String text) {
    return TextNode.valueOf(text).toString();
  }

  private static String template(String name) {
    try {
      return Resources.toString(Resources.getResource(Starters.class, "starters/" + name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
