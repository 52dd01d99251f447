package org.ienr.modeling.file.internal.lp;

import static org.ienr.modeling.file.internal.Fault.quote;

import com.google.common.base.CharMatcher;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ienr.modeling.file.internal.Fault;
import org.ienr.modeling.file.internal.Source;

/** Splits an LP file into tokens, as far ahead as they are asked for. */
final class LpTokens {
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");
  private static final Pattern INDEX = Pattern.compile("\\([^\\s()]*+\\)");
  private static final CharMatcher BLANK = CharMatcher.whitespace();
  private static final String ENDS_NAME = "*^:]";
  private static final String SIGNS_AND_RELATIONS = "+-<>=";
  private static final String GUROBI_MARK = "\\ LP format - for model browsing.";
  private static final Pattern PULP_MARK = Pattern.compile("\\\\\\* \\S+ \\*\\\\\\s*");

  enum Kind {
    NAME,
    NUMBER,
    SIGN,
    /** Its text is one of {@code <}, {@code =} and {@code >}. */
    RELATION,
    SYMBOL,
    END_OF_FILE
  }

  record Token(Kind kind, String text, int line, boolean startsLine, int column) {
    /** DOS ends a file with Ctrl-Z. */
    boolean endsFile() {
      return kind == Kind.END_OF_FILE || text.equals("\u001a");
    }

    boolean is(String word) {
      return text.equalsIgnoreCase(word);
    }
  }

  private final Source source;
  private final List<Token> ahead = new ArrayList<>();
  private final Matcher number = NUMBER.matcher("");
  private final Matcher index = INDEX.matcher("");
  private String text = "";
  private int at;
  private boolean startsLine;

  /** Gurobi parts words by blanks alone, so in its files north-east is one name. */
  private boolean byGurobi;

  /** PuLP writes a name such as 2x as it is, and a blank after each coefficient. */
  private boolean byPulp;

  LpTokens(Source source) {
    this.source = source;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int distance) {
    while (ahead.size() <= distance) {
      ahead.add(scan());
    }
    return ahead.get(distance);
  }

  boolean isByPulp() {
    return byPulp;
  }

  /** Returns whether the file ends after the next token. */
  boolean isLast() {
    return peek(1).endsFile();
  }

  boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  @CanIgnoreReturnValue
  Token take() {
    Token next = peek();
    ahead.remove(0);
    return next;
  }

  @CanIgnoreReturnValue
  boolean skip(String word) {
    boolean found = peek().is(word);
    if (found) {
      take();
    }
    return found;
  }

  Token take(Kind kind, String remedy) {
    if (!at(kind)) {
      throw unexpected(remedy);
    }
    return take();
  }

  Fault unexpected(String remedy) {
    Token next = peek();
    return at(Kind.END_OF_FILE)
        ? source.fault("the file ends early", "Check that it is whole, and finish it with End")
        : source.fault(next.line(), quote(next.text()) + " is not expected here", remedy);
  }

  private Token scan() {
    while (at == text.length() || BLANK.matches(text.charAt(at))) {
      if (at < text.length()) {
        at++;
        continue;
      }
      String line = source.next();
      if (line == null) {
        return new Token(Kind.END_OF_FILE, "", source.line(), true, 0);
      }
      byGurobi |= line.startsWith(GUROBI_MARK);
      byPulp |= source.line() == 1 && PULP_MARK.matcher(line).matches();
      int comment = line.indexOf('\\');
      text = comment < 0 ? line : line.substring(0, comment);
      number.reset(text);
      index.reset(text);
      at = 0;
      startsLine = true;
    }
    char first = text.charAt(at);
    char second = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    if (first == '-' && second == '>') {
      return emit(Kind.SYMBOL, "->", at + 2);
    } else if (first == '+' || first == '-') {
      return emit(Kind.SIGN, String.valueOf(first), at + 1);
    } else if (first == '=' && "<=>".indexOf(second) >= 0) {
      return emit(Kind.RELATION, String.valueOf(second), at + 2);
    } else if ("<=>".indexOf(first) >= 0) {
      return emit(Kind.RELATION, String.valueOf(first), at + (second == '=' ? 2 : 1));
    } else if ("*^:[]/,;".indexOf(first) >= 0) {
      return emit(Kind.SYMBOL, String.valueOf(first), at + 1);
    }
    boolean numeric = number.region(at, text.length()).lookingAt();
    if (numeric && !((byGurobi || byPulp) && endOfName(number.end()) > number.end())) {
      return emit(Kind.NUMBER, number.group(), number.end());
    }
    int end = endOfName(numeric ? number.end() : at);
    String name = text.substring(at, end);
    if (numeric && !text.startsWith(":", end)) {
      throw source.fault(
          quote(name) + " may be a name, or a number and a name",
          "Start a name with a letter, and put a blank after a number");
    }
    return emit(Kind.NAME, name, end);
  }

  /** Brackets inside a name, as in {@code x[1,-2]} or {@code x(-2)}, are part of it. */
  private int endOfName(int from) {
    int depth = 0;
    int end = from;
    boolean joined = false;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c == '(' && depth == 0 && end > at && index.region(end, text.length()).lookingAt()) {
        end = index.end() - 1;
        continue;
      }
      boolean operator = depth == 0 && SIGNS_AND_RELATIONS.indexOf(c) >= 0;
      if (BLANK.matches(c)
          || (depth == 0 && ENDS_NAME.indexOf(c) >= 0)
          || (operator && !byGurobi)) {
        break;
      }
      joined |= operator;
      int type = Character.getType(c);
      if (c > 127 && (type == Character.MATH_SYMBOL || type == Character.DASH_PUNCTUATION)) {
        throw source.fault(
            quote(String.valueOf(c)) + " is not an operator of LP files",
            "Type it with +, -, *, <= or >=");
      }
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
    }
    if (depth > 0) {
      throw source.fault(
          quote(text.substring(at, end)) + " leaves a bracket open",
          "Write names without blanks, and a sign before a quadratic part");
    } else if (joined && LpSection.startingWith(text.substring(at, end)).isEmpty()) {
      source.warn(text.substring(at, end), "is one name, as the file is Gurobi's");
    }
    return end;
  }

  private Token emit(Kind kind, String word, int end) {
    Token token = new Token(kind, word, source.line(), startsLine, at);
    source.countStep();
    startsLine = false;
    at = end;
    return token;
  }
}
