package org.ienr.modeling.file.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Hands out each name once, and then with #2, #3 and so on after it. */
final class UniqueNames {
  private final Map<String, Integer> uses = new HashMap<>();

  String claim(String wanted) {
    String name = wanted;
    while (uses.putIfAbsent(name, 1) != null) {
      name = wanted + "#" + uses.merge(wanted, 1, Integer::sum);
    }
    return name;
  }

  List<String> claimAll(List<String> wanted) {
    return claimAll(wanted, name -> name);
  }

  /** Respells names. One that needs no change is never displaced by one that does. */
  List<String> claimAll(List<String> wanted, UnaryOperator<String> spelling) {
    List<String> names = new ArrayList<>(wanted.size());
    List<Integer> waiting = new ArrayList<>();
    for (String name : wanted) {
      String spelled = spelling.apply(name);
      if (!spelled.equals(name) || uses.putIfAbsent(name, 1) != null) {
        waiting.add(names.size());
      }
      names.add(spelled);
    }
    waiting.forEach(k -> names.set(k, claim(names.get(k))));
    return names;
  }
}
