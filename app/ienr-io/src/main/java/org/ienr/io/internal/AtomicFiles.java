package org.ienr.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.ienr.cases.internal.UserText;

/** Replaces files so that a crash or a full disk leaves the whole old file or the whole new one. */
public final class AtomicFiles {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the whole text, and leaves the writer open. */
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFiles() {}

  /**
   * Writes UTF-8, making any folders that are missing.
   *
   * @throws UncheckedIOException if it cannot be written; an earlier file is then unchanged
   */
  public static void write(Path file, Content content) {
    put(file, content, StandardCopyOption.ATOMIC_MOVE);
  }

  /**
   * Writes as {@link #write} does, unless something has that name already.
   *
   * @return whether the file was written
   */
  public static boolean create(Path file, Content content) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    put(file, content);
    return true;
  }

  private static void put(Path file, Content content, CopyOption... move) {
    try {
      Path target = prepare(file);
      Path temporary = temporaryBeside(target);
      try {
        try (FileChannel channel =
            FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          keepPermissions(target, temporary);
          Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8.newEncoder()));
          content.writeTo(out);
          out.flush();
          channel.force(true);
        }
        Files.move(temporary, target, move);
      } finally {
        Files.deleteIfExists(temporary);
      }
      syncFolderOf(target);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Fails as {@link #write} would, but leaves the file as it is. */
  public static void requireWritable(Path file) {
    try {
      Path probe = temporaryBeside(prepare(file));
      try {
        Files.write(probe, new byte[1], StandardOpenOption.CREATE_NEW);
      } finally {
        Files.deleteIfExists(probe);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Returns the file to replace: through a link, the file that it points to. */
  private static Path prepare(Path file) throws IOException {
    if (!Files.exists(file)) {
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      return file.toAbsolutePath();
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is a folder or a device");
    }
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    return file.toRealPath();
  }

  /** Not {@code Files.createTempFile}, whose files only their owner can read. */
  private static Path temporaryBeside(Path target) {
    return target.resolveSibling(".ienr-" + UUID.randomUUID() + ".tmp");
  }

  private static void keepPermissions(Path target, Path temporary) throws IOException {
    if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
    }
  }

  private static void syncFolderOf(Path target) {
    try (FileChannel folder =
        FileChannel.open(requireNonNull(target.getParent()), StandardOpenOption.READ)) {
      folder.force(true);
    } catch (IOException expected) {
      // Windows cannot open a folder. The file is whole either way.
    }
  }

  private static UncheckedIOException cannotWrite(Path file, IOException e) {
    return new UncheckedIOException(
        UserText.printable(
            file
                + ": cannot be written: "
                + reason(e)
                + ". Choose a folder that you may write to and that has room."),
        e);
  }

  /** The JDK gives some failures no message but the file's name. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is not a folder";
    }
    return e instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason()
        : String.valueOf(e.getMessage());
  }
}
