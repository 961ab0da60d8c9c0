package dev.frontis.engine.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Escapes;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.pipeline.SourceLines;
import dev.frontis.engine.internal.plan.Routes.Route;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Answers requests for the site's own files. */
record SiteHandler(LiveSite site) {
  void answer(Reply reply) throws IOException, InterruptedException {
    String path = reply.request().path();
    Edition edition = site.current();
    Route route = edition.routes().find(path);
    if (route != null && route.needsSlash()) {
      reply.redirect(Escapes.urlPath(path) + "/" + reply.request().query());
    } else if (route == null && path.equals("/") && !edition.basePath().isEmpty()) {
      reply.redirect(edition.basePath() + "/");
    } else if (route == null || !send(200, route.output(), edition, reply)) {
      notFound(path, edition, reply);
    }
  }

  private void notFound(String path, Edition edition, Reply reply) throws IOException {
    Output own = edition.routes().notFoundPage(path);
    if (!edition.errors().isEmpty()) {
      // The page may be missing only because its file is broken.
      failure(edition, reply);
    } else if (own == null || !send(404, own, edition, reply)) {
      String body = "<h1>Not found</h1><p>The site has nothing at " + Escapes.html(path) + ".</p>";
      html(404, document("Not found", body), edition, reply);
    }
  }

  /** Returns false, having sent nothing, if the output's file has gone. */
  private boolean send(int status, Output output, Edition edition, Reply reply) throws IOException {
    if (output instanceof Output.Rendered page) {
      try {
        byte[] bytes = site.render(page);
        body(status, output, new ByteArrayInputStream(bytes), bytes.length, edition, reply);
      } catch (DiagnosticException e) {
        failure(edition.withErrorsFirst(SourceLines.add(e.diagnostics(), null)), reply);
      }
      return true;
    }
    try (SeekableByteChannel file = open(((Output.Copied) output).file())) {
      if (file != null) {
        body(status, output, Channels.newInputStream(file), file.size(), edition, reply);
      }
      return file != null;
    }
  }

  private static void body(
      int status, Output output, InputStream in, long size, Edition edition, Reply reply)
      throws IOException {
    String type = MediaTypes.of(output.path());
    if (type.equals(MediaTypes.HTML)) {
      html(status, in.readAllBytes(), edition, reply);
    } else {
      reply.stream(status, type, in, size);
    }
  }

  private static void failure(Edition edition, Reply reply) throws IOException {
    html(500, document("The site does not build", ""), edition, reply);
  }

  private static void html(int status, byte[] page, Edition edition, Reply reply)
      throws IOException {
    reply.header("Frontis-Page", Decoration.fingerprint(page));
    boolean plain = status == 200 && isForScript(reply.request());
    String overlay = Overlay.of(edition.errors());
    reply.bytes(
        status, MediaTypes.HTML, plain ? page : Decoration.add(page, edition.version(), overlay));
  }

  /** HTML that a script fetches is data, or a part of a page that has the reload script already. */
  private static boolean isForScript(Request request) {
    return "empty".equals(request.header("Sec-Fetch-Dest"))
        && !"navigate".equals(request.header("Sec-Fetch-Mode"));
  }

  private static byte[] document(String title, String body) {
    return ("<!doctype html><html lang=\"en\"><head><title>"
            + title
            + "</title></head><body>"
            + body)
        .getBytes(UTF_8);
  }

  /** The path was real when the site was read; a link put in its way since is not followed. */
  private static @Nullable SeekableByteChannel open(Path file) {
    try {
      boolean same = file.toRealPath().equals(file) && Files.isRegularFile(file);
      return same ? Files.newByteChannel(file, LinkOption.NOFOLLOW_LINKS) : null;
    } catch (IOException e) {
      return null;
    }
  }
}
