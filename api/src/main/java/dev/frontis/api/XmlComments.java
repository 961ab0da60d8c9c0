package dev.frontis.api;

import java.util.List;

/**
 * XML forbids two hyphens in a row within a comment, and a browser shows no image that has them.
 */
final class XmlComments {
  private static final String DASHES = "---\n";

  private XmlComments() {}

  /** Returns a fresh block for a comment in {@code file}: in XML, YAML is fenced with tildes. */
  static String fenced(Source file, String block) {
    if (!isXml(file) || !block.startsWith(DASHES) || !block.endsWith("\n" + DASHES)) {
      return block;
    }
    return "~~~yaml\n"
        + block.substring(DASHES.length(), block.length() - DASHES.length())
        + "~~~\n";
  }

  /** Refuses a change that spoils a comment which XML accepted. */
  static void check(Document old, Document changed, String failure) {
    if (isSpoiled(changed) && !isSpoiled(old)) {
      throw new DiagnosticException(
          Diagnostic.error(failure + ": XML allows no -- within a comment")
              .withHint("give the key a value without two hyphens in a row"));
    }
  }

  static boolean isInComment(Document document) {
    return document.inside != null && document.source.text().stripLeading().startsWith("<!--");
  }

  private static boolean isSpoiled(Document document) {
    if (!isXml(document.source) || !isInComment(document)) {
      return false;
    }
    String text = document.source.text();
    int start = text.indexOf("<!--") + "<!--".length();
    return text.indexOf("--", start) < text.indexOf("-->", start);
  }

  private static boolean isXml(Source file) {
    return !file.settings.back() && List.of("xml", "svg", "xhtml").contains(file.extension());
  }
}
