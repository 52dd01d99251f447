package org.ienr.io;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.stream.Collectors;

/** A file that cannot be read as a case, a plan or news. Its message has one line per fault. */
public final class InvalidFileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient ImmutableList<FileFault> faults;

  InvalidFileException(List<FileFault> faults) {
    super(faults.stream().map(FileFault::toString).collect(Collectors.joining("\n")));
    this.faults = ImmutableList.copyOf(faults);
  }

  /** Returns every fault found, file by file in the order of their lines. */
  public ImmutableList<FileFault> faults() {
    return faults;
  }
}
