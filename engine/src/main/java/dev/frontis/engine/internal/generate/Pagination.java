package dev.frontis.engine.internal.generate;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.engine.internal.model.Settings;
import java.util.List;

/** Paginates each page that has a {@code paginate} key. */
public record Pagination(Settings settings) implements Multiplier {
  @Override
  public String name() {
    return "pagination";
  }

  @Override
  public int order() {
    return Phase.PAGINATION;
  }

  @Override
  public boolean isAskedBy(Resource resource) {
    return (resource.data().containsKey("paginate") || resource.data().containsKey("pagination"))
        && !resource.variables().containsKey("paginator")
        && new Paginator(settings, resource).isAsked();
  }

  @Override
  public List<Resource> multiply(Resource template, List<Resource> resources, Context context) {
    Paginator paginator = new Paginator(settings, template);
    List<Resource> members = paginator.members("", resources);
    paginator.check(members, context);
    return paginator.pages(template, members);
  }
}
