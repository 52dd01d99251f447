package org.ienr.importers.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.ienr.cases.Fault;
import org.ienr.cases.KeyPath;
import org.ienr.io.FileFault;
import org.ienr.io.ForeignFiles;
import org.ienr.io.InvalidFileException;

/** Where something was read. Line 0 stands for the whole file. */
public record Origin(Path file, int line) {
  public InvalidFileException refuse(String problem, String remedy) {
    return ForeignFiles.refusal(List.of(locate(new Fault(KeyPath.ROOT, problem, remedy))));
  }

  public FileFault locate(Fault fault) {
    return new FileFault(file, line > 0 ? OptionalInt.of(line) : OptionalInt.empty(), fault);
  }

  /** Returns the file's name without its ending. */
  public String stem() {
    return String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
  }
}
