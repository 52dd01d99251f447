package org.ienr.importers.internal.matlab;

import static org.ienr.cases.internal.UserText.quote;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ienr.importers.internal.Origin;
import org.ienr.io.InvalidFileException;

/** A position in MATLAB text, which steps over blanks, comments and continuations. */
final class MatlabCursor {
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*+(?:\\.[A-Za-z]\\w*+){0,8}");
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++(?:\\.(?![*/^']|\\.\\.)\\d*+)?|\\.\\d++)(?:[eEdD][-+]?\\d++)?");

  private final Path file;
  private final String text;
  private final Matcher matcher;
  private int position;
  private int line = 1;

  /** The last comment that was passed, from its percent sign on. */
  String comment = "";

  MatlabCursor(Path file, String text) {
    this.file = file;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    matcher = NAME.matcher(this.text);
  }

  Origin origin() {
    return new Origin(file, line);
  }

  boolean atEnd() {
    return position >= text.length();
  }

  char peek(int ahead) {
    int at = position + ahead;
    return at >= 0 && at < text.length() ? text.charAt(at) : '\n';
  }

  static boolean isBlank(char c) {
    return c != '\n' && (Character.isWhitespace(c) || c == '\u00a0');
  }

  /** Moves to the next thing on this line, and returns its first character. */
  char next() {
    while (!atEnd()) {
      char c = peek(0);
      if (isBlank(c)) {
        position++;
      } else if (text.startsWith("...", position)) {
        restOfLine();
        take("\n");
      } else if (c == '%' || c == '#') {
        skipComment();
      } else {
        break;
      }
    }
    return peek(0);
  }

  private void skipComment() {
    Origin start = origin();
    int before = -1;
    while (isBlank(peek(before))) {
      before--;
    }
    boolean alone = peek(before) == '\n';
    comment = restOfLine().strip();
    for (int depth = alone && comment.equals("%{") ? 1 : 0; depth > 0; ) {
      if (!take("\n")) {
        throw start.refuse("this block comment never ends", "Close it with %}");
      }
      String inner = restOfLine().strip();
      depth += inner.equals("%{") ? 1 : inner.equals("%}") ? -1 : 0;
    }
  }

  String restOfLine() {
    int end = text.indexOf('\n', position);
    String rest = text.substring(position, end < 0 ? text.length() : end);
    position += rest.length();
    return rest;
  }

  /** Steps over a symbol if it is here, with no blank before it. */
  boolean take(String symbol) {
    if (!text.startsWith(symbol, position)) {
      return false;
    }
    position += symbol.length();
    line += symbol.equals("\n") ? 1 : 0;
    return true;
  }

  /** Steps over a symbol if it comes next. */
  boolean accept(String symbol) {
    next();
    return take(symbol);
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected();
    }
  }

  Optional<String> name() {
    return match(NAME);
  }

  Optional<Double> number() {
    return match(NUMBER)
        .map(digits -> Double.parseDouble(digits.replace('d', 'e').replace('D', 'e')));
  }

  private Optional<String> match(Pattern pattern) {
    next();
    if (!matcher.usePattern(pattern).region(position, text.length()).lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher.group());
  }

  /** Reads the quoted text that starts here. A doubled quote stands for one. */
  String quoted() {
    char quote = peek(0);
    StringBuilder read = new StringBuilder();
    for (position++; peek(0) != quote || peek(1) == quote; position++) {
      if (peek(0) == '\n') {
        throw origin().refuse("a quote is not closed", "Close it on the same line");
      }
      read.append(peek(0));
      position += peek(0) == quote ? 1 : 0;
    }
    position++;
    return read.toString();
  }

  InvalidFileException unexpected() {
    String rest = restOfLine();
    return cannotApply(
        rest.isEmpty() ? "the line ends too early" : quote(rest) + " is not understood");
  }

  InvalidFileException cannotApply(String problem) {
    return origin()
        .refuse(
            problem,
            "Only tables, arithmetic and assignments are read: mend the line, or run the file and save the result");
  }
}
