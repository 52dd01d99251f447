package org.ienr.modeling.file.internal.lp;

import static org.ienr.modeling.file.internal.Numbers.INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.ienr.modeling.file.internal.Draft;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.Condition;
import org.ienr.modeling.file.internal.Draft.OrderedSet;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.file.internal.Source;
import org.ienr.modeling.file.internal.lp.LpSection.Heading;
import org.ienr.modeling.file.internal.lp.LpTokens.Kind;
import org.ienr.modeling.file.internal.lp.LpTokens.Token;

/** Reads the LP format of CPLEX, which Gurobi, HiGHS and SCIP share. */
public final class LpReader {
  private final Source source;
  private final Draft draft = new Draft();
  private final LpTokens tokens;
  private final LpAlgebra algebra;
  private final LpHeadings headings;
  private final List<Column> binaries = new ArrayList<>();

  private LpReader(Source source) {
    this.source = source;
    tokens = new LpTokens(source);
    algebra = new LpAlgebra(source, tokens, draft);
    headings = algebra.headings;
  }

  public static Draft read(Source source) {
    return new LpReader(source).readSections();
  }

  private Draft readSections() {
    if (tokens.skip("problem")) {
      draft.name = headings.next() == null ? tokens.take().text() : "";
    }
    boolean first = true;
    for (LpSection section = open(true); section != LpSection.END; section = open(false)) {
      if (section.isObjective()) {
        if (!first) {
          throw source.fault(
              tokens.peek().line(), "an objective comes late", "State one, before the constraints");
        }
        draft.maximizes = section == LpSection.MAXIMIZE;
        int line = tokens.peek().line();
        draft.objective = new Row(algebra.label("obj"), line);
        algebra.sum(draft.objective, true);
      } else {
        while (headings.next() == null) {
          readEntry(section);
        }
      }
      first = false;
    }
    if (!tokens.peek().endsFile()) {
      throw tokens.unexpected("Make End the last word, and give no variable that name");
    }
    for (Column binary : binaries) {
      binary.integer = true;
      binary.lower = Math.max(0, binary.lower);
      binary.upper = Math.min(1, binary.upper);
    }
    return draft;
  }

  private LpSection open(boolean first) {
    Heading heading = headings.next();
    if (heading == null || (first && !heading.section().holdsAlgebra())) {
      throw tokens.unexpected(
          first
              ? "Start with Minimize or Maximize: this is the LP format of CPLEX, not of lp_solve"
              : "Join the objective's terms with + or -, and put Subject To before the constraints");
    }
    switch (heading.section()) {
      case UNSUPPORTED ->
          throw tokens.unexpected("State this section's content as linear or quadratic rows");
      case SCENARIO -> throw tokens.unexpected("Write each scenario to a file of its own");
      case OBJECTIVES ->
          throw source.fault(
              tokens.peek().line(),
              "the file has several objectives",
              "Keep one, or add them up with weights");
      default -> headings.enter(heading);
    }
    if (heading.section() == LpSection.LAZY) {
      skipLevel();
    }
    return heading.section();
  }

  /** A number that ends the heading's line tells Gurobi when to add the rows. They all hold. */
  private void skipLevel() {
    int length = algebra.limitLength();
    if (length > 0 && !tokens.peek().startsLine() && tokens.peek(length).startsLine()) {
      if (!tokens.skip("1") && !tokens.skip("2") && !tokens.skip("3")) {
        throw tokens.unexpected("Give lazy constraints the level 1, 2 or 3, or none");
      }
    }
  }

  private void readEntry(LpSection section) {
    switch (section) {
      case CONSTRAINTS, LAZY -> draft.rows.add(constraint());
      case CUTS -> source.warn(constraint().name, "is a user cut, and is left out");
      case BOUNDS -> readBound();
      case GENERAL -> listed().integer = true;
      case BINARY -> binaries.add(listed());
      case SEMICONTINUOUS -> listed().semicontinuous = true;
      default -> readSet();
    }
  }

  private Column listed() {
    headings.checkEntry();
    return algebra.variable();
  }

