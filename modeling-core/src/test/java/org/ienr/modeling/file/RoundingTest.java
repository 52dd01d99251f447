package org.ienr.modeling.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.modeling.file.Samples.linearPart;

import java.nio.file.Path;
import org.ienr.modeling.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Terms that cancel are no term, and a huge limit is none. A semicolon ends a line. */
class RoundingTest {
  @TempDir Path folder;

  private Model read(String extension, String lines) {
    return Samples.read(folder, extension, lines.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lp | min;st; 1.1 x + y + 2.2 x - 3.3 x <= 1;end | [1 y] in ..1
          lp | min;st; 1.1e-30 x + 2.2e-30 x - 3.3e-30 x + 1e-30 y <= 1;end | [1.0E-30 y] in ..1
          lp | min;st; 1000000000001 x - 1000000000000 x <= 1;end | [1 x] in ..1
          lp | min;st; y + [ 0.1 x * y + 0.2 y * x - 0.3 x * y ] = 1;end | [1 y] in 1..1
          mps | ROWS; L r;COLUMNS; x r 0.1; y r 1; x r 0.2; z r 1; x r -0.3;ENDATA | [1 y, 1 z] in ..0
          cbf | VER;1;OBJSENSE;MIN;VAR;1 1;F 1;CON;1 1;L+ 1;ACOORD;3;0 0 0.1;0 0 0.2;0 0 -0.3;BCOORD;1;0 -1 | [] in 1..
          lp | min x;bounds; -1e20 <= x <= 1e20;end | 1 x in ..
          lp | min x;st; x - 1e20 <= 0; x <= 1e20; x >= -1e30;end | 1 x in 0..
          mps | ROWS; G r;COLUMNS; x r 1;RANGES; r 1e20;ENDATA | [1 x] in 0..
          cbf | VER;1;OBJSENSE;MIN;VAR;1 1;F 1;CON;1 1;L+ 1;ACOORD;1;0 0 1;BCOORD;1;0 1e20 | 0 x0 in ..
          """)
  void endsWith(String extension, String lines, String last) {
    assertThat(linearPart(read(extension, lines))).endsWith(last);
  }

  @Test
  void aCancelledTermImpliesNoBound() {
    Model model = read("lp", "min x;st; 0.1 x + 0.2 x - 0.3 x <= 1; z = 1 -> x <= 0;bin z;end");
    assertThat(linearPart(model)).contains("1 x in 0..");
  }
}
