package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import java.util.List;
import java.util.Map;

/** Paginates each page that has a {@code paginate} key. */
final class Pagination extends Multiplier {
  Pagination() {
    super("pagination", Phase.PAGINATION);
  }

  @Override
  boolean isAskedBy(Resource resource) {
    return resource.data().get(Paginator.keyIn(resource)) instanceof Map<?, ?>
        && !resource.variables().containsKey("paginator");
  }

  @Override
  List<Resource> multiply(Resource template, List<Resource> resources, Context context) {
    Paginator paginator = new Paginator(template, context);
    if (!paginator.isEnabled()) {
      return List.of();
    }
    List<Resource> members = paginator.members("", resources);
    paginator.check(members);
    return paginator.pages(template, members);
  }
}
