package dev.frontis.plugins.sass;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * What the built-in compiler made of a sheet, in the form that the cache keeps. Files are named by
 * their {@link Place#key()}, and the sheet itself by "".
 *
 * @param sought each place in which an import was looked for
 * @param state the hash of what was in those places
 */
record Run(
    String css,
    String mappings,
    List<String> sources,
    List<Note> notes,
    List<String> sought,
    String state) {

  /** What the compiler said, and where. Lines and columns count from 1. */
  record Note(String message, String file, int line, int column) {}

  byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      write(List.of(css, mappings, state), out);
      write(sources, out);
      write(sought, out);
      for (Note note : notes) {
        write(List.of(note.message, note.file), out);
        out.writeInt(note.line);
        out.writeInt(note.column);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Run read(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    List<String> head = texts(in);
    List<String> sources = texts(in);
    List<String> sought = texts(in);
    List<Note> notes = new ArrayList<>();
    while (in.hasRemaining()) {
      List<String> note = texts(in);
      notes.add(new Note(note.get(0), note.get(1), in.getInt(), in.getInt()));
    }
    return new Run(head.get(0), head.get(1), sources, notes, sought, head.get(2));
  }

  private static void write(List<String> texts, DataOutputStream out) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      byte[] bytes = text.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }

  private static List<String> texts(ByteBuffer in) {
    List<String> texts = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      byte[] bytes = new byte[in.getInt()];
      in.get(bytes);
      texts.add(new String(bytes, UTF_8));
    }
    return texts;
  }
}