  private Row constraint() {
    int line = tokens.peek().line();
    if (tokens.at(Kind.RELATION)) {
      source.warn(
          line, tokens.peek().text(), "starts a row with no name and no terms, which compares 0");
    }
    String name = algebra.label("c" + (draft.rows.size() + 1));
    Row row = comparison(new Row(name, line));
    if (tokens.peek().is("->")) {
      boolean tested = row.size == 1 && row.coefficients[0] == 1 && row.products.isEmpty();
      double value = row.lower - row.constant;
      if (!tested || row.lower != row.upper || (value != 0 && value != 1)) {
        throw tokens.unexpected("Write a condition as z = 0 or z = 1");
      }
      tokens.take();
      Condition condition = new Condition(row.columns[0], value == 1);
      row = comparison(new Row(name, line));
      row.condition = condition;
    }
    if (!tokens.peek().startsLine() && !algebra.atLabel() && headings.next() == null) {
      throw tokens.unexpected(
          tokens.at(Kind.RELATION)
              ? "Give a constraint one relation, or write it as 1 <= x + y <= 2 or z = 1 -> x <= 2"
              : "End a constraint with one number, and start the next on a new line");
    }
    return row;
  }

  /** Reads {@code sum ≤ b}, {@code a ≤ sum} or {@code a ≤ sum ≤ b}, with any relations. */
  private Row comparison(Row row) {
    int length = algebra.limitLength();
    if (length > 0 && tokens.peek(length).kind() == Kind.RELATION) {
      double value = algebra.limit();
      Token relation = tokens.take();
      length = algebra.limitLength();
      if (length > 0 && tokens.peek(length).startsLine()) {
        row.constant = algebra.limit();
      } else {
        algebra.sum(row, false);
      }
      limit(row, mirrored(relation), value);
      if (!tokens.at(Kind.RELATION)) {
        return row;
      } else if (relation.is("=") || !tokens.peek().is(relation.text())) {
        throw tokens.unexpected("Point both relations of a range the same way");
      }
    } else {
      algebra.sum(row, false);
    }
    Token relation =
        tokens.take(Kind.RELATION, "Join terms with + or -, and end them with <=, >= or =");
    limit(row, relation.text(), algebra.limit());
    return row;
  }

  private static String mirrored(Token relation) {
    return relation.is("=") ? "=" : relation.is("<") ? ">" : "<";
  }

  private static void limit(Row row, String relation, double value) {
    row.lower = relation.equals("<") ? row.lower : value;
    row.upper = relation.equals(">") ? row.upper : value;
  }

  private void readBound() {
    String form = "Write a bound as 1 <= x <= 2, x >= 1, x = 1 or x free";
    Row given = new Row("", tokens.peek().line());
    given.lower = Double.NaN;
    given.upper = Double.NaN;
    boolean led = algebra.limitLength() > 0;
    if (led) {
      double value = algebra.limit();
      limit(given, mirrored(tokens.take(Kind.RELATION, form)), value);
    }
    Column column = algebra.variable();
    if (!led && tokens.skip("free")) {
      given.lower = -INFINITY;
      given.upper = INFINITY;
    } else if (!led || tokens.at(Kind.RELATION)) {
      boolean repeats =
          (!tokens.peek().is("<") && !Double.isNaN(given.lower))
              || (!tokens.peek().is(">") && !Double.isNaN(given.upper));
      if (repeats) {
        throw tokens.unexpected(form);
      }
      limit(given, tokens.take(Kind.RELATION, form).text(), algebra.limit());
    }
    column.line = given.line;
    column.lower = Double.isNaN(given.lower) ? column.lower : given.lower;
    column.upper = Double.isNaN(given.upper) ? column.upper : given.upper;
  }

  private void readSet() {
    String form = "Write a set as name: S1:: x:1 y:2";
    int line = tokens.peek().line();
    Row members = new Row(tokens.peek(2).is(":") ? "sos" : algebra.label("sos"), line);
    int width = tokens.skip("S1") ? 1 : tokens.skip("S2") ? 2 : 0;
    if (width == 0 || !tokens.skip(":") || !tokens.skip(":")) {
      throw tokens.unexpected(form);
    }
    while (algebra.atLabel() && tokens.peek(2).kind() != Kind.NAME && !tokens.peek(2).is(":")) {
      int column = listed().number;
      tokens.take();
      members.add(column, algebra.limit());
    }
    draft.sets.add(new OrderedSet(width, members));
  }
}
