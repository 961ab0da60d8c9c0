package dev.frontis.gemfile.internal;

import dev.frontis.gemfile.internal.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the statements of a Gemfile or a gemspec. Conditions are not weighed, so every branch
 * counts. Where code may choose a source, that source is unknown: it is never taken to be the
 * public one.
 */
final class GemfileParser {
  private static final Set<String> PLACES = Set.of("source", "git", "github", "path");
  private static final Set<String> REFS = Set.of("ref", "tag", "branch");
  private static final Set<String> LISTS = Set.of("group", "groups", "platform", "platforms");
  private static final Set<String> PLAIN_OPTIONS =
      Set.of("require", "install_if", "force_ruby_platform", "submodules", "glob", "name", "type");
  private static final Set<String> OPENERS =
      Set.of("if", "unless", "case", "begin", "while", "until", "class", "module");
  private static final Set<String> INCLUDES =
      Set.of("eval_gemfile", "eval", "instance_eval", "load", "require_relative");

  /** The gems, in their order. One that is named in two branches is here twice. */
  final List<GemRequest> gems = new ArrayList<>();

  final List<GemSource> globals = new ArrayList<>();

  /** The login for each address that was written with one. */
  final Map<String, String> logins = new HashMap<>();

  /** Whether code that is not followed here may give a source to gems. */
  boolean hidesSources;

  private final List<Token> tokens;
  private final Deque<Block> blocks = new ArrayDeque<>();

  /** The indexes of the gems whose arguments or blocks are computed. */
  private final List<Integer> computed = new ArrayList<>();

  /** Whether any source but the public one is named. */
  private boolean namesPlace;

  private boolean unbalanced;
  private boolean movesGitHub;

  /**
   * The options that a block gives its gems.
   *
   * @param isCode whether it belongs to a method that Bundler does not define
   */
  private record Block(Map<String, List<Token>> options, boolean isCode) {}

  GemfileParser(String ruby) {
    tokens = Tokenizer.split(ruby);
    for (int at = 0; at < tokens.size(); ) {
      at = statement(at);
    }
    if (namesPlace && (unbalanced || !blocks.isEmpty())) {
      hidesSources = true;
      for (int i = 0; i < gems.size(); i++) {
        computed.add(i);
      }
    }
    for (int index : hidesSources ? computed : List.<Integer>of()) {
      GemRequest gem = gems.get(index);
      gems.set(
          index,
          new GemRequest(
              gem.name(), gem.requirements(), gem.groups(), gem.platforms(), GemSource.UNKNOWN));
    }
  }

  /** Takes what starts at a token, and returns the index of the next one to look at. */
  private int statement(int at) {
    Token token = tokens.get(at);
    Token before = at == 0 ? Token.BREAK : tokens.get(at - 1);
    String word = token.kind() == Kind.WORD ? token.text() : "";
    if (before.is(".")) {
      if (word.equals("add_dependency") || word.equals("add_runtime_dependency")) {
        return gem(Call.read(tokens, at + 1));
      }
      hidesSources |= word.equals("instance_eval");
    } else if (token.is("end") || token.is("}")) {
      unbalanced |= blocks.poll() == null;
    } else if (token.is("do") || token.is("{") || token.is("def")) {
      blocks.push(new Block(Map.of(), true));
    } else if (OPENERS.contains(word) && (before.isMarkOf("\n=({|") || before.is("do"))) {
      blocks.push(new Block(Map.of(), false));
    } else if (token.kind() == Kind.KEY) {
      hidesSources |= PLACES.contains(token.text());
    } else if (!word.isEmpty() && !before.is("def") && hasArguments(at)) {
      return call(word, at + 1);
    }
    return at + 1;
  }

  /** Tells a call from a variable of the same name. */
  private boolean hasArguments(int at) {
    Token next = at + 1 < tokens.size() ? tokens.get(at + 1) : Token.BREAK;
    return next.kind() != Kind.MARK || next.isMarkOf("(*");
  }

  private int call(String method, int start) {
    if (method.equals("gem")) {
      return gem(Call.read(tokens, start));
    } else if (method.equals("git_source")) {
      // Such a block often says again what Bundler does anyway: it puts github.com before a name.
      Call call = Call.read(tokens, start);
      movesGitHub |= "github".equals(Call.text(call.first())) && !staysOnGitHub(call.end());
    } else if (PLACES.contains(method) || LISTS.contains(method)) {
      return block(method, Call.read(tokens, start));
    }
    hidesSources |= INCLUDES.contains(method);
    return start;
  }

  private boolean staysOnGitHub(int start) {
    boolean named = false;
    for (int at = start; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (token.is("}") || token.is("end")) {
        break;
      } else if (token.kind() == Kind.COMPUTED || token.kind() == Kind.STRING) {
        String url = token.text();
        if (url.contains("//github.com/") || url.contains("@github.com")) {
          named = true;
        } else if (url.contains(":")) {
          return false;
        }
      }
    }
    return named;
  }

