package dev.frontis.plugins.ruby;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.Values;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Dates;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jruby.Ruby;
import org.jruby.RubyArray;
import org.jruby.RubyBignum;
import org.jruby.RubyBoolean;
import org.jruby.RubyClass;
import org.jruby.RubyFixnum;
import org.jruby.RubyFloat;
import org.jruby.RubyHash;
import org.jruby.RubyModule;
import org.jruby.RubyObject;
import org.jruby.RubyString;
import org.jruby.RubySymbol;
import org.jruby.RubyTime;
import org.jruby.runtime.Helpers;
import org.jruby.runtime.builtin.IRubyObject;
import org.jspecify.annotations.Nullable;

/** Carries calls and values between Java and Ruby. Use it only while holding the runtime. */
final class Bridge {
  /** A Java object that Ruby only holds and hands back. */
  record Opaque(Object value) {}

  private static final int DEEPEST = 200;

  private final Ruby runtime;
  private final Interpreter interpreter;
  private final RubyModule layer;
  private final RubyModule values;
  private final RubyClass handle;

  Bridge(Ruby runtime, Interpreter interpreter) {
    this.runtime = runtime;
    this.interpreter = interpreter;
    layer = runtime.defineModule("Frontis");
    values = layer.defineModuleUnder("Values");
    handle = layer.defineClassUnder("Handle", runtime.getObject(), RubyObject::new);
  }

  /** Returns a converted value that the layer gives as an array; an empty list for nil. */
  static List<?> list(@Nullable Object value) {
    return value instanceof List<?> items ? items : List.of();
  }

  Ruby runtime() {
    return runtime;
  }

  RubyModule layer() {
    return layer;
  }

  /** Calls a method of {@code receiver}, or of the module Frontis if that is null. */
  IRubyObject send(@Nullable IRubyObject receiver, String method, List<?> arguments) {
    IRubyObject[] given = new IRubyObject[arguments.size()];
    for (int i = 0; i < given.length; i++) {
      given[i] = toRuby(arguments.get(i));
    }
    return Helpers.invoke(
        runtime.getCurrentContext(), receiver == null ? layer : receiver, method, given);
  }

  /** Calls a method of Frontis::Values. */
  IRubyObject help(String method, Object... arguments) {
    return send(values, method, Arrays.asList(arguments));
  }

  IRubyObject toRuby(@Nullable Object value) {
    if (value == null) {
      return runtime.getNil();
    } else if (value instanceof IRubyObject own) {
      return own;
    } else if (value instanceof String text) {
      return RubyString.newUnicodeString(runtime, text);
    } else if (value instanceof Boolean flag) {
      return runtime.newBoolean(flag);
    } else if (value instanceof Number number) {
      return number(number);
    } else if (value instanceof RubyDrop drop) {
      return drop.object();
    } else if (value instanceof Map<?, ?> map) {
      return map(map);
    } else if (value instanceof Collection<?> items) {
      RubyArray<?> array = runtime.newArray(items.size());
      items.forEach(item -> array.append(toRuby(item)));
      return array;
    } else if (value instanceof Resource page) {
      return help("page", page.path(), page.url());
    } else if (value instanceof Opaque opaque) {
      RubyObject held = new RubyObject(runtime, handle);
      held.dataWrapStruct(opaque.value());
      return held;
    }
    return dateOrText(value);
  }

  private IRubyObject number(Number number) {
    if (number instanceof BigInteger big) {
      return RubyBignum.bignorm(runtime, big);
    }
    return number instanceof Long || number instanceof Integer
        ? runtime.newFixnum(number.longValue())
        : runtime.newFloat(number.doubleValue());
  }

  private IRubyObject dateOrText(Object value) {
    if (value instanceof LocalDate day) {
      return help("date", day.getYear(), day.getMonthValue(), day.getDayOfMonth());
    }
    Session session = interpreter.session();
    OffsetDateTime time =
        value instanceof ZonedDateTime zoned
            ? zoned.toOffsetDateTime()
            : Dates.of(value, session == null ? ZoneOffset.UTC : session.site().zone());
    return time == null
        ? toRuby(value.toString())
        : help("time", time.toEpochSecond(), time.getNano(), time.getOffset().getTotalSeconds());
  }

  private IRubyObject map(Map<?, ?> map) {
    Session session = interpreter.session();
    boolean stored = map instanceof FrontMatter || map.getClass().getName().startsWith("java.");
    if (!stored && session != null) {
      // Any other map is one of the engine's, which works out its keys and may lead back to itself.
      Resource page = session.pages().resourceOf(map);
      if (page != null) {
        return toRuby(page);
      }
      return session.pages().isSite(map) ? help("site") : help("view", new Opaque(map));
    }
    RubyHash hash = (RubyHash) help("new_hash");
    map.forEach((key, item) -> hash.fastASet(key(String.valueOf(key)), toRuby(item)));
    return hash;
  }

  private IRubyObject key(String name) {
    IRubyObject key = toRuby(name);
    key.setFrozen(true);
    return key;
  }

  /** Returns a value in which each page is a {@link Resource}. */
  @Nullable Object toJava(IRubyObject value) {
    return toJava(value, page -> page, 0);
  }

  /** Returns a value as Liquid takes it, in which each page is what a template sees. */
  @Nullable Object toLiquid(IRubyObject value) {
    return toJava(value, Objects.requireNonNull(interpreter.session()).pages()::viewOf, 0);
  }

  private @Nullable Object toJava(IRubyObject value, Function<Resource, Object> page, int depth) {
    if (depth > DEEPEST) {
      throw runtime.newArgumentError("this value holds itself, so Frontis cannot take it");
    } else if (value.isNil()) {
      return null;
    } else if (value instanceof RubyString text) {
      // Text from a file or a program may be marked as binary, and is then taken for UTF-8.
      return text.getEncoding().isSingleByte()
          ? new String(text.getBytes(), UTF_8)
          : text.decodeString();
    } else if (value instanceof RubySymbol symbol) {
      return symbol.asString().decodeString();
    } else if (value instanceof RubyBoolean) {
      return value.isTrue();
    } else if (value instanceof RubyFixnum number) {
      return number.getLongValue();
    } else if (value instanceof RubyBignum number) {
      return number.getValue();
    } else if (value instanceof RubyFloat number) {
      return Values.normalize(number.getDoubleValue());
    } else if (value instanceof RubyTime time) {
      return time.toOffsetDateTime();
    } else if (value instanceof RubyArray<?> array) {
      List<@Nullable Object> items = new ArrayList<>(array.size());
      for (IRubyObject item : array.toJavaArray()) {
        items.add(toJava(item, page, depth + 1));
      }
      return items;
    } else if (value instanceof RubyHash hash) {
      Map<String, @Nullable Object> entries = new LinkedHashMap<>();
      for (IRubyObject key : hash.keys().toJavaArray()) {
        entries.put(key.asString().decodeString(), toJava(hash.fastARef(key), page, depth + 1));
      }
      return entries;
    } else if (handle.isInstance(value)) {
      Object held = value.dataGetStruct();
      return held instanceof Resource resource ? page.apply(resource) : held;
    }
    return other(value, page, depth);
  }

  @SuppressWarnings("ReferenceEquality") // A drop is the object that stands for itself.
  private @Nullable Object other(IRubyObject value, Function<Resource, Object> page, int depth) {
    IRubyObject simpler = help("simplify", value);
    return simpler == value
        ? new RubyDrop(value, Objects.requireNonNull(interpreter.session()))
        : toJava(simpler, page, depth + 1);
  }
}
