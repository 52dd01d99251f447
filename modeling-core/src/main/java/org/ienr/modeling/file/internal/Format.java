package org.ienr.modeling.file.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The formats, told apart by a file's extension. */
public enum Format {
  MPS,
  LP,
  CBF;

  public static Optional<Format> find(Path file) {
    String name = plainName(file).toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".mps", ".qps" -> Optional.of(MPS);
      case ".lp" -> Optional.of(LP);
      case ".cbf" -> Optional.of(CBF);
      default -> Optional.empty();
    };
  }

  public static Format of(Path file) {
    return find(file)
        .orElseThrow(
            () ->
                new Fault(
                    0,
                    "the name does not tell the format",
                    "End it in .mps, .lp or .cbf, with .gz after that for gzip"));
  }

  static boolean isGzipName(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  /** Returns the name of a model file without its extensions. */
  static String stem(Path file) {
    String name = plainName(file);
    return name.substring(0, name.lastIndexOf('.'));
  }

  private static String plainName(Path file) {
    String name = String.valueOf(file.getFileName());
    return isGzipName(file) ? name.substring(0, name.length() - 3) : name;
  }
}
