package dev.frontis.api.plugin;

/** Where an extension came from. Immutable; no method returns null. */
public final class Origin {
  static final Origin BUILT_IN = new Origin("", "frontis", Versions.FRONTIS);
  static final Origin CODE = new Origin("code", "", "");

  private final String jar;
  private final String pluginId;
  private final String version;

  Origin(String jar, String pluginId, String version) {
    this.jar = jar;
    this.pluginId = pluginId;
    this.version = version;
  }

  /** Returns whether the extension is part of Frontis. */
  public boolean isBuiltIn() {
    return jar.isEmpty();
  }

  /**
   * Returns the JAR as it is shown to the user: folder and file name for a drop-in, such as {@code
   * plugins/org.jar}; the coordinates of one that was added from a repository; the file name of an
   * entry of the class path; "code" for one that was registered in code; or "" for a built-in.
   */
  public String jar() {
    return jar;
  }

  /**
   * Returns the manifest's {@code Plugin-Id}: "frontis" for a built-in, and "" for an entry of the
   * class path that has none.
   */
  public String pluginId() {
    return pluginId;
  }

  /** Returns the manifest's {@code Plugin-Version}, that of Frontis for a built-in, or "". */
  public String version() {
    return version;
  }

  /** Returns "built in" or the JAR. */
  @Override
  public String toString() {
    return isBuiltIn() ? "built in" : jar;
  }
}
