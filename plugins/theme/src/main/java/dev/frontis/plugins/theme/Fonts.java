package dev.frontis.plugins.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The project's fonts. Their files come from the site or from Frontis, and from no other host. */
final class Fonts {
  private static final String ROBOTO = "/META-INF/resources/webjars/roboto-fontface/0.10.0/";
  private static final List<String> FORMATS = List.of("woff2", "woff", "ttf", "otf");

  /** The words for a weight in a file's name, each before any that it holds. */
  private static final List<String> WEIGHTS =
      List.of(
          "variable=100 900",
          "wght=100 900",
          "thin=100",
          "extralight=200",
          "light=300",
          "medium=500",
          "semibold=600",
          "extrabold=800",
          "bold=700",
          "black=900");

  /** What may follow a family's name in the name of one of its files. */
  private static final String FACE =
      "(v\\d+|\\d00|latin|ext|regular|normal|italic|variable|font|webfont|wght|wdth|opsz|thin|extra"
          + "|semi|light|medium|bold|black)*+";

  private final Context context;
  private final Set<String> families = new HashSet<>();
  private final StringBuilder faces = new StringBuilder();
  private final Map<String, String> named = new HashMap<>();
  private final List<Asset> assets = new ArrayList<>();

  Fonts(Setting fonts, Context context) {
    this.context = context;
    fonts.only("text", "headings", "code");
    for (String role : List.of("text", "headings", "code")) {
      Setting font = fonts.get(role).only("family", "files", "optional");
      if (font.isSet()) {
        String family = font.orItself("family").required("family: Inter");
        if (!family.isEmpty() && families.add(family)) {
          addFaces(family, font);
        }
        named.put(role, quoted(family));
      }
    }
  }

  /** Returns the {@code @font-face} rules, for a style sheet in {@code /assets/}. */
  String faces() {
    return faces.toString();
  }

  /** Returns the declarations of the theme's variables, which fall back on the system's fonts. */
  String variables(boolean sans) {
    StringBuilder css = new StringBuilder();
    if (named.containsKey("text")) {
      css.append("  --sans: ")
          .append(named.get("text"))
          .append(", var(--system-sans, sans-serif);\n");
    }
    if (named.containsKey("code")) {
      css.append("  --mono: ")
          .append(named.get("code"))
          .append(", var(--system-mono, monospace);\n");
    }
    String headings = named.containsKey("headings") ? named.get("headings") + ", " : "";
    css.append("  --serif: ").append(headings);
    return css.append(sans ? "var(--sans);\n" : "var(--system-serif, serif);\n").toString();
  }

  /** Returns the files that Frontis itself supplies. */
  List<Asset> assets() {
    return assets;
  }

  private void addFaces(String family, Setting font) {
    // An empty list says that the reader's machine or a style sheet of the site has the font.
    if (font.get("files").value() != null) {
      for (Setting file : font.get("files").items()) {
        addFile(family, file.only("path", "weight", "style"));
      }
    } else if (family.equalsIgnoreCase("Roboto")) {
      for (String face : List.of("Regular", "RegularItalic", "Medium", "Bold")) {
        String name = "Roboto-" + face + ".woff2";
        assets.add(Asset.of("/assets/fonts/" + name, new Packed("fonts/roboto/" + name)));
        addFace(family, "/assets/fonts/" + name, weight(name), style(name));
      }
      assets.add(Asset.of("/assets/fonts/Roboto-LICENSE.txt", new Packed("LICENSE")));
    } else if (!addFound(family)
        && !Loose.flag(font.get("optional").value(), false)
        && !Loose.texts(context.config().get("acknowledge")).contains("fonts")) {
      font.report(
          Diagnostic.warning(
                  "the site has no files of the font "
                      + family
                      + ", so only readers who have installed it see it")
              .withHint(
                  "add them, with names such as fonts/"
                      + family.replace(" ", "")
                      + "-Regular.woff2; Frontis asks no other host for a font"));
    }
  }

  private void addFile(String family, Setting file) {
    Setting path = file.orItself("path");
    String name = path.required("path: fonts/Inter-Regular.woff2");
    String url = Urls.isAbsolute(name) ? "" : context.site().url(Names.normalize(name)).orElse("");
    String weight = file.get("weight").text(weight(name));
    String style = file.get("style").text(style(name));
    if (url.isEmpty() || !FORMATS.contains(Names.extension(name))) {
      path.mustBe(
          "a font file that the site publishes",
          "give the path of a WOFF2 file from the source folder; fonts come from no other host");
    } else if (!weight.matches("\\d{1,4}( \\d{1,4})?")) {
      file.get("weight").mustBe("a number, or two for a variable font", "write 700 or 100 900");
    } else if (!style.equals("normal") && !style.equals("italic")) {
      file.get("style").mustBe("normal or italic", "correct the value, or remove the key");
    } else {
      addFace(family, url.substring(context.basePath().length()), weight, style);
    }
  }

  /** Adds the site's files that are named after a family, and returns whether there are any. */
  private boolean addFound(String family) {
    Set<String> found = new HashSet<>();
    String start = letters(family);
    for (String format : FORMATS) {
      for (StaticFile file : context.site().files()) {
        String name = Names.file(file.path());
        if (name.endsWith("." + format)) {
          String stem = letters(Names.stem(name));
          if (stem.startsWith(start) && stem.substring(start.length()).matches(FACE)) {
            String face = stem.substring(start.length());
            if (found.add(weight(face) + style(face))) {
              addFace(family, file.url(), weight(face), style(face));
            }
          }
        }
      }
    }
    return !found.isEmpty();
  }

  private void addFace(String family, String url, String weight, String style) {
    faces.append("@font-face { font-family: ").append(quoted(family));
    faces.append("; font-weight: ").append(weight).append("; font-style: ").append(style);
    faces.append("; font-display: swap; src: url(");
    faces.append(quoted(".." + Escapes.urlPath(Urls.decode(url)))).append("); }\n");
  }

  private static String weight(String path) {
    String name = letters(Names.file(path));
    for (String pair : WEIGHTS) {
      if (name.contains(pair.substring(0, pair.indexOf('=')))) {
        return pair.substring(pair.indexOf('=') + 1);
      }
    }
    int zeros = name.lastIndexOf("00");
    return zeros > 0 && Character.isDigit(name.charAt(zeros - 1))
        ? name.substring(zeros - 1, zeros + 2)
        : "400";
  }

  private static String style(String path) {
    return letters(Names.file(path)).contains("italic") ? "italic" : "normal";
  }

  private static String letters(String text) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        kept.append(text.charAt(i));
      }
    }
    return kept.toString().toLowerCase(Locale.ROOT);
  }

  /** Returns a string of CSS. */
  private static String quoted(String text) {
    StringBuilder css = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        css.append('\\').append(Integer.toHexString(c)).append(' ');
      } else {
        css.append(c);
      }
    }
    return css.append('"').toString();
  }

  private record Packed(String path) implements Asset.Content {
    @Override
    public byte[] bytes(Context context) throws IOException {
      return Bundled.bytes(Fonts.class, ROBOTO + path);
    }
  }
}
