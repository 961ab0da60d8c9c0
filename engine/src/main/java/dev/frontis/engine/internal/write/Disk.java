package dev.frontis.engine.internal.write;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * File operations that never follow a link. Those made once a page use java.io where the file
 * system allows it, since that runs far less bytecode in a cold JVM, and turn to java.nio only to
 * learn why something failed.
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

  /** Returns false if the folder could not be made, as when something is there already. */
  static boolean tryMakeFolder(Path folder) {
    if (isLocal(folder)) {
      return folder.toFile().mkdir();
    }
    try {
      Files.createDirectory(folder);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  static void makeFolder(Path folder) throws IOException {
    if (!tryMakeFolder(folder)) {
      Files.createDirectory(folder);
    }
  }

  /** Returns false if {@code from} is as it was, as when {@code to} is on another file system. */
  static boolean tryRename(Path from, Path to) {
    try {
      rename(from, to);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  static void rename(Path from, Path to) throws IOException {
    if (!isLocal(from) || !from.toFile().renameTo(to.toFile())) {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Deletes a file or an empty folder, and returns whether it did. */
  static boolean tryDelete(Path path) {
    try {
      return isLocal(path) ? path.toFile().delete() : Files.deleteIfExists(path);
    } catch (IOException e) {
      return false;
    }
  }

  static InputStream read(Path file) throws IOException {
    return isLocal(file) ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
  }

  static OutputStream write(Path file) throws IOException {
    return isLocal(file) ? new FileOutputStream(file.toFile()) : Files.newOutputStream(file);
  }

  /** Returns the names in a folder, as the file system spells them. */
  static List<String> names(Path folder) throws IOException {
    String[] quick = isLocal(folder) ? folder.toFile().list() : null;
    if (quick != null) {
      return List.of(quick);
    }
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        names.add(String.valueOf(entry.getFileName()));
      }
    }
    return names;
  }

  private static boolean isLocal(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault());
  }

  static boolean startsWith(Path file, byte[] expected) throws IOException {
    byte[] actual = new byte[expected.length];
    try (InputStream in = read(file)) {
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
