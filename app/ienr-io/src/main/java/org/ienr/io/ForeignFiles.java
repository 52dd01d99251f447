package org.ienr.io;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.annotations.Beta;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** What a reader of another format needs to decode and refuse files as {@link CaseFiles} does. */
@Beta
public final class ForeignFiles {
  private static final Limits LIMITS = new Limits(64, Integer.MAX_VALUE);

  private ForeignFiles() {}

  /**
   * Returns the text of a file of up to 64 MB, and hands over any warning about its encoding.
   *
   * @throws InvalidFileException if the file is missing, unreadable, too large or not text
   */
  public static String read(Path file, Consumer<FileFault> warnings) {
    return SourceText.read(file, LIMITS, new Report(file, warnings)).toString();
  }

  /** Returns the exception that refuses a file for one or more faults. */
  public static InvalidFileException refusal(List<FileFault> faults) {
    checkArgument(!faults.isEmpty(), "A refusal needs a fault");
    return new InvalidFileException(faults);
  }
}
