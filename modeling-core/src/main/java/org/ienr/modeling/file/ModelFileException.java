package org.ienr.modeling.file;

import java.nio.file.Path;
import org.ienr.modeling.file.internal.Fault;

/** A file holds no model that can be read, or its format cannot hold the model to be written. */
public final class ModelFileException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final String remedy;

  ModelFileException(Path file, Fault fault) {
    super(Fault.describe(file, fault.line, fault.getMessage() + ". " + fault.remedy + "."));
    this.file = file.toString();
    line = fault.line;
    remedy = fault.remedy;
  }

  /** Returns the file's path. */
  public String file() {
    return file;
  }

  /** Returns the line at fault, from 1, or 0 if it is the file as a whole. */
  public int line() {
    return line;
  }

  /** Returns what to do about it, which also ends the message. */
  public String remedy() {
    return remedy;
  }
}
