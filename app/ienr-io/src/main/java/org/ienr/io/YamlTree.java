package org.ienr.io;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ienr.cases.internal.UserText;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses YAML from its events, so that no scalar is given a type before its key is known. */
final class YamlTree {
  private static final Pattern LAYOUT = Pattern.compile("(?m)^[ \u00a0-]*+(\\w++:\u00a0)?");
  private static final ImmutableSet<String> NULLS = ImmutableSet.of("~", "null", "Null", "NULL");

  private final TreeBuilder tree;
  private final Map<Anchor, TreeBuilder.Sized> anchors = new HashMap<>();
  private final Deque<Optional<Anchor>> openAnchors = new ArrayDeque<>();
  private int aliases;
  private int line = 1;

  private YamlTree(TreeBuilder tree) {
    this.tree = tree;
  }

  static Node parse(SourceText source, Report report) {
    if (source.size() > Limits.YAML.bytes()) {
      throw Limits.YAML.tooLarge(report, 0);
    }
    return new YamlTree(new TreeBuilder(Limits.YAML, report))
        .parse(withPlainLayout(source.toString()));
  }

  /** Text copied from a web page is laid out with no-break spaces, which YAML takes for letters. */
  private static String withPlainLayout(String text) {
    return text.indexOf('\u00a0') < 0
        ? text
        : LAYOUT.matcher(text).replaceAll(layout -> layout.group().replace('\u00a0', ' '));
  }

  private Node parse(String text) {
    // One buffer for the whole text: refilling a small one is quadratic in a token's length.
    LoadSettings settings =
        LoadSettings.builder()
            .setBufferSize(text.length() + 2)
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    try {
      new Parse(settings).parseString(text).forEach(this::accept);
    } catch (MarkedYamlEngineException e) {
      String problem = String.valueOf(e.getProblem());
      String begun =
          e.getContextMark()
              .map(mark -> ", in what begins on line " + (mark.getLine() + 1))
              .orElse("");
      throw tree.fatal(
          lineOf(e.getProblemMark()),
          "not valid YAML: " + problem + begun,
          problem.contains("TAB")
              ? "Use spaces, not tabs"
              : "Check the indentation and brackets, and put text that holds : or # in quotes");
    } catch (ReaderException e) {
      int lines = (int) text.substring(0, text.indexOf(e.getCodePoint()) + 1).lines().count();
      throw tree.fatal(
          lines,
          String.format(
              Locale.ROOT, "the control character U+%04X is not allowed", e.getCodePoint()),
          "Remove it, or check that this is a text file");
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw tree.fatal(line, "not valid YAML: " + e.getMessage(), "Check the text from here on");
    }
    return tree.root();
  }

  private int lineOf(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(line);
  }

  private void accept(Event event) {
    line = lineOf(event.getStartMark());
    if (event instanceof ScalarEvent scalar) {
      refuseCustom(scalar.getTag());
      TreeBuilder.Sized value = tree.scalar(scalar.getValue(), style(scalar), line);
      scalar.getAnchor().ifPresent(anchor -> anchors.put(anchor, value));
    } else if (event instanceof CollectionStartEvent start) {
      refuseCustom(start.getTag());
      tree.begin(start instanceof MappingStartEvent, line);
      start.getAnchor().ifPresent(anchors::remove);
      openAnchors.push(start.getAnchor());
    } else if (event instanceof CollectionEndEvent) {
      TreeBuilder.Sized value = tree.end();
      openAnchors.pop().ifPresent(anchor -> anchors.put(anchor, value));
    } else if (event instanceof AliasEvent alias) {
      repeat(alias.getAlias());
    }
  }

  private static Node.Style style(ScalarEvent scalar) {
    if (!scalar.isPlain() || scalar.getTag().filter(tag -> !tag.endsWith(":null")).isPresent()) {
      return Node.Style.QUOTED;
    }
    if (scalar.getValue().isEmpty()) {
      return Node.Style.BLANK;
    }
    return NULLS.contains(scalar.getValue()) ? Node.Style.NULL : Node.Style.BARE;
  }

  private void refuseCustom(Optional<String> tag) {
    if (tag.isPresent()
        && !tag.get().matches("tag:yaml.org,2002:(str|int|float|bool|null|map|seq)")) {
      throw tree.fatal(
          line,
          "the tag " + UserText.quote(tag.get()) + " is not supported",
          "Remove it, or put text that begins with ! in quotes");
    }
  }

  private void repeat(Anchor anchor) {
    if (++aliases > Limits.ALIASES) {
      throw tree.fatal(
          line,
          "there are more aliases than the limit of " + Limits.ALIASES,
          "Write the values out");
    }
    TreeBuilder.Sized value = anchors.get(anchor);
    if (value == null) {
      throw tree.fatal(
          line,
          "the alias "
              + UserText.quote("*" + anchor.getValue())
              + " has no finished anchor above it",
          "Define the anchor first, outside the alias's own parent");
    }
    tree.add(value, line);
  }
}
