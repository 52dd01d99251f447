package org.ienr.modeling.file.internal.lp;

import static org.ienr.modeling.file.internal.Fault.quote;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ienr.modeling.file.internal.Fault;
import org.ienr.modeling.file.internal.Source;
import org.ienr.modeling.file.internal.lp.LpSection.Heading;
import org.ienr.modeling.file.internal.lp.LpTokens.Kind;
import org.ienr.modeling.file.internal.lp.LpTokens.Token;
import org.jspecify.annotations.Nullable;

/**
 * Tells headings from variables, as writers let a variable be called gen or end. The grammar
 * decides where it can, then the indentation, then the capitals. What is still in doubt is refused.
 */
final class LpHeadings {
  private static final ImmutableSet<String> PULP_LISTS = ImmutableSet.of("Generals", "Binaries");

  private final Source source;
  private final LpTokens tokens;
  private final Predicate<String> isDeclared;
  private final Map<String, Token> takenAsVariables = new HashMap<>();
  private LpSection section = LpSection.MINIMIZE;
  private Token opener;
  private int margin;
  private boolean entriesAreIndented;

  LpHeadings(Source source, LpTokens tokens, Predicate<String> isDeclared) {
    this.source = source;
    this.tokens = tokens;
    this.isDeclared = isDeclared;
    opener = tokens.peek();
  }

  /** Returns the heading that comes next, if one does. */
  @Nullable Heading next() {
    Heading heading = spelledAt(0);
    return heading != null && heading.words().size() == 1 && isVariable(heading.section())
        ? null
        : heading;
  }

  /** Moves past a heading and into its section. */
  void enter(Heading heading) {
    section = heading.section();
    opener = tokens.peek();
    margin = opener.startsLine() ? opener.column() : margin;
    entriesAreIndented = false;
    heading.words().forEach(word -> tokens.take());
  }

  /** Returns whether a heading ends a sum at a place where a variable could stand. */
  boolean endsSum(boolean signed, boolean afterNumber) {
    Heading heading = tokens.peek().startsLine() ? next() : null;
    if (heading == null || heading.words().size() > 1 || tokens.isLast()) {
      return heading != null;
    } else if (!afterNumber && (signed || !section.isObjective())) {
      return false;
    }
    Heading following = spelledAt(1);
    boolean lastTerm =
        following != null
            && following.section() == LpSection.CONSTRAINTS
            && (heading.section() != LpSection.CONSTRAINTS || isIndented(tokens.peek()));
    return !(section.isObjective() && (lastTerm || (!afterNumber && startsIndentedSum())));
  }

  /** Refuses a new name in a list of variables if it may be a heading that is not known. */
  void checkEntry() {
    Token word = tokens.peek();
    if (word.kind() == Kind.NAME && !isDeclared.test(word.text())) {
      if (!isIndented(word) && tokens.peek(1).startsLine() && (standsOut() || looksLikeHeading())) {
        throw tokens.unexpected("Correct the heading, or indent it if it is a new variable");
      }
      source.warn(
          word.line(), word.text(), "is in no row or bound, and is taken as a new variable");
    }
    entriesAreIndented |= word.startsLine() && isIndented(word);
  }

  private @Nullable Heading spelledAt(int distance) {
    for (Heading heading : LpSection.startingWith(tokens.peek(distance).text())) {
      List<String> words = heading.words();
      int matched = 1;
      while (matched < words.size()
          && tokens.peek(distance + matched).is(words.get(matched))
          && !tokens.peek(distance + matched).startsLine()) {
        matched++;
      }
      if (matched == words.size()
          && (matched > 1 || canFollow(heading.section(), tokens.peek(distance + 1)))) {
        return heading;
      }
    }
    return null;
  }

  private static boolean canFollow(LpSection named, Token after) {
    if (after.startsLine()) {
      return named.holdsAlgebra() || (after.kind() != Kind.SIGN && after.kind() != Kind.RELATION);
    }
    return !after.is(":")
        && !after.is("free")
        && after.kind() != Kind.RELATION
        && (after.kind() == Kind.NAME || named.holdsAlgebra());
  }

  private boolean isVariable(LpSection named) {
    Token word = tokens.peek();
    boolean declared = isDeclared.test(word.text());
    if (declared && isIndented(word)) {
      return true;
    } else if (!section.isList()) {
      return !section.isObjective() && named != LpSection.BOUNDS && startsIndentedSum();
    } else if (tokens.isLast()) {
      return false;
    } else if (!declared && !word.startsLine() && word.line() != opener.line()) {
      throw inDoubt(word);
    } else if (standsOut()) {
      return false;
    } else if (!declared) {
      if (named.isList() && word.startsLine() && !looksLikeHeading()) {
        source.warn(word.line(), word.text(), "is taken as a heading, and not as a new variable");
      }
      return false;
    }
    // PuLP and JuMP start the entries of a list in the same column as its heading.
    if (named.isList() || named == LpSection.BOUNDS) {
      boolean likely = tokens.isByPulp() ? PULP_LISTS.contains(word.text()) : looksLikeHeading();
      if (likely || !takenAsVariables.computeIfAbsent(word.text(), t -> word).equals(word)) {
        throw inDoubt(word);
      }
      source.warn(word.line(), word.text(), "is also a heading, and is taken as the variable");
    }
    return true;
  }

  private Fault inDoubt(Token word) {
    return source.fault(
        word.line(),
        quote(word.text()) + " may be a heading or a variable",
        "Rename the variable, or give each heading its own line and indent the names under it");
  }

  private boolean isIndented(Token word) {
    return word.column() > margin;
  }

  private boolean startsIndentedSum() {
    Token after = tokens.peek(1);
    return isIndented(tokens.peek()) && after.kind() == Kind.SIGN && !after.startsLine();
  }

  /** Returns whether the lines round the next word are indented, as they are round a heading. */
  private boolean standsOut() {
    return entriesAreIndented || (tokens.peek(1).startsLine() && isIndented(tokens.peek(1)));
  }

  /** Returns whether the next word is all letters, with capitals like this section's heading. */
  private boolean looksLikeHeading() {
    String word = tokens.peek().text();
    return word.length() > 2
        && word.chars().allMatch(Character::isLetter)
        && Ascii.isUpperCase(word.charAt(0)) == Ascii.isUpperCase(opener.text().charAt(0))
        && Ascii.isUpperCase(word.charAt(1)) == Ascii.isUpperCase(opener.text().charAt(1));
  }
}