  private int block(String method, Call call) {
    Map<String, List<Token>> options = new HashMap<>();
    Token next = call.end() < tokens.size() ? tokens.get(call.end()) : Token.BREAK;
    boolean opens = next.is("do") || next.is("{");
    if (LISTS.contains(method)) {
      List<Token> names = new ArrayList<>();
      for (List<Token> argument : call.arguments()) {
        names.addAll(argument);
      }
      options.put(method, names);
    } else {
      options.putAll(call.options());
      options.put(method, call.first());
      namesPlace |= !GemSource.PUBLIC.equals(source(List.of(options)));
      // A method or a loop may wrap gems that are written elsewhere in this source.
      hidesSources |= inCode() || (!opens && !method.equals("source"));
      for (List<Token> argument : call.arguments()) {
        hidesSources |= !argument.isEmpty() && argument.get(0).is("&");
      }
      if (!opens && method.equals("source")) {
        globals.add(host(call.first()));
      }
    }
    if (opens) {
      blocks.push(new Block(options, false));
    }
    return opens ? call.end() + 1 : call.end();
  }

  private int gem(Call call) {
    List<Map<String, List<Token>>> layers = new ArrayList<>(List.of(call.options()));
    for (Block block : blocks) {
      layers.add(block.options());
    }
    boolean plain = !inCode();
    List<String> requirements = new ArrayList<>();
    for (int i = 1; i < call.arguments().size(); i++) {
      List<Token> argument = call.arguments().get(i);
      requirements.addAll(Call.texts(argument));
      plain &= !Call.texts(argument).isEmpty();
      for (Token token : argument) {
        hidesSources |= token.kind() == Kind.KEY;
      }
    }
    GemSource source = source(layers);
    namesPlace |= source != null;
    String name = Call.text(call.first());
    if (name == null) {
      hidesSources |= source != null;
    } else {
      if (!plain && source == null) {
        computed.add(gems.size());
      }
      gems.add(
          new GemRequest(
              name, requirements, list("group", layers), list("platform", layers), source));
    }
    return call.end();
  }

  private boolean inCode() {
    for (Block block : blocks) {
      if (block.isCode()) {
        return true;
      }
    }
    return false;
  }

  private static List<String> list(String key, List<Map<String, List<Token>>> layers) {
    List<String> names = new ArrayList<>();
    for (Map<String, List<Token>> options : layers) {
      names.addAll(Call.texts(options.getOrDefault(key, List.of())));
      names.addAll(Call.texts(options.getOrDefault(key.concat("s"), List.of())));
    }
    return names;
  }

  /** The gem's own options come first, and then its blocks from the inside out. */
  private @Nullable GemSource source(List<Map<String, List<Token>>> layers) {
    Map<String, List<Token>> refs = new HashMap<>();
    for (Map<String, List<Token>> options : layers) {
      for (Map.Entry<String, List<Token>> option : options.entrySet()) {
        String key = option.getKey();
        if (REFS.contains(key)) {
          refs.putIfAbsent(key, option.getValue());
        } else if (key.equals("path")
            || !(PLACES.contains(key) || LISTS.contains(key) || PLAIN_OPTIONS.contains(key))) {
          // Any other option names a kind of repository, such as "gitlab" or a "git_source".
          return GemSource.ELSEWHERE;
        }
      }
      List<Token> git = options.getOrDefault("git", options.get("github"));
      if (git != null) {
        return repository(Call.text(git), options.containsKey("git"), refs);
      }
      List<Token> url = options.get("source");
      if (url != null) {
        return host(url);
      }
    }
    return null;
  }

  private GemSource repository(
      @Nullable String written, boolean isUrl, Map<String, List<Token>> refs) {
    List<Token> named = refs.getOrDefault("ref", refs.getOrDefault("tag", refs.get("branch")));
    String ref = named == null ? "HEAD" : Call.text(named);
    if (written == null || ref == null) {
      return GemSource.UNKNOWN;
    } else if (isUrl) {
      return GemSource.repository(written, ref);
    }
    String repository = written.contains("/") ? written : written + "/" + written;
    return movesGitHub
        ? GemSource.ELSEWHERE
        : GemSource.repository("https://github.com/" + repository, ref);
  }

  private GemSource host(List<Token> value) {
    String url = Call.text(value);
    if (url == null) {
      return GemSource.UNKNOWN;
    } else if (List.of("rubygems", "gemcutter", "rubyforge").contains(url)) {
      return GemSource.PUBLIC;
    }
    GemSource host = GemSource.host(url);
    if (!GemSource.login(url).isEmpty()) {
      logins.put(host.address(), GemSource.login(url));
    }
    return host;
  }
}
