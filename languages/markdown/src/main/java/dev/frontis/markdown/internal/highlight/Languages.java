package dev.frontis.markdown.internal.highlight;

import java.util.Locale;
import org.fife.ui.rsyntaxtextarea.modes.ActionScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.Assembler6502TokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.AssemblerX86TokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CPlusPlusTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CSSTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CSharpTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ClojureTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DartTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DelphiTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DockerTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.FortranTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.GoTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.GroovyTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HTMLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HandlebarsTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HtaccessTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.IniTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JSPTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JshintrcTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JsonTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.KotlinTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LatexTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LessTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LispTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LuaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.MakefileTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.MarkdownTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.MxmlTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PHPTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PerlTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PowerShellTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PropertiesFileTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ProtoTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PythonTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RubyTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RustTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.SASTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.SQLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ScalaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.TclTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.TypeScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.UnixShellTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.VhdlTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.VisualBasicTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.WindowsBatchTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.XMLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.YamlTokenMaker;
import org.jspecify.annotations.Nullable;

/** Finds a language by any of Rouge's names for it. */
public final class Languages {
  private Languages() {}

  public static boolean isKnown(String language) {
    return RougeNames.contains(name(language));
  }

  public static boolean hasLexer(String language) {
    return lexer(language) != null;
  }

  /** Drops a lexer's options, as in {@code console?lang=ruby}. */
  public static String withoutOptions(String language) {
    int query = language.indexOf('?');
    return query < 0 ? language : language.substring(0, query);
  }

  /** Returns the name in lower case, without options. */
  public static String name(String language) {
    return withoutOptions(language).toLowerCase(Locale.ROOT);
  }

