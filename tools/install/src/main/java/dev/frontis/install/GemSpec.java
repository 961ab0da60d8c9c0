package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.text.Loose;
import dev.frontis.gemfile.internal.GemRequest;
import dev.frontis.gemfile.internal.Gemfile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/**
 * What a gem says of itself.
 *
 * @param needs the gems that it needs at run time
 * @param isNative whether it has code that must be compiled
 */
record GemSpec(List<GemRequest> needs, boolean isNative) {
  private static final int LONGEST = 8 << 20;
  private static final Pattern PART =
      Pattern.compile("^(?:dependencies|extensions):.*\\R(?:[- ].*\\R)*+", Pattern.MULTILINE);

  /** Unpacks a gem, which is a TAR of "metadata.gz" and "data.tar.gz". */
  static GemSpec unpack(Path gem, Unpacker unpacker, LoaderRegistry loaders) throws IOException {
    GemSpec spec = null;
    boolean unpacked = false;
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(new BufferedInputStream(Files.newInputStream(gem)))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.getName().equals("metadata.gz")) {
          spec = parse(new String(new GZIPInputStream(tar).readNBytes(LONGEST), UTF_8), loaders);
        } else if (entry.getName().equals("data.tar.gz")) {
          unpacker.tar(new GZIPInputStream(tar));
          unpacked = true;
        }
      }
    }
    if (spec == null || !unpacked) {
      throw new IOException("it is not a gem");
    }
    return spec;
  }

  /** Reads a gemspec that is Ruby, as a repository has it, for the names of what it needs. */
  static GemSpec ofSource(Path gemspec) throws IOException {
    return new GemSpec(Gemfile.parse(Gemfile.text(gemspec), "").gems(), false);
  }

  /** The metadata is YAML in which every map has a Ruby class for a tag. */
  static GemSpec parse(String metadata, LoaderRegistry loaders) {
    String yaml =
        PART.matcher(metadata + "\n")
            .results()
            .map(part -> part.group())
            .collect(Collectors.joining())
            .replaceAll(" !(ruby/\\S+|(?= ))", "");
    Map<String, Object> values = Loose.map(loaders.readData("metadata.yml", yaml).value());
    List<GemRequest> needs = new ArrayList<>();
    for (Object item : Loose.items(values.get("dependencies"))) {
      Map<String, Object> dependency = Loose.map(item);
      List<String> requirements = new ArrayList<>();
      for (Object pair :
          Loose.items(Loose.map(dependency.get("requirement")).get("requirements"))) {
        if (pair instanceof List<?> parts && parts.size() == 2) {
          requirements.add(parts.get(0) + " " + Loose.map(parts.get(1)).get("version"));
        }
      }
      if (!":development".equals(dependency.get("type"))) {
        needs.add(GemRequest.of(Loose.text(dependency.get("name"), ""), requirements));
      }
    }
    return new GemSpec(needs, !Loose.items(values.get("extensions")).isEmpty());
  }
}
