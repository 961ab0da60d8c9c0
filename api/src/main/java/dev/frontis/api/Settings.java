package dev.frontis.api;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a registry was built with, and so what its loaders see through a {@link Source}. */
record Settings(
    List<FrontMatterLoader> claimers,
    @Nullable Charset encoding,
    boolean yaml11,
    Map<String, List<CommentSyntax>> comments) {
  static final Settings NONE = new Settings(List.of(), null, false, Map.of());

  Settings withComment(String extension, CommentSyntax syntax) {
    return new Settings(claimers, encoding, yaml11, Map.of(extension, List.of(syntax)));
  }
}
