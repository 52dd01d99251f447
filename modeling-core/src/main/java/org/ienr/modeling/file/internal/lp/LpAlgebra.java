package org.ienr.modeling.file.internal.lp;

import java.util.HashMap;
import java.util.Map;
import org.ienr.modeling.file.internal.Draft;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.file.internal.Numbers;
import org.ienr.modeling.file.internal.Source;
import org.ienr.modeling.file.internal.lp.LpTokens.Kind;
import org.ienr.modeling.file.internal.lp.LpTokens.Token;
import org.ienr.modeling.lower.internal.Product;

/** Reads the sums, numbers and names of an LP file. */
final class LpAlgebra {
  private final Source source;
  private final LpTokens tokens;
  private final Draft draft;
  private final Map<String, Column> columns = new HashMap<>();
  final LpHeadings headings;

  LpAlgebra(Source source, LpTokens tokens, Draft draft) {
    this.source = source;
    this.tokens = tokens;
    this.draft = draft;
    headings = new LpHeadings(source, tokens, columns::containsKey);
  }

  boolean atLabel() {
    return (tokens.at(Kind.NAME) || tokens.at(Kind.NUMBER))
        && tokens.peek(1).is(":")
        && !tokens.peek(1).startsLine();
  }

  /** Reads a name and its colon, if they come next. */
  String label(String otherwise) {
    String name = "";
    if (tokens.at(Kind.NUMBER) && tokens.peek(1).kind() == Kind.NAME && tokens.peek(2).is(":")) {
      // A label such as 8a comes as a number and a name.
      name = tokens.take().text();
    } else if (!atLabel()) {
      return otherwise;
    }
    name += tokens.take().text();
    tokens.take();
    return name;
  }

  Column variable() {
    Token name = tokens.take(Kind.NAME, "Write the name of a variable");
    return columns.computeIfAbsent(name.text(), text -> draft.addColumn(text, name.line()));
  }

  /** Reads a sum, which may be empty, into a row. */
  void sum(Row row, boolean objective) {
    for (boolean first = true; first || tokens.at(Kind.SIGN); first = false) {
      boolean signed = tokens.at(Kind.SIGN);
      double sign = signs();
      if (tokens.skip("[")) {
        products(row, sign, objective);
      } else if (tokens.at(Kind.NUMBER)) {
        int line = tokens.peek().line();
        double value = sign * number();
        if (tokens.skip("*") || (atName() && !headings.endsSum(signed, true))) {
          row.add(variable().number, value);
        } else if (tokens.isByPulp() && !objective) {
          throw source.fault(
              line,
              "a number stands alone on the left, where PuLP writes only variables",
              "Start each name with a letter, and put constants on the right");
        } else {
          row.constant += value;
        }
      } else if (atName() && !headings.endsSum(signed, false)) {
        row.add(variable().number, sign);
      } else if (signed) {
        throw tokens.unexpected("Write a term after the sign");
      }
    }
    if (tokens.peek().is("^") || tokens.peek().is("*")) {
      throw tokens.unexpected(
          "Put squares and products inside [ ], and a number before its variable");
    }
  }

  private boolean atName() {
    return tokens.at(Kind.NAME) && !atLabel() && !atInfinity(0) && !tokens.peek().is("nan");
  }

  private void products(Row row, double outerSign, boolean objective) {
    int from = row.products.size();
    while (!tokens.skip("]")) {
      if (row.products.size() > from && !tokens.at(Kind.SIGN)) {
        throw tokens.unexpected("Join the terms with + or -, and close them with ]");
      }
      double value = outerSign * signs();
      if (tokens.at(Kind.NUMBER)) {
        value *= number();
        tokens.skip("*");
      }
      int first = variable().number;
      boolean square = tokens.skip("^");
      if (square ? !skipTwo() : !(tokens.skip("*") || tokens.at(Kind.NAME))) {
        throw tokens.unexpected("Write each term inside [ ] as x ^ 2 or x * y");
      }
      row.products.add(new Product(first, square ? first : variable().number, value));
    }
    boolean halved = tokens.skip("/");
    if (halved ? !skipTwo() : objective) {
      throw tokens.unexpected("End the objective's quadratic part with ] / 2");
    }
    if (halved) {
      row.products
          .subList(from, row.products.size())
          .replaceAll(p -> new Product(p.first(), p.second(), p.coefficient() / 2));
    }
  }

  private boolean skipTwo() {
    return tokens.skip("2") || tokens.skip("2.0");
  }

  private double signs() {
    double sign = 1;
    while (tokens.at(Kind.SIGN)) {
      sign = tokens.take().is("-") ? -sign : sign;
    }
    return sign;
  }

  private double number() {
    if (Double.isInfinite(Numbers.parse(tokens.peek().text()))) {
      throw source.fault(tokens.peek().line(), "a coefficient is too large", "Scale it down");
    }
    return Numbers.parse(tokens.take().text());
  }

  private boolean atInfinity(int distance) {
    return tokens.peek(distance).is("inf") || tokens.peek(distance).is("infinity");
  }

  /** Returns the number of tokens in the signed number that comes next, or 0 if none does. */
  int limitLength() {
    int signs = tokens.at(Kind.SIGN) ? 1 : 0;
    return tokens.peek(signs).kind() == Kind.NUMBER || atInfinity(signs) ? signs + 1 : 0;
  }

  /** Reads a signed number, which may be infinite. */
  double limit() {
    double sign = signs();
    if (limitLength() == 0) {
      throw tokens.unexpected("Write a number here, and every variable on the left");
    }
    return sign * Numbers.asLimit(Numbers.parse(tokens.take().text()));
  }
}
