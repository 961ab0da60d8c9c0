package dev.frontis.plugins.docs.pymdown;

/** The element around an icon, which takes the attributes that the author gave. */
public final class IconTag {
  private IconTag() {}

  /** An icon without a title is hidden from those who cannot see it. */
  public static String around(String drawing, String attributes) {
    Tag tag = new Tag("span").with("class", "twemoji").read(attributes);
    boolean titled = !tag.get("title").isEmpty();
    tag.with(titled ? "role" : "aria-hidden", titled ? "img" : "true");
    return tag.with("data-docs", "").open() + drawing + tag.close();
  }
}
