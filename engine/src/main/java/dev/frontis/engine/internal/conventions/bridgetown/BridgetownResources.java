package dev.frontis.engine.internal.conventions.bridgetown;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.conventions.common.CommonResources;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Draft;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Objections;
import java.time.OffsetDateTime;

/** Bridgetown's resources. It has no key {@code draft}, and its pages are ERB. */
final class BridgetownResources extends CommonResources {
  @Override
  public Resource make(Draft draft) {
    return make(draft, false, draft.place().collection().equals(Collection.POSTS));
  }

  @Override
  public String objection(Resource resource, Settings settings) {
    boolean published =
        Loose.flag(resource.data().get("published"), true)
            || settings.config().flag("unpublished", false);
    return published ? toDate(resource, settings) : Objections.UNPUBLISHED;
  }

  @Override
  public OffsetDateTime dateOfUndated(Settings settings) {
    return settings.time();
  }

  @Override
  public String templateEngine() {
    return "erb";
  }

  @Override
  public String markdownDialect() {
    return "kramdown";
  }

  @Override
  public Diagnostic.Severity mistakes() {
    return Diagnostic.Severity.WARNING;
  }
}
