package dev.frontis.plugins.mkdocs.jinja;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;

/** A list that also has members by name, as MkDocs's {@code navigation} has its {@code pages}. */
public final class Listing extends AbstractList<Object> {
  private final List<?> items;
  final Map<String, ?> members;

  public Listing(List<?> items, Map<String, ?> members) {
    this.items = items;
    this.members = members;
  }

  @Override
  public Object get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }
}
