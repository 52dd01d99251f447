package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every equation of the paper is in blocks/paper, and docs/model.md shows it as it stands there.
 */
class ModelGuideTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root"));
  private static final Path PAPER = ROOT.resolve("ienr-model/src/main/java/org/ienr/blocks/paper");

  /** The last letter of each of (1) to (9). */
  private static final String LAST_LETTERS = "cdkgjdfkf";

  /** A comment that opens with equations' numbers, and the code down to the next blank line. */
  private static final Pattern EQUATION =
      Pattern.compile("(?m)^( +)(?://|/\\*\\*) ((?:\\(\\d+[a-z]?\\),? )+).*\\n(?:\\1.*\\n)*");

  private static final Pattern NUMBER = Pattern.compile("\\(\\d+[a-z]?\\)");

  @Test
  void everyNumberHasItsCodeAndItsMathematics() throws IOException {
    List<String> all = new ArrayList<>(List.of("(10)"));
    for (int equation = 1; equation <= LAST_LETTERS.length(); equation++) {
      for (char letter = 'a'; letter <= LAST_LETTERS.charAt(equation - 1); letter++) {
        all.add("(" + equation + letter + ")");
      }
    }
    assertThat(numbersIn(equations().stream().map(found -> found.group(2)))).hasSameElementsAs(all);
    assertThat(numbersIn(page().lines().filter(line -> line.startsWith("$$"))))
        .hasSameElementsAs(all);
  }

  @Test
  void thePageShowsEachEquationAsItStandsInTheSource() throws IOException {
    String page = page();
    assertThat(equations())
        .map(found -> found.group().replaceAll("(?m)^" + found.group(1), ""))
        .filteredOn(code -> !page.contains(code))
        .as("Code to copy into docs/model.md")
        .isEmpty();
  }

  @Test
  void indexSetsSayWhereARowApplies() throws IOException {
    assertThat(source()).doesNotContain(" ? ", "if (", ".orElse", "Constraint.none()");
  }

  private static List<MatchResult> equations() throws IOException {
    return EQUATION.matcher(source()).results().toList();
  }

  private static List<String> numbersIn(Stream<String> lines) {
    return lines.flatMap(line -> NUMBER.matcher(line).results()).map(MatchResult::group).toList();
  }

  private static String page() throws IOException {
    return String.join("\n", Files.readAllLines(ROOT.resolve("docs/model.md")));
  }

  private static String source() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.walk(PAPER)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return String.join("\n", lines);
  }
}