  /** A new lexer, as they keep state. Only the class of the chosen one is loaded. */
  static @Nullable Lexer lexer(String language) {
    return switch (name(language)) {
      case "actionscript", "as", "as3" ->
          new EditorLexer(new ActionScriptTokenMaker(), Style.GENERAL);
      case "nasm" -> new EditorLexer(new AssemblerX86TokenMaker(), Style.GENERAL);
      case "nesasm", "nes" -> new EditorLexer(new Assembler6502TokenMaker(), Style.GENERAL);
      case "c", "glsl", "hlsl", "objective_c", "objc", "obj-c", "obj_c", "objectivec" ->
          new EditorLexer(new CTokenMaker(), Style.GENERAL);
      case "cpp", "c++", "cuda", "objective_cpp", "objcpp", "obj-cpp" ->
          new EditorLexer(new CPlusPlusTokenMaker(), Style.GENERAL);
      case "csharp", "c#", "cs" -> new EditorLexer(new CSharpTokenMaker(), Style.GENERAL);
      case "css" -> new EditorLexer(new CSSTokenMaker(), Style.CSS);
      case "scss", "sass" -> new EditorLexer(new LessTokenMaker(), Style.CSS);
      case "clojure", "clj", "cljs" -> new EditorLexer(new ClojureTokenMaker(), Style.GENERAL);
      case "d", "dlang" -> new EditorLexer(new DTokenMaker(), Style.GENERAL);
      case "dart" -> new EditorLexer(new DartTokenMaker(), Style.GENERAL);
      case "pascal" -> new EditorLexer(new DelphiTokenMaker(), Style.GENERAL);
      case "docker", "dockerfile" -> new EditorLexer(new DockerTokenMaker(), Style.SHELL);
      case "fortran" -> new EditorLexer(new FortranTokenMaker(), Style.GENERAL);
      case "go", "golang" -> new EditorLexer(new GoTokenMaker(), Style.GENERAL);
      case "groovy", "gradle" -> new EditorLexer(new GroovyTokenMaker(), Style.JAVA);
      case "html", "vue", "vuejs" -> new EditorLexer(new HTMLTokenMaker(), Style.HTML);
      case "handlebars", "hbs", "mustache" ->
          new EditorLexer(new HandlebarsTokenMaker(), Style.HTML);
      case "apache" -> new EditorLexer(new HtaccessTokenMaker(), Style.GENERAL);
      case "ini", "toml", "systemd", "unit-file" ->
          new EditorLexer(new IniTokenMaker(), Style.SETTINGS);
      case "jsp" -> new EditorLexer(new JSPTokenMaker(), Style.HTML);
      case "javascript", "js", "jsx", "react" ->
          new EditorLexer(new JavaScriptTokenMaker(), Style.SCRIPT);
      case "java" -> new EditorLexer(new JavaTokenMaker(), Style.JAVA);
      case "json" -> new EditorLexer(new JsonTokenMaker(), Style.JSON);
      case "json-doc", "jsonc" -> new EditorLexer(new JshintrcTokenMaker(), Style.JSON);
      case "kotlin" -> new EditorLexer(new KotlinTokenMaker(), Style.JAVA);
      case "tex", "latex" -> new EditorLexer(new LatexTokenMaker(), Style.GENERAL);
      case "common_lisp", "cl", "common-lisp", "elisp", "emacs-lisp", "lisp", "scheme", "racket" ->
          new EditorLexer(new LispTokenMaker(), Style.GENERAL);
      case "lua" -> new EditorLexer(new LuaTokenMaker(), Style.GENERAL);
      case "make", "makefile", "mf", "gnumake", "bsdmake" ->
          new EditorLexer(new MakefileTokenMaker(), Style.SHELL);
      case "markdown", "md", "mkd" -> new EditorLexer(new MarkdownTokenMaker(), Style.MARKDOWN);
      case "mxml" -> new EditorLexer(new MxmlTokenMaker(), Style.HTML);
      case "php", "php3", "php4", "php5" -> new EditorLexer(new PHPTokenMaker(), Style.PHP);
      case "perl", "pl" -> new EditorLexer(new PerlTokenMaker(), Style.GENERAL);
      case "powershell", "posh", "microsoftshell", "msshell" ->
          new EditorLexer(new PowerShellTokenMaker(), Style.GENERAL);
      case "properties" -> new EditorLexer(new PropertiesFileTokenMaker(), Style.SETTINGS);
      case "protobuf", "proto" -> new EditorLexer(new ProtoTokenMaker(), Style.GENERAL);
      case "python", "py" -> new EditorLexer(new PythonTokenMaker(), Style.GENERAL);
      case "ruby", "rb" -> new EditorLexer(new RubyTokenMaker(), Style.RUBY);
      case "rust",
          "rs",
          "rust,no_run",
          "rs,no_run",
          "rust,ignore",
          "rs,ignore",
          "rust,should_panic",
          "rs,should_panic" ->
          new EditorLexer(new RustTokenMaker(), Style.GENERAL);
      case "sas" -> new EditorLexer(new SASTokenMaker(), Style.GENERAL);
      case "sql", "plsql", "hql" -> new EditorLexer(new SQLTokenMaker(), Style.GENERAL);
      case "scala" -> new EditorLexer(new ScalaTokenMaker(), Style.JAVA);
      case "tcl" -> new EditorLexer(new TclTokenMaker(), Style.GENERAL);
      case "typescript", "ts", "tsx" -> new EditorLexer(new TypeScriptTokenMaker(), Style.SCRIPT);
      case "shell", "bash", "zsh", "ksh", "sh" ->
          new EditorLexer(new UnixShellTokenMaker(), Style.SHELL);
      case "vhdl" -> new EditorLexer(new VhdlTokenMaker(), Style.GENERAL);
      case "vb", "visualbasic" -> new EditorLexer(new VisualBasicTokenMaker(), Style.GENERAL);
      case "batchfile", "bat", "batch", "dosbatch", "winbatch" ->
          new EditorLexer(new WindowsBatchTokenMaker(), Style.SHELL);
      case "xml", "plist" -> new EditorLexer(new XMLTokenMaker(), Style.HTML);
      case "yaml", "yml" -> new EditorLexer(new YamlTokenMaker(), Style.YAML);
      case "diff", "patch", "udiff" -> new DiffLexer();
      case "console", "terminal", "shell_session", "shell-session" -> new ConsoleLexer();
      case "liquid", "jinja", "django", "twig" -> new TemplateLexer();
      case "erb", "eruby", "rhtml" -> new ErbLexer();
      default -> null;
    };
  }
}
