package dev.frontis.plugins.versions.deploy;

/** A file, a link or a folder as git stores it: its mode in octal, and the id of its object. */
record Entry(String mode, String id) {
  static final String FILE = "100644";
  static final String LINK = "120000";
  static final String FOLDER = "040000";
  private static final String SUBMODULE = "160000";

  boolean isFolder() {
    return mode.equals(FOLDER);
  }

  String type() {
    return isFolder() ? "tree" : mode.equals(SUBMODULE) ? "commit" : "blob";
  }
}
