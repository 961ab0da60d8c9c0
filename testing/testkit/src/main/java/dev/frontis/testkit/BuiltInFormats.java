package dev.frontis.testkit;

import java.util.List;

/**
 * Documents that the built-in loaders read. They are written out because those loaders are tested
 * with this kit, so it cannot depend on them.
 */
final class BuiltInFormats {
  /** A document, and the built-in loader that reads it. */
  record Sample(String loader, String fileName, String text) {
    String opening() {
      return text.substring(0, text.indexOf('\n'));
    }
  }

  static final List<Sample> SAMPLES =
      List.of(
          new Sample("yaml", "page.md", "---\ntitle: A\n---\nText\n"),
          new Sample("yaml", "page.md", "---yaml\ntitle: A\n---\nText\n"),
          new Sample("yaml", "page.md", "~~~yaml\ntitle: A\n~~~\nText\n"),
          new Sample("toml", "page.md", "+++\ntitle = \"A\"\n+++\nText\n"),
          new Sample("toml", "page.md", "---toml\ntitle = \"A\"\n---\nText\n"),
          new Sample("json", "page.md", ";;;\n{\"title\": \"A\"}\n;;;\nText\n"),
          new Sample("json", "page.md", "---json\n{\"title\": \"A\"}\n---\nText\n"),
          new Sample("json", "page.md", "{\n  \"title\": \"A\"\n}\nText\n"),
          new Sample("comment", "page.html", "<!--\n---\ntitle: A\n---\n-->\nText\n"),
          new Sample("comment", "page.css", "/*\n---\ntitle: A\n---\n*/\np {}\n"));

  private BuiltInFormats() {}
}
