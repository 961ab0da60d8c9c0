package dev.frontis.examples.org;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.Position;
import dev.frontis.api.Result;
import dev.frontis.api.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pf4j.Extension;

/** Reads the {@code #+title: …} lines at the top of an Org or Markdown file. */
@Extension
public final class OrgLoader implements FrontMatterLoader {
  /** These keywords belong to the table, image or block below them, not to the file. */
  private static final String OF_THE_BODY = "(?:name|caption|results|header|plot|html|attr_\\w+):";

  private static final String LINE =
      "#\\+(?!" + OF_THE_BODY + ")([a-z][\\w-]*+):([^\\n]*+)(?:\\n|\\z)";
  private static final Pattern HEADER = Pattern.compile("(?i)" + LINE);
  private static final Pattern BLOCK = Pattern.compile("(?i)((?:" + LINE + ")++)");

  /** In a script or a style sheet, "#+" is something else. */
  private static final Set<String> EXTENSIONS = Set.of("org", "md", "markdown");

  @Override
  public String name() {
    return "org";
  }

  @Override
  public Pattern header() {
    return HEADER;
  }

  @Override
  public Pattern block() {
    return BLOCK;
  }

  @Override
  public List<String> samples() {
    return List.of("#+title: Hello\n#+date: <2024-03-05 Tue>\n\nText\n");
  }

  @Override
  public boolean mightRead(Source head) {
    return isProse(head) && FrontMatterLoader.super.mightRead(head);
  }

  @Override
  public Optional<Result> read(Source file) {
    return isProse(file) ? FrontMatterLoader.super.read(file) : Optional.empty();
  }

  private static boolean isProse(Source file) {
    return file.fileName().isEmpty() || EXTENSIONS.contains(file.extension());
  }

  @Override
  public FrontMatter parse(Source block) {
    Map<String, StringBuilder> texts = new LinkedHashMap<>();
    Map<String, Position> positions = new LinkedHashMap<>();
    for (Matcher line = HEADER.matcher(block.text()); line.find(); ) {
      String keyword = line.group(1).toLowerCase(Locale.ROOT);
      String key = keyword.equals("filetags") ? "tags" : keyword;
      positions.putIfAbsent(key, block.position(line.start(1)));
      texts
          .computeIfAbsent(key, k -> new StringBuilder())
          .append(line.group(2).strip())
          .append('\n');
    }
    FrontMatter.Builder values = FrontMatter.builder();
    texts.forEach(
        (key, lines) -> {
          // As in Org, a repeated keyword goes on where the last one stopped.
          String text = lines.toString().replace('\n', ' ').strip();
          Object value =
              OrgValues.isList(key)
                  ? OrgValues.list(lines.toString())
                  : OrgValues.scalar(key, text);
          values.put(key, value, positions.get(key), null);
        });
    return values.build();
  }
}
