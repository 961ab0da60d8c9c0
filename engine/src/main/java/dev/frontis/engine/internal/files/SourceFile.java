package dev.frontis.engine.internal.files;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Objects;

/** A file of a site or a theme. */
public sealed interface SourceFile {
  /** Returns the path within its {@link Folder}. */
  String path();

  /** Returns the name that messages give it. */
  String shown();

  long size();

  Instant modified();

  InputStream open() throws IOException;

  /** Returns up to {@code count} bytes from the start. */
  default byte[] head(int count) {
    try (InputStream in = open()) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  default byte[] bytes() {
    try (InputStream in = open()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private DiagnosticException unreadable(IOException e) {
    return new DiagnosticException(
        Diagnostic.error("cannot read this file: " + e.getMessage())
            .in(shown())
            .withHint("check that it exists and that you may read it"),
        e);
  }

  /** A file on disk, with its attributes as they were when it was found. */
  record OnDisk(String path, String shown, Path file, BasicFileAttributes attributes)
      implements SourceFile {
    @Override
    public long size() {
      return attributes.size();
    }

    @Override
    public Instant modified() {
      return attributes.lastModifiedTime().toInstant();
    }

    @Override
    public InputStream open() throws IOException {
      return new FileInputStream(file.toFile());
    }

    /** Returns whether nothing suggests that the file changed between the two looks at it. */
    public boolean looksLike(OnDisk other) {
      return size() == other.size()
          && attributes.lastModifiedTime().equals(other.attributes.lastModifiedTime())
          && Objects.equals(attributes.fileKey(), other.attributes.fileKey())
          && path.equals(other.path)
          && shown.equals(other.shown);
    }
  }

  /** A file in a JAR. */
  record Packed(String path, String shown, Opener opener) implements SourceFile {
    @Override
    public long size() {
      return bytes().length;
    }

    @Override
    public Instant modified() {
      return Instant.EPOCH;
    }

    @Override
    public InputStream open() throws IOException {
      return opener.open();
    }

    static Packed of(String path, String shown, byte[] bytes) {
      return new Packed(path, shown, () -> new ByteArrayInputStream(bytes));
    }
  }

  /** Opens a packed file. */
  interface Opener {
    InputStream open() throws IOException;
  }
}
