package dev.frontis.plugins.ruby;

import dev.frontis.api.text.Loose;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jruby.runtime.builtin.IRubyObject;
import org.jspecify.annotations.Nullable;

/** A Ruby object with a {@code to_liquid} that gives itself, as the map that Liquid reads. */
final class RubyDrop extends AbstractMap<String, @Nullable Object> {
  private final IRubyObject object;
  private final Session session;

  RubyDrop(IRubyObject object, Session session) {
    this.object = object;
    this.session = session;
  }

  IRubyObject object() {
    return object;
  }

  @Override
  public @Nullable Object get(Object key) {
    return session.run(ruby -> ruby.toLiquid(ruby.help("drop_get", object, key)));
  }

  @Override
  public boolean containsKey(Object key) {
    return session.run(ruby -> ruby.help("drop_has", object, key).isTrue());
  }

  @Override
  public boolean isEmpty() {
    return false;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    for (String key :
        session.run(ruby -> Loose.texts(ruby.toJava(ruby.help("drop_keys", object))))) {
      all.put(key, get(key));
    }
    return all.entrySet();
  }
}
