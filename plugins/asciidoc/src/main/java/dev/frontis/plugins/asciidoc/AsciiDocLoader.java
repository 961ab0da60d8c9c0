package dev.frontis.plugins.asciidoc;

import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.Result;
import dev.frontis.api.Source;
import dev.frontis.api.text.Names;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the header of an AsciiDoc file as its front matter, without starting Ruby. It claims every
 * such file that has no other front matter, so one with no header is a page too.
 */
public final class AsciiDocLoader implements FrontMatterLoader {
  static final String NAME = "asciidoc";
  static final Set<String> EXTENSIONS = Set.of("adoc", "asciidoc");

  static boolean isAsciiDoc(String path) {
    return EXTENSIONS.contains(Names.extension(path));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Pattern header() {
    return Pattern.compile("=[ \\t]");
  }

  @Override
  public Pattern block() {
    return Pattern.compile("((?:.+\\n?)++)\\n?");
  }

  @Override
  public boolean mightRead(Source head) {
    return EXTENSIONS.contains(head.extension())
        && !head.isWrapped()
        && !head.mightReadInside(this, head.text());
  }

  @Override
  public Optional<Result> read(Source file) {
    if (!mightRead(file)) {
      return Optional.empty();
    }
    int end = HeaderParser.parse(file.text()).end();
    return Optional.of(file.result(this, 0, end, end));
  }

  @Override
  public Map<String, ?> parse(Source block) {
    return HeaderValues.of(HeaderParser.parse(block.text()), block.position(0).line());
  }
}
