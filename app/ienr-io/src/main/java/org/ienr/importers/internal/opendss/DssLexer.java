package org.ienr.importers.internal.opendss;

import java.util.ArrayList;
import java.util.List;
import org.ienr.importers.internal.Origin;

/** Splits a line of an OpenDSS script into its settings. */
final class DssLexer {
  private static final String OPENING = "\"'([{";
  private static final String CLOSING = "\"')]}";

  private final String line;
  private final Origin origin;
  private int position;

  private DssLexer(String line, Origin origin) {
    this.line = line.replace('\u00a0', ' ');
    this.origin = origin;
  }

  static List<DssSetting> split(String line, Origin origin) {
    DssLexer in = new DssLexer(line, origin);
    List<DssSetting> settings = new ArrayList<>();
    if (in.more(" \t") && line.charAt(in.position) == '~') {
      in.position++;
      settings.add(new DssSetting("", "more", false, origin, List.of()));
    }
    while (in.more(" \t,")) {
      DssSetting first = in.token();
      if (in.more(" \t") && line.charAt(in.position) == '=') {
        in.position++;
        DssSetting value = in.more(" \t") ? in.token() : first.as("", "");
        settings.add(value.as(first.lower(), value.value()));
      } else {
        settings.add(first);
      }
      in.refuseDecimalComma(settings.get(settings.size() - 1));
    }
    return settings;
  }

  static List<DssSetting> items(DssSetting array) {
    DssLexer in = new DssLexer(array.value().replace('=', ' '), array.origin());
    List<DssSetting> items = new ArrayList<>();
    while (in.more(" \t,")) {
      DssSetting item = in.token();
      items.add(item.as(array.name(), item.value()));
    }
    return items;
  }

  /** OpenDSS would read {@code length=0,5} as no length and five phases. */
  private void refuseDecimalComma(DssSetting last) {
    if (!last.name().isEmpty()
        && last.value().matches("-?\\d+")
        && position + 1 < line.length()
        && line.charAt(position) == ','
        && Character.isDigit(line.charAt(position + 1))) {
      throw last.refuse("is followed by a comma and more digits");
    }
  }

  /** Steps over separators, and returns whether anything but a comment follows. */
  private boolean more(String separators) {
    while (position < line.length() && separators.indexOf(line.charAt(position)) >= 0) {
      position++;
    }
    return position < line.length() && !atComment();
  }

  private boolean atComment() {
    return line.charAt(position) == '!' || line.startsWith("//", position);
  }

  private DssSetting token() {
    int quote = OPENING.indexOf(line.charAt(position));
    int start = position;
    if (quote >= 0) {
      // As in OpenDSS, the end of the line closes a bracket.
      int close = line.indexOf(CLOSING.charAt(quote), start + 1);
      int end = close < 0 ? line.length() : close;
      position = Math.min(line.length(), end + 1);
      return new DssSetting("", line.substring(start + 1, end).strip(), true, origin, List.of());
    }
    while (position < line.length() && " \t,=".indexOf(line.charAt(position)) < 0 && !atComment()) {
      position++;
    }
    return new DssSetting("", line.substring(start, position), false, origin, List.of());
  }
}
