package org.ienr.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ienr.cases.Case;
import org.ienr.importers.internal.matlab.MatpowerColumns;
import org.ienr.io.InvalidFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkFilesTest {
  private static final ImmutableMap<String, String> SAMPLES =
      ImmutableMap.of(
          "power.m",
          MatpowerTest.CASE + "mpc.bus(2:end, [PD QD]) = mpc.bus(2:3, 3:4) .* sqrt(2);",
          "gas.m",
          MatgasTest.GAS,
          "net.json",
          PandapowerTest.NET,
          "master.dss",
          OpenDssTest.CIRCUIT
              + OpenDssTest.WIRES
              + """
                  new transformer.t windings=3 buses=[a m.1.0 n] kvs=[10 4 1] wdg=2 kva=50 xhl=(8 2 /)
                  new capacitor.c bus1=g kv=10 kvar=[40 40] states=[1 0]
                  new reactor.r bus1=g bus2=k z=[1 2]
                  new swtcontrol.s line.g 1 open
                  batchedit load..* pf=0.9
                  open line.h 1 0
                  """);
  private static final ImmutableList<String> JUNK =
      MatpowerColumns.words(
          "0 -1 1e308 1e-320 NaN Inf 2 4 99 [ ] ( ) { } ' \" , ; : = ~ . | % ! @ * null true end");

  @TempDir Path folder;

  @Test
  void encodingsAndLineEndsChangeNothing() throws IOException {
    for (Map.Entry<String, String> sample : SAMPLES.entrySet()) {
      Path file = folder.resolve(sample.getKey());
      Case expected = Imports.read(file, sample.getValue()).network();
      for (String end : List.of("\r\n", "\r", " \t\n")) {
        for (String encoding : List.of("UTF-8", "UTF-16LE")) {
          String text = "\ufeff" + sample.getValue().replace("\n", end);
          Files.writeString(file, text, Charset.forName(encoding));
          assertThat(NetworkFiles.read(file).network()).isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void commentInAnotherCodePageIsAWarning() throws IOException {
    Path file = folder.resolve("power.m");
    Case expected = Imports.read(file, MatpowerTest.CASE).network();
    Files.writeString(file, MatpowerTest.CASE + "% 配电网节点数据 丂", Charset.forName("GBK"));
    ImportedCase read = NetworkFiles.read(file);
    assertThat(read.network()).isEqualTo(expected);
    assertThat(Imports.warnings(read)).contains("power.m:15", "Latin-1");
  }

  @Test
  void coordinatesMayComeFromASpreadsheet() {
    ImportedCase read =
        NetworkFiles.read(
            Imports.write(folder.resolve("xy.csv"), "\"s\";\"1.5\";\"2\";pole\na;3,5;4,5\n"),
            Imports.write(folder.resolve("master.dss"), OpenDssTest.CIRCUIT));
    assertThat(Imports.node(read, "S").x()).hasValue(1.5);
    assertThat(Imports.node(read, "A").x()).isEmpty();
    assertThat(Imports.warnings(read)).contains("xy.csv:2", "no coordinates: A");
  }

  @Test
  void powerAndGasJoinInEitherOrderButTwoOfAKindDoNot() {
    Path power = Imports.write(folder.resolve("power.txt"), MatpowerTest.CASE);
    Path gas = Imports.write(folder.resolve("gas.m"), MatgasTest.GAS);
    Case joined = NetworkFiles.read(gas, power).network();
    assertThat(joined).isEqualTo(NetworkFiles.read(power, gas).network());
    assertThat(joined.power().nodes()).hasSize(3);
    assertThat(joined.gas().nodes()).hasSize(3);
    assertThatThrownBy(() -> NetworkFiles.read(power, power)).hasMessageContaining("second power");
    assertThatThrownBy(() -> NetworkFiles.read(gas, gas)).hasMessageContaining("second gas");
  }

  @Test
  void damagedFilesAreReadOrRefusedAndNeverCrash() {
    Random random = new Random(6);
    int rounds = Integer.getInteger("fuzz.rounds", 250);
    SAMPLES.forEach(
        (name, text) -> {
          List<MatchResult> tokens =
              Pattern.compile("[\\w.]+|\\S").matcher(text).results().toList();
          int refused = 0;
          for (int round = 0; round < rounds; round++) {
            String damaged = damage(text, tokens, random);
            try {
              Imports.read(folder.resolve(name), damaged);
            } catch (InvalidFileException e) {
              refused++;
            } catch (RuntimeException e) {
              throw new AssertionError(damaged, e);
            }
          }
          assertThat(refused).as(name).isBetween(1, rounds - 1);
        });
  }

  /** Replaces a few tokens, from the back so that the others stay where they are. */
  private static String damage(String text, List<MatchResult> tokens, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    int[] places =
        random.ints(1 + random.nextInt(3), 0, tokens.size()).distinct().sorted().toArray();
    for (int i = places.length - 1; i >= 0; i--) {
      String other =
          switch (random.nextInt(4)) {
            case 0 -> "";
            case 1 -> tokens.get(random.nextInt(tokens.size())).group();
            default -> JUNK.get(random.nextInt(JUNK.size()));
          };
      damaged.replace(tokens.get(places[i]).start(), tokens.get(places[i]).end(), other);
    }
    return damaged.toString();
  }
}
