package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Values;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.conventions.common.CommonResources;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Objections;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.Temporal;

/** The resources of Frontis's own sites, which hold back drafts too. */
final class FrontisResources extends CommonResources {
  @Override
  public String objection(Resource resource, Settings settings) {
    boolean drafts = Objections.showsDrafts(settings);
    if (!flag(resource, "published", true, settings)
        && !settings.config().flag("unpublished", false)
        && !drafts) {
      return Objections.UNPUBLISHED;
    }
    if (flag(resource, "draft", false, settings) && !drafts) {
      return Objections.DRAFT;
    }
    String objection = toDate(resource, settings);
    return objection.isEmpty() || hasComeForItsAuthor(resource, settings) ? "" : objection;
  }

  /**
   * A site that names no zone keeps its dates in UTC, but a post of today must not wait for UTC.
   */
  private static boolean hasComeForItsAuthor(Resource resource, Settings settings) {
    OffsetDateTime date = resource.date();
    boolean zoned =
        settings.config().get("timezone") != null
            || settings.config().get("time") != null
            || resource.data().get("date") instanceof OffsetDateTime;
    return date != null
        && !zoned
        && !date.atZoneSimilarLocal(ZoneId.systemDefault())
            .toOffsetDateTime()
            .isAfter(settings.time());
  }

  /**
   * A mistyped "no" must not publish a page, so it is an error. Some sites keep a date there,
   * though.
   */
  private static boolean flag(Resource resource, String key, boolean fallback, Settings settings) {
    Object value = resource.data().get(key);
    if (value == null || value instanceof Temporal || Values.toBoolean(value) != null) {
      return Loose.flag(value, fallback);
    }
    Diagnostic error =
        Diagnostic.error("\"" + key + "\" must be true or false, not " + Loose.describe(value))
            .withHint("write true or false");
    throw new DiagnosticException(settings.at(resource, key, error));
  }
}
