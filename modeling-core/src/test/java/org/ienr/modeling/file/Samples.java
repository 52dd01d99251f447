package org.ienr.modeling.file;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ienr.modeling.Model;
import org.ienr.modeling.file.internal.Numbers;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Problem;

/** Files that use most of each format, and a model's content as text to compare. */
final class Samples {
  static final String MPS =
      """
      * A comment
      NAME          sample
      OBJSENSE
          MAX
      ROWS
       N  gain
       L  most
       G  least
       E  equal
       L  disc
       L  maybe
      COLUMNS
          x         gain      1              most      2
          x         least     1              maybe     1
          M1        'MARKER'                 'INTORG'
          n         gain      3              equal     1
          z         equal     -1
          M2        'MARKER'                 'INTEND'
          y         most      1
      RHS
          RHS       gain      -5             most      10
          RHS       disc      9              maybe     1
      RANGES
          RNG       most      4
      BOUNDS
       UP BND       x         8
       LI BND       n         -2
       MI BND       y
      SOS
       S1 SOS       pick
          x         1
          z         2
      QUADOBJ
          x         x         -2
      QCMATRIX      disc
          x         x         1
          x         y         0.5
          y         x         0.5
          y         y         1
      INDICATORS
       IF maybe     z         1
      ENDATA
      """;

  static final String LP =
      """
      \\ A comment
      Maximize
       gain: x + 3 n + 5 + [ - 2 x ^ 2 ] / 2
      Subject To
       most: 6 <= 2 x + y <= 10
       least: x >= 0
       equal: n - z = 0
       disc: [ x^2 + x * y + y^2 ] <= 9
       maybe: z = 1 -> x <= 1
      Bounds
       x <= 8
       n >= -2
       y free
      General
       n
      Binary
       z
      SOS
       pick: S1:: x:1 z:2
      End
      """;

  static final String CBF =
      """
      # A comment
      VER
      3

      OBJSENSE
      MAX

      VAR
      5 3
      QR 3
      L- 1
      F 1

      INT
      1
      4

      CON
      4 3
      L= 1
      Q 2
      L- 1

      OBJACOORD
      1
      2 1.5

      OBJBCOORD
      7

      ACOORD
      4
      0 0 1
      1 4 1
      2 3 1
      3 1 1

      BCOORD
      2
      0 -1
      3 -2
      """;

  private Samples() {}

  static Path save(Path folder, String extension, String text) {
    try {
      return Files.writeString(folder.resolve("model." + extension), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Model read(Path folder, String extension, String text) {
    return ModelFiles.read(save(folder, extension, text));
  }

  static void assertRefused(Path file, int line, String words) {
    assertThatExceptionOfType(ModelFileException.class)
        .isThrownBy(() -> ModelFiles.read(file))
        .withMessageStartingWith(file + (line > 0 ? ":" + line : "") + ": ")
        .withMessageContaining(words);
  }

  static boolean allows(Model model, double... point) {
    return model.toProblem().accepts(point, 1e-9);
  }

  /** Lists the objective, the columns and the linear rows. */
  static List<String> linearPart(Model model) {
    Problem p = model.toProblem();
    List<String> lines = new ArrayList<>();
    lines.add((p.maximizes() ? "max " : "min ") + text(p.offset()));
    for (int c = 0; c < p.columns(); c++) {
      String kind = p.isInteger(c) ? " whole " : " in ";
      lines.add(text(p.cost(c)) + " " + p.name(c) + kind + range(p.lower(c), p.upper(c)));
    }
    for (int r = 0; r < p.rows().size(); r++) {
      Affine body = p.rows().body(r);
      List<String> terms =
          IntStream.range(0, body.size())
              .mapToObj(k -> text(body.coefficient(k)) + " " + p.name(body.column(k)))
              .toList();
      lines.add(terms + " in " + range(p.rows().lower(r), p.rows().upper(r)));
    }
    return lines;
  }

  private static String range(double lower, double upper) {
    return text(lower) + ".." + text(upper);
  }

  private static String text(double value) {
    return Double.isInfinite(value) ? "" : Numbers.exact(value);
  }
}
