package dev.frontis.engine.internal.read;

import dev.frontis.api.site.Resource;
import dev.frontis.engine.internal.model.Settings;
import java.time.OffsetDateTime;

/** The reasons for which a resource is held back, in the words that {@code -v} prints. */
public final class Objections {
  public static final String DRAFT = "a draft (--drafts builds it)";
  public static final String UNPUBLISHED = "published is false";
  static final String IGNORED = "git ignores it";

  private Objections() {}

  public static boolean showsDrafts(Settings settings) {
    return settings.config().flag("show_drafts", false);
  }

  /** Returns the objection to a member of a collection that is dated after the build, or "". */
  public static String toDate(Resource resource, Settings settings) {
    OffsetDateTime date = resource.date();
    return date != null
            && settings.collectionOf(resource) != null
            && date.toEpochSecond() > settings.time().toEpochSecond()
        ? "dated " + date.toLocalDate() + ", in the future (--future builds it)"
        : "";
  }
}
