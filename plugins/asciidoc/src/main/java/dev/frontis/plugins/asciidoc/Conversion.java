package dev.frontis.plugins.asciidoc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What Asciidoctor made of a document, in the form that is cached.
 *
 * @param inputs a fingerprint of each file and clock that it read, by path or name
 */
record Conversion(String html, List<Message> messages, Map<String, String> inputs) {
  /**
   * Something that Asciidoctor logged.
   *
   * @param file an absolute path, or "" for the document
   * @param line from 1 at the top of the header or of an included file; 0 if it is not known
   */
  record Message(String level, String file, int line, String text) {}

  /** {@code fields} is what {@link RubyAsciidoctor#convert} returns. */
  static Conversion of(List<String> fields, Map<String, String> inputs) {
    List<Message> messages = new ArrayList<>();
    for (int i = 1; i < fields.size(); i += 4) {
      int line = Integer.parseInt(fields.get(i + 2));
      messages.add(new Message(fields.get(i), fields.get(i + 1), line, fields.get(i + 3)));
    }
    return new Conversion(fields.get(0), messages, inputs);
  }

  static byte[] encode(List<String> fields, Map<String, String> inputs) {
    List<String> all = new ArrayList<>(List.of(String.valueOf(inputs.size())));
    inputs.forEach((name, print) -> Collections.addAll(all, name, print));
    all.addAll(fields);
    StringBuilder out = new StringBuilder();
    all.forEach(field -> out.append(field.length()).append(':').append(field));
    return out.toString().getBytes(UTF_8);
  }

  static Conversion decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    List<String> all = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int start = text.indexOf(':', at) + 1;
      at = start + Integer.parseInt(text, at, start - 1, 10);
      all.add(text.substring(start, at));
    }
    int fields = 1 + 2 * Integer.parseInt(all.get(0));
    Map<String, String> inputs = new LinkedHashMap<>();
    for (int i = 1; i < fields; i += 2) {
      inputs.put(all.get(i), all.get(i + 1));
    }
    return of(all.subList(fields, all.size()), inputs);
  }
}
