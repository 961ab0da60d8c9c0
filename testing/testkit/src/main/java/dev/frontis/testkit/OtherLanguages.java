package dev.frontis.testkit;

import java.util.List;

/** Files with no front matter that a site may hold, and whose first line a loader may mistake. */
final class OtherLanguages {
  /** The start of an ordinary file of a type. */
  record Sample(String type, String text) {}

  static final List<Sample> SAMPLES =
      List.of(
          new Sample("tex", "% A paper on tea\n% Run it twice\n\\documentclass{article}\n"),
          new Sample("tex", "%% A paper on tea\n\\documentclass{article}\n"),
          new Sample("m", "% Steeps the tea\nx = 1;\n"),
          new Sample("eps", "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 9 9\nshowpage\n"),
          new Sample("pdf", "%PDF-1.4\n1 0 obj\n"),
          new Sample("sh", "#!/bin/sh\necho tea\n"),
          new Sample("py", "# Steeps the tea\nprint(1)\n"),
          new Sample("c", "#include <stdio.h>\nint tea;\n"),
          new Sample("js", "// Steeps the tea\nsteep();\n"),
          new Sample("js", "/**\n * Steeps the tea.\n */\nsteep();\n"),
          new Sample("css", "/* The colours of tea */\np { color: green }\n"),
          new Sample("css", "@charset \"utf-8\";\np { color: green }\n"),
          new Sample("css", ":root {\n  --tea: green;\n}\n"),
          new Sample("sql", "-- Lists the teas\nSELECT 1;\n"),
          new Sample("el", ";; Steeps the tea\n(steep)\n"),
          new Sample("bat", "@echo off\necho tea\n"),
          new Sample("bib", "@book{tea,\n  title = {Tea}\n}\n"),
          new Sample("ini", "[tea]\nminutes = 3\n"),
          new Sample("svg", "<?xml version=\"1.0\"?>\n<svg/>\n"),
          new Sample("svg", "<!-- A teapot -->\n<svg/>\n"),
          new Sample("txt", "User-agent: *\nDisallow: /drafts/\n"));

  private OtherLanguages() {}
}
