package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ienr.cases.Case;
import org.ienr.io.CaseFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportWriterTest {
  @Test
  void afterCtrlCAReportThatNeverComesIsGivenUp(@TempDir Path out) {
    Case input =
        CaseFiles.read(
            Path.of(System.getProperty("project.root"), "examples/cases/small/one-repair.json"));
    List<String> warnings = new ArrayList<>();
    ReportWriter writer = new ReportWriter(input, out.resolve("plan.json"), out, warnings::add);

    writer.hurry();

    assertThat(writer.finish()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("The plan is saved", "ienr report");
    assertThat(out).isEmptyDirectory();
  }
}
