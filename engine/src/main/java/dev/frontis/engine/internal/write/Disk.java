package dev.frontis.engine.internal.write;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * File operations that never follow a link. Those made once a page use java.io, which runs far less
 * bytecode in a cold JVM, and turn to java.nio only to learn why something failed.
 */
final class Disk {
  private Disk() {}

  /** Returns the attributes of the entry itself, or null if there is none. */
  static @Nullable BasicFileAttributes stat(Path path) throws IOException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  /** A Windows junction is both a directory and "other"; it is a link all the same. */
  static boolean isFolder(@Nullable BasicFileAttributes attributes) {
    return attributes != null && attributes.isDirectory() && !attributes.isOther();
  }

  static void makeFolder(File folder) throws IOException {
    if (!folder.mkdir()) {
      Files.createDirectory(folder.toPath());
    }
  }

  static void rename(File from, File to) throws IOException {
    if (!from.renameTo(to)) {
      Files.move(from.toPath(), to.toPath(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  static boolean startsWith(File file, byte[] expected) throws IOException {
    byte[] actual = new byte[expected.length];
    try (InputStream in = new FileInputStream(file)) {
      return in.readNBytes(actual, 0, actual.length) == actual.length
          && Arrays.equals(actual, expected);
    }
  }

  static void deleteTree(Path path) throws IOException {
    if (isFolder(stat(path))) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
        for (Path entry : entries) {
          deleteTree(entry);
        }
      }
    }
    Files.deleteIfExists(path);
  }

  /** Some exceptions give only the path as their message. */
  static String reason(IOException e) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    }
    return e instanceof FileAlreadyExistsException ? message + ": a file is in the way" : message;
  }
}
