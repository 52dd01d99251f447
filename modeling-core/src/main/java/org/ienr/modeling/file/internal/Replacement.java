package org.ienr.modeling.file.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** Writes beside a file and then renames, so that a failure leaves the old file whole. */
public final class Replacement {
  public interface Text {
    void print(Writer out) throws IOException;
  }

  private Replacement() {}

  public static void write(Path file, Text text) throws IOException {
    boolean replaces = Files.exists(file);
    if (replaces && !(Files.isRegularFile(file) && Files.isWritable(file))) {
      throw new IOException("it is a folder, a device or read-only");
    }
    Path target = replaces ? file.toRealPath() : file.toAbsolutePath();
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path partial = folder.resolve(".model-" + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream bytes = Files.newOutputStream(partial, CREATE_NEW);
          Writer out = encode(bytes, Format.isGzipName(file))) {
        var access = Files.getFileAttributeView(partial, PosixFileAttributeView.class);
        if (replaces && access != null) {
          access.setPermissions(Files.getPosixFilePermissions(target));
        }
        text.print(out);
      }
      try (FileChannel written = FileChannel.open(partial, WRITE)) {
        written.force(true);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static Writer encode(OutputStream bytes, boolean gzip) throws IOException {
    OutputStream packed = gzip ? new GZIPOutputStream(bytes, 1 << 16) : bytes;
    return new BufferedWriter(new OutputStreamWriter(packed, US_ASCII.newEncoder()), 1 << 16);
  }
}
