package dev.frontis.plugins.sass;

import com.sass_lang.embedded_protocol.InboundMessage.CompileRequest;
import com.sass_lang.embedded_protocol.InboundMessage.CompileRequest.StringInput;
import com.sass_lang.embedded_protocol.InboundMessage.ImportResponse.ImportSuccess;
import com.sass_lang.embedded_protocol.LogEventType;
import com.sass_lang.embedded_protocol.OutboundMessage.CompileResponse.CompileFailure;
import com.sass_lang.embedded_protocol.OutboundMessage.LogEventOrBuilder;
import com.sass_lang.embedded_protocol.OutputStyle;
import com.sass_lang.embedded_protocol.SourceSpan;
import com.sass_lang.embedded_protocol.Syntax;
import de.larsgrefer.sass.embedded.CompileSuccess;
import de.larsgrefer.sass.embedded.SassCompilationFailedException;
import de.larsgrefer.sass.embedded.SassCompiler;
import de.larsgrefer.sass.embedded.connection.ProcessConnection;
import de.larsgrefer.sass.embedded.importer.CustomImporter;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One exchange with the built-in compiler. No other class loads the classes of its protocol. */
final class Compilation extends CustomImporter {
  private static final Pattern FRAME = Pattern.compile("^(\\S+) (\\d+):(\\d+) ");

  private final Sheet sheet;
  private final Imports imports;
  private final String entry;
  private final List<Run.Note> notes = new ArrayList<>();
  private @Nullable Diagnostic refusal;

  Compilation(Sheet sheet, Imports imports) {
    this.sheet = sheet;
    this.imports = imports;
    entry = imports.url(new Place(false, sheet.path()));
  }

  Run run(Process process) throws IOException {
    SassCompiler compiler = new SassCompiler(new ProcessConnection(process));
    compiler.registerImporter(this);
    compiler.setLoggingHandler(this::log);
    compiler.setGenerateSourceMaps(true);
    compiler.setEmitCharset(true);
    compiler.setAlertAscii(true);
    compiler.setVerbose(sheet.settings().verbose());
    StringInput input =
        StringInput.newBuilder()
            .setSource(sheet.text())
            .setSyntax(syntax(sheet.path()))
            .setUrl(entry)
            .setImporter(CompileRequest.Importer.newBuilder().setImporterId(getId()))
            .build();
    boolean compressed = sheet.settings().style().equals("compressed");
    try {
      return result(
          compiler.compileString(
              input, compressed ? OutputStyle.COMPRESSED : OutputStyle.EXPANDED));
    } catch (SassCompilationFailedException e) {
      throw new DiagnosticException(explain(e.getCompileFailure()), e);
    }
  }

  /** The map's sources are URLs and its mappings are Base64, so neither holds a quote. */
  private Run result(CompileSuccess success) {
    String map = success.getSourceMap();
    List<String> sources = new ArrayList<>();
    String[] pieces = between(map, "\"sources\":[", "\"names\"").split("\"", -1);
    for (int i = 1; i < pieces.length; i += 2) {
      sources.add(key(pieces[i]));
    }
    List<String> sought = imports.sought();
    return new Run(
        success.getCss(),
        between(map, "\"mappings\":\"", "\""),
        sources,
        notes,
        sought,
        imports.state(sought));
  }

  private static String between(String text, String start, String end) {
    int from = text.indexOf(start) + start.length();
    return text.substring(from, text.indexOf(end, from));
  }

  @Override
  public @Nullable String canonicalize(String url, boolean fromImport) {
    try {
      Place found = imports.find(url, fromImport);
      return found == null ? null : imports.url(found);
    } catch (DiagnosticException e) {
      // The library would turn it into a stack trace, but the compiler's answer gives its line.
      refusal = e.diagnostic();
      throw e;
    }
  }

  @Override
  public ImportSuccess handleImport(String url) {
    return ImportSuccess.newBuilder()
        .setContents(imports.text(Objects.requireNonNull(imports.placeOf(url))))
        .setSyntax(syntax(url))
        .setSourceMapUrl(url)
        .build();
  }

  private static Syntax syntax(String path) {
    return switch (Names.extension(path)) {
      case "sass" -> Syntax.INDENTED;
      case "css" -> Syntax.CSS;
      default -> Syntax.SCSS;
    };
  }

  private void log(LogEventOrBuilder event) {
    // The compiler's count of the notices that it left out comes as a plain warning.
    boolean deprecation =
        event.getType() == LogEventType.DEPRECATION_WARNING
            || event.getMessage().contains("repetitive deprecation warnings omitted");
    if (deprecation && !sheet.settings().verbose()) {
      return;
    }
    String message = "Sass: " + oneLine(event.getMessage());
    Matcher frame = FRAME.matcher(event.getStackTrace());
    if (event.hasSpan() || !frame.find()) {
      notes.add(note(message, event.getSpan()));
    } else {
      int line = Integer.parseInt(frame.group(2));
      notes.add(new Run.Note(message, key(frame.group(1)), line, Integer.parseInt(frame.group(3))));
    }
  }

  private Diagnostic explain(CompileFailure failure) {
    if (refusal != null && !refusal.file().isEmpty()) {
      return refusal;
    }
    String cause = oneLine(failure.getMessage());
    Diagnostic error = refusal != null ? refusal : Diagnostic.error("Sass: " + cause);
    if (cause.startsWith("Can't find stylesheet")) {
      error =
          imports.leftSite()
              ? Place.outside(failure.getSpan().getText()).diagnostic()
              : error.withHint(
                  "it is sought beside this file, in "
                      + String.join(", ", sheet.settings().folders())
                      + " and in the theme; a file with front matter cannot be imported");
    } else if (cause.startsWith("compound selectors may no longer be extended")) {
      error = error.withHint("change it so, or install sassc and set \"sass.compiler: sassc\"");
    } else if (refusal == null) {
      error = Causes.withCure(error, cause, sheet);
    }
    return imports.place(error, note(cause, failure.getSpan()));
  }

  private static String oneLine(String message) {
    return message.strip().replaceAll("\\s*\n\\s*", " ");
  }

  private Run.Note note(String message, SourceSpan span) {
    return span.hasStart()
        ? new Run.Note(
            message,
            key(span.getUrl()),
            span.getStart().getLine() + 1,
            span.getStart().getColumn() + 1)
        : new Run.Note(message, "", 0, 0);
  }

  private String key(String url) {
    Place place = imports.placeOf(url);
    return place == null || place.path().equals(sheet.path()) ? "" : place.key();
  }
}
