package dev.frontis.api;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a registry was built with, and so what its loaders see through a {@link Source}. */
record Settings(
    List<FrontMatterLoader> claimers,
    @Nullable Charset encoding,
    boolean yaml11,
    Map<String, List<CommentSyntax>> comments,
    boolean back) {
  static final Settings NONE = new Settings(List.of(), null, false, Map.of(), false);

  Settings withComment(String extension, CommentSyntax syntax) {
    return new Settings(claimers, encoding, yaml11, Map.of(extension, List.of(syntax)), back);
  }

  Settings without(FrontMatterLoader wrapper) {
    List<FrontMatterLoader> others = new ArrayList<>(claimers);
    others.remove(wrapper);
    return new Settings(others, encoding, yaml11, comments, back);
  }

  Settings forBackMatter() {
    return new Settings(claimers, encoding, yaml11, comments, true);
  }
}
