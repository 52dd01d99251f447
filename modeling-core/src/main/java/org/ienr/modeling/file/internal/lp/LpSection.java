package org.ienr.modeling.file.internal.lp;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ienr.modeling.file.internal.Source;

/** The sections of an LP file, and the spellings of their headings. */
enum LpSection {
  OBJECTIVES(
      "minimize multi - objectives",
      "maximize multi - objectives",
      "minimize multi-objectives",
      "maximize multi-objectives"),
  MINIMIZE("minimize", "minimise", "minimum", "min"),
  MAXIMIZE("maximize", "maximise", "maximum", "max"),
  CONSTRAINTS("subject to", "such that", "st", "s.t.", "st.", "s.t"),
  LAZY("lazy constraints"),
  CUTS("user cuts"),
  BOUNDS("bounds", "bound"),
  UNSUPPORTED("general constraints", "general constraint", "gencons", "g.c.", "pwlobj", "pwl"),
  SCENARIO("scenario"),
  GENERAL("generals", "general", "gen", "integers", "integer"),
  BINARY("binaries", "binary", "bin"),
  SEMICONTINUOUS("semi - continuous", "semi-continuous", "semis", "semi"),
  SETS("sos"),
  END("end");

  record Heading(LpSection section, List<String> words) {}

  private static final ImmutableListMultimap<String, Heading> BY_FIRST_WORD =
      Multimaps.index(
          Arrays.stream(values())
              .flatMap(s -> s.spellings.stream().map(text -> new Heading(s, Source.fields(text))))
              .toList(),
          heading -> heading.words().get(0));

  private final ImmutableList<String> spellings;

  LpSection(String... spellings) {
    this.spellings = ImmutableList.copyOf(spellings);
  }

  /** Returns the headings that start with a word, the longest first. */
  static ImmutableList<Heading> startingWith(String word) {
    return BY_FIRST_WORD.get(word.toLowerCase(Locale.ROOT));
  }

  boolean isObjective() {
    return this == MINIMIZE || this == MAXIMIZE;
  }

  /** Returns whether the section's entries are bare names. */
  boolean isList() {
    return this == GENERAL || this == BINARY || this == SEMICONTINUOUS;
  }

  /** Returns whether an entry of the section can start with a sign or a number. */
  boolean holdsAlgebra() {
    return compareTo(BOUNDS) <= 0;
  }
}
