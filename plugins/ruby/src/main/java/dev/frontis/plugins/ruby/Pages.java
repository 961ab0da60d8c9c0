package dev.frontis.plugins.ruby;

import dev.frontis.api.site.Resource;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Relates a build's resources, the maps that templates see of them, and the rows that Ruby reads.
 */
final class Pages {
  private final Session session;
  private final Map<String, Map<String, @Nullable Object>> variables = new HashMap<>();
  private final IdentityHashMap<Object, Resource> byView = new IdentityHashMap<>();
  private volatile @Nullable Set<String> read;

  Pages(Session session) {
    this.session = session;
  }

  static String address(Resource resource) {
    return resource.path() + '\n' + resource.url();
  }

  /** Notes which resources come from files, so that the others can be told from them. */
  void wereRead(List<Resource> resources) {
    read = resources.stream().map(Pages::address).collect(Collectors.toSet());
  }

  /** Returns the members of Frontis::Entry::Origin. */
  List<Object> row(Resource resource) {
    Set<String> known = read;
    boolean generated =
        known != null
            && !known.contains(address(resource))
            && (resource.collection().equals("pages")
                || resource.variables().containsKey("paginator")
                || !resource.isListed());
    return List.of(
        new Bridge.Opaque(resource),
        resource.path(),
        resource.collection(),
        resource.url(),
        resource.hasOutput(),
        generated);
  }

  List<List<Object>> rows(List<Resource> resources) {
    return resources.stream().map(this::row).toList();
  }

  Map<String, @Nullable Object> variables(Resource page) {
    return variables.computeIfAbsent(address(page), key -> session.site().variables(page));
  }

  /** Returns what templates see of a page; only its data, if it is no longer in the site. */
  Object viewOf(Resource page) {
    try {
      return Objects.requireNonNull(variables(page).get("page"));
    } catch (IllegalArgumentException e) {
      return page.data();
    }
  }

  /** Returns the resource that a template's value stands for, or null if it is no page. */
  @Nullable Resource resourceOf(Object view) {
    if (byView.isEmpty() && session.isRendering()) {
      session.site().resources().forEach(page -> byView.put(viewOf(page), page));
    }
    return byView.get(view);
  }

  /** Returns the page in hand; between pages any will do, to lend its variables. */
  Resource inHand() {
    return session.page().orElseGet(() -> session.site().resources().get(0));
  }

  Object siteView() {
    return Objects.requireNonNull(variables(inHand()).get("site"));
  }

  @SuppressWarnings("ReferenceEquality") // Comparing its entries would render every page.
  boolean isSite(Object view) {
    return session.isRendering() && view == siteView();
  }
}
