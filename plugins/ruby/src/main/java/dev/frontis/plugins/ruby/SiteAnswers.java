package dev.frontis.plugins.ruby;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Document;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Slugs;
import dev.frontis.api.text.Urls;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What Ruby may ask about the site as a whole: its settings, its folders and its files. */
final class SiteAnswers {
  private SiteAnswers() {}

  static void define(Host host) {
    host.on("config", it -> it.context().config());
    host.on("data", it -> it.context().data());
    host.on("environment", it -> it.context().environment());
    host.on("features", it -> it.context().features());
    host.on("folder", it -> Names.of(it.context().siteFolder()));
    host.on("source_folder", it -> Names.of(it.context().source()));
    host.on("destination", it -> Names.of(it.context().destination()));
    host.on("gems", SiteAnswers::gems);
    host.on(
        "zone", it -> it.site().zone() instanceof ZoneOffset ? "UTC" : it.site().zone().getId());
    host.on("time", it -> it.site().time());
    host.on("collections", it -> it.site().collections());
    host.on("layouts", it -> it.site().layouts());
    host.on("files", it -> it.site().files().stream().map(SiteAnswers::row).toList());
    host.on("url_of", it -> it.site().url(it.text(0)).orElse(null));
    host.on("list", it -> it.context().list(it.text(0)).stream().map(SiteFile::path).toList());
    host.on("read", SiteAnswers::read);
    host.on("parse", SiteAnswers::parse);
    host.on("markdown", it -> it.site().markdown(it.text(0)));
    host.on("markdown?", it -> it.site().isMarkdown(it.text(0)));
    host.on("output_suffix", it -> it.site().outputSuffix(it.text(0)));
    host.on("slugify", it -> Slugs.slugify(it.text(0), it.text(1), it.flag(2)));
    host.on("encode", it -> Urls.encodeKeepingEscapes(it.text(0)));
    host.on("decode", it -> Urls.decode(it.text(0)));
    host.on("bytes", it -> new Bridge.Opaque(it.arguments().get(0).asString().getBytes()));
    host.on("warn", SiteAnswers::warn);
  }

  private static Map<String, String> gems(Host.Request it) {
    Map<String, String> folders = new TreeMap<>();
    it.context().gems().forEach((name, folder) -> folders.put(name, Names.of(folder)));
    return folders;
  }

  private static List<Object> row(StaticFile file) {
    return List.of(file.path(), file.url(), file.data());
  }

  private static @Nullable List<String> read(Host.Request it) {
    return it.context()
        .read(it.text(0))
        .map(file -> List.of(file.text(), file.shown()))
        .orElse(null);
  }

  private static List<Object> parse(Host.Request it) {
    Document document = it.context().loaders().read(it.text(0), it.text(1));
    return List.of(document.frontMatter(), document.content());
  }

  private static boolean warn(Host.Request it) {
    Diagnostic warning = Diagnostic.warning(it.text(0)).withHint(it.text(1));
    List<?> frames = Bridge.list(it.value(2));
    it.context().report(Faults.placed(warning, frames.stream().limit(1).toList(), it.session()));
    return true;
  }
}
