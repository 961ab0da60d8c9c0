/** Reads front matter that stands inside a comment. */
module dev.frontis.loaders.comment {
  requires transitive dev.frontis.api;
  requires static org.jspecify;

  exports dev.frontis.loaders.comment;

  provides dev.frontis.api.FrontMatterLoader with
      dev.frontis.loaders.comment.CommentLoader;
}
