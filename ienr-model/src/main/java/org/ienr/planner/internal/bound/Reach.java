package org.ienr.planner.internal.bound;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Vars2;
import org.ienr.planner.internal.reduce.Sections;

/**
 * Whether each section is joined to one of some roots by links that work. A section that is joined
 * takes one link from a neighbour that is, and no link is taken both ways. In a dead end that is
 * just: joined only if its parent is and its link works.
 */
final class Reach {
  private final Set<Integer> roots;
  private final Vars2<Integer, Period> joined;

  private record Hanging(int section, Sections.Link link) {}

  Reach(
      Model model,
      String name,
      Sections sections,
      Set<Integer> roots,
      IndexSet<Period> periods,
      BiFunction<Integer, Period, Expr> works) {
    this.roots = roots;
    var others = IndexSet.range("sections", 0, sections.count - 1).where(s -> !roots.contains(s));
    joined = model.continuous(name).between(0, 1).over(others, periods);
    ListMultimap<Integer, Sections.Link> links = ArrayListMultimap.create();
    sections.links.stream()
        .filter(link -> !roots.contains(link.from()) || !roots.contains(link.to()))
        .forEach(link -> List.of(link.from(), link.to()).forEach(s -> links.put(s, link)));
    Map<Integer, Hanging> deadEnds = new LinkedHashMap<>();
    for (int start : others) {
      for (int s = start; !roots.contains(s) && links.get(s).size() == 1; ) {
        Sections.Link link = links.removeAll(s).get(0);
        deadEnds.put(s, new Hanging(s, link));
        s = across(link, s);
        links.remove(s, link);
      }
    }
    model.forAll(
        name + " in a dead end",
        IndexSet.of("dead ends", deadEnds.values()),
        periods,
        (h, p) ->
            at(h.section(), p)
                .le(at(across(h.link(), h.section()), p))
                .and(at(h.section(), p).le(works.apply(h.link().job(), p))));

    var core = others.where(s -> !deadEnds.containsKey(s));
    var ways = core.pairs("ways in", links::get);
    var taken = model.continuous(name + " by").between(0, 1).over(ways, periods);
    model.forAll(
        name + " by a link",
        core,
        periods,
        (s, p) -> at(s, p).le(sum(links.get(s), link -> taken.at(new Pair<>(s, link), p))));
    model.forAll(
        name + " one way",
        IndexSet.of("links", ways.groupBy(Pair::second).keySet()),
        periods,
        (link, p) -> {
          List<Integer> ends = Stream.of(link.from(), link.to()).filter(core::contains).toList();
          Expr used = sum(ends, s -> taken.at(new Pair<>(s, link), p));
          return used.le(works.apply(link.job(), p)).and(each(ends, s -> used.le(at(s, p))));
        });
  }

  private static int across(Sections.Link link, int section) {
    return link.from() + link.to() - section;
  }

  Expr at(int section, Period period) {
    return roots.contains(section) ? constant(1) : joined.at(section, period);
  }
}
