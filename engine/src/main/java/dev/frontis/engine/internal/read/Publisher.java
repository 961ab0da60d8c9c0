package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Values;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.config.Collection;
import dev.frontis.engine.internal.config.Conventions;
import dev.frontis.engine.internal.config.Features;
import dev.frontis.engine.internal.config.Settings;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.Temporal;

/** Decides whether a resource is ready to be published. */
record Publisher(Settings settings) {
  static final String DRAFT = "a draft (--drafts builds it)";

  boolean showsDrafts() {
    return settings.config().flag("show_drafts", false);
  }

  /** Returns why a resource is held back, or "" if it is not. */
  String objection(Resource resource) {
    boolean ours = settings.conventions() == Conventions.FRONTIS;
    if (!flag(resource, "published", true)
        && !settings.config().flag("unpublished", false)
        && !(ours && showsDrafts())) {
      return "published is false";
    }
    if (ours && flag(resource, "draft", false) && !showsDrafts()) {
      return DRAFT;
    }
    OffsetDateTime date = resource.date();
    return date != null && isHeldUntilItsDate(resource, date)
        ? "dated " + date.toLocalDate() + ", in the future (--future builds it)"
        : "";
  }

  private boolean isHeldUntilItsDate(Resource resource, OffsetDateTime date) {
    Collection collection = settings.collectionOf(resource);
    if (collection == null
        || settings.config().flag("future", settings.features().contains(Features.GITHUB_PAGES))
        || (!settings.isJekyll() && Loose.flag(collection.metadata().get("future"), false))) {
      return false;
    }
    // Today is today where the author is, though the site's dates be in UTC for want of a zone.
    boolean floating =
        settings.config().get("timezone") == null
            && settings.config().get("time") == null
            && !(resource.data().get("date") instanceof OffsetDateTime)
            && !settings.conventions().isRuby();
    OffsetDateTime now = settings.time();
    return date.toEpochSecond() > now.toEpochSecond()
        && !(floating
            && !date.atZoneSimilarLocal(ZoneId.systemDefault()).toOffsetDateTime().isAfter(now));
  }

  /** A mistyped "no" must not publish a page; but some sites keep a date under "published". */
  private boolean flag(Resource resource, String key, boolean fallback) {
    Object value = resource.data().get(key);
    if (settings.isJekyll() && resource.data().containsKey(key)) {
      return value != null && !value.equals(false);
    }
    Boolean flag = Values.toBoolean(value);
    if (flag != null) {
      return flag;
    }
    if (value == null || value instanceof Temporal || settings.conventions().isRuby()) {
      return fallback;
    }
    Diagnostic error =
        Diagnostic.error("\"" + key + "\" must be true or false, not " + Loose.describe(value))
            .withHint("write true or false");
    throw new DiagnosticException(settings.at(resource, key, error));
  }
}
