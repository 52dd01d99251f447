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
  private static final CharMatcher BLANK = CharMatcher.whitespace();
  private static final String ENDS_NAME = "+-*^<>=:]";

  enum Kind {
    NAME,
    NUMBER,
    SIGN,
    /** Its text is one of {@code <}, {@code =} and {@code >}. */
    RELATION,
    SYMBOL,
    END_OF_FILE
  }

  record Token(Kind kind, String text, int line, boolean startsLine, boolean indented) {
    boolean is(String word) {
      return text.equalsIgnoreCase(word);
    }
  }

  private final Source source;
  private final List<Token> ahead = new ArrayList<>();
  private final Matcher number = NUMBER.matcher("");
  private String text = "";
  private int at;
  private boolean startsLine;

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
        return new Token(Kind.END_OF_FILE, "", source.line(), true, false);
      }
      int comment = line.indexOf('\\');
      text = comment < 0 ? line : line.substring(0, comment);
      number.reset(text);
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
    } else if (number.region(at, text.length()).lookingAt()) {
      return emit(Kind.NUMBER, number.group(), number.end());
    }
    int end = endOfName();
    return emit(Kind.NAME, text.substring(at, end), end);
  }

  /** Brackets inside a name, as in {@code x[1,-2]}, are part of it. */
  private int endOfName() {
    int depth = 0;
    int end = at;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (BLANK.matches(c) || (depth == 0 && ENDS_NAME.indexOf(c) >= 0)) {
        break;
      }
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
    }
    return end;
  }

  private Token emit(Kind kind, String word, int end) {
    Token token = new Token(kind, word, source.line(), startsLine, at > 0);
    startsLine = false;
    at = end;
    return token;
  }
}
