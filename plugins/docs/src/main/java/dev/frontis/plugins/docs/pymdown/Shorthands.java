package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.plugins.docs.pymdown.Forge.Kind;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Links for {@code @user}, {@code @user/repo}, {@code #1}, {@code user/repo#1} and hashes. */
final class Shorthands extends ProseHook {
  private static final String USER = "\\w(?:[\\w-]{0,37}\\w)?";
  private static final String REPO = "[\\w.-]{0,99}[a-zA-Z\\d]";
  private static final String HASHES = "[a-f\\d]{40}(?:\\.{3}[a-f\\d]{40})?";

  /** A number after an ampersand is a character reference. */
  private static final String NUMBER = "(?<!&)[#!?][1-9]\\d*+";

  /** Writes an escaped sign as a character reference, which no shorthand starts with. */
  static final class Escaped extends Syntax implements InlineSyntax {
    Escaped() {
      super("magiclink", "\\\\([@#!])(?=\\w)", "\\@", "\\#", "\\!");
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      out.html("&#" + (int) span.group(1).charAt(0) + ";");
      return true;
    }
  }

  private final Options options;
  private final Map<String, Forge> forges;

  Shorthands(Options options) {
    this(options, Forge.all(options));
  }

  private Shorthands(Options options, Map<String, Forge> forges) {
    super("magiclink", pattern(forges), false);
    this.options = options;
    this.forges = forges;
  }

  private static String pattern(Map<String, Forge> forges) {
    String forge = String.join("|", forges.keySet().stream().map(Pattern::quote).toList());
    String dotted = "(?:(?<=gitlab:)[\\w.-]{0,38}\\w|" + USER + ")";
    return "(?:(?<![a-zA-Z])@(?:(?<at>"
        + forge
        + "):)?(?<who>"
        + dotted
        + ")(?:/(?<what>"
        + REPO
        + "))?"
        + "|(?<![@/\\w.-])(?:(?:(?<forge>"
        + forge
        + "):)?(?<user>"
        + dotted
        + ")/)?(?<repo>"
        + REPO
        + ")"
        + "(?<inRepo>"
        + NUMBER
        + "|@"
        + HASHES
        + ")"
        + "|(?<own>(?<![a-zA-Z])"
        + NUMBER
        + "|(?<![@/\\w])"
        + HASHES
        + "))(?!\\w)";
  }

  @Override
  String replacement(Matcher match) {
    ForgeLink link = match.group("who") != null ? mention(match) : reference(match);
    if (link == null) {
      return match.group();
    }
    Tag tag = new Tag("a").with("class", link.classes()).with("href", link.href());
    return tag.with("title", link.title(options)).open()
        + Escapes.html(link.text(options))
        + "</a>"
        + (link.kind() == Kind.MENTION && match.group("what") != null
            ? "/" + match.group("what")
            : "");
  }

  private @Nullable ForgeLink mention(Matcher match) {
    Forge forge = forge(match.group("at"));
    boolean ofRepositories = options.flag("repo_url_shorthand", false) && !forge.isSocial();
    boolean social = options.flag("social_url_shorthand", false) && forge.isSocial();
    if (match.group("at") != null && !ofRepositories && !social) {
      return null;
    }
    if (forge.isSocial() && match.group("who").contains("-")) {
      return null;
    }
    return ofRepositories && match.group("what") != null
        ? new ForgeLink(forge, Kind.REPOSITORY, match.group("who"), match.group("what"), "")
        : new ForgeLink(forge, Kind.MENTION, match.group("who"), "", "");
  }

  private @Nullable ForgeLink reference(Matcher match) {
    Forge forge = forge(match.group("forge"));
    String user = Objects.requireNonNullElse(match.group("user"), options.text("user", ""));
    String repo = Objects.requireNonNullElse(match.group("repo"), options.text("repo", ""));
    String written = match.group(match.group("own") != null ? "own" : "inRepo");
    Kind kind =
        switch (written.charAt(0)) {
          case '#' -> Kind.ISSUE;
          case '!' -> Kind.PULL;
          case '?' -> Kind.DISCUSS;
          default -> written.contains("...") ? Kind.COMPARE : Kind.COMMIT;
        };
    boolean known =
        !user.isEmpty() && !repo.isEmpty() && !forge.isSocial() && !forge.path(kind).isEmpty();
    return known && options.flag("repo_url_shorthand", false)
        ? new ForgeLink(
            forge, kind, user, repo, written.substring(written.startsWith(kind.sign) ? 1 : 0))
        : null;
  }

  private Forge forge(@Nullable String name) {
    Forge forge = forges.get(name != null ? name : options.text("provider", "github"));
    return Objects.requireNonNull(forge != null ? forge : forges.get("github"));
  }
}
