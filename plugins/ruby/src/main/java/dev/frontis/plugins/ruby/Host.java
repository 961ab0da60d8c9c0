package dev.frontis.plugins.ruby;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.text.Loose;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jruby.RubyClass;
import org.jruby.RubyModule;
import org.jruby.internal.runtime.methods.JavaMethod;
import org.jruby.runtime.ThreadContext;
import org.jruby.runtime.Visibility;
import org.jruby.runtime.builtin.IRubyObject;
import org.jspecify.annotations.Nullable;

/** Defines Frontis::Host, the module through which the Ruby layer asks about the site. */
final class Host {
  /** One of the module's functions. */
  interface Answer {
    @Nullable Object to(Request request);
  }

  /** One call from Ruby, whose arguments are converted as they are asked for. */
  record Request(Bridge ruby, List<IRubyObject> arguments, Session session) {
    @Nullable Object value(int index) {
      return ruby.toJava(arguments.get(index));
    }

    String text(int index) {
      return String.valueOf(value(index));
    }

    int number(int index) {
      return Objects.requireNonNull(Loose.whole(value(index)));
    }

    boolean flag(int index) {
      return arguments.get(index).isTrue();
    }

    Map<String, Object> map(int index) {
      return Loose.map(value(index));
    }

    <T> T held(int index, Class<T> type) {
      Object value = value(index);
      if (!type.isInstance(value)) {
        throw new IllegalArgumentException("this object is not a part of the site");
      }
      return type.cast(value);
    }

    Resource page(int index) {
      return held(index, Resource.class);
    }

    Context context() {
      return session.context();
    }

    Site site() {
      return session.site();
    }
  }

  private final Bridge ruby;
  private final Interpreter interpreter;
  private final RubyModule module;

  Host(Bridge ruby, Interpreter interpreter) {
    this.ruby = ruby;
    this.interpreter = interpreter;
    module = ruby.layer().defineModuleUnder("Host");
  }

  void define() {
    SiteAnswers.define(this);
    PageAnswers.define(this);
    TemplateAnswers.define(this);
    add(
        "date",
        given ->
            new Bridge.Opaque(
                LocalDate.of(whole(given.get(0)), whole(given.get(1)), whole(given.get(2)))));
  }

  /** Adds a function that needs a build. */
  void on(String name, Answer answer) {
    add(
        name,
        given -> {
          Session session = interpreter.session();
          if (session == null) {
            throw new IllegalStateException("this needs a site, and none is being built");
          }
          return answer.to(new Request(ruby, given, session));
        });
  }

  private void add(String name, Function<List<IRubyObject>, @Nullable Object> function) {
    RubyClass owner = module.getSingletonClass();
    owner.addMethod(
        name,
        new JavaMethod.JavaMethodN(owner, Visibility.PUBLIC, name) {
          @Override
          public IRubyObject call(
              ThreadContext context,
              IRubyObject self,
              RubyModule type,
              String called,
              IRubyObject[] arguments) {
            return answer(function, List.of(arguments));
          }
        });
  }

  /** What is wrong and names no file is raised in Ruby, which knows the line that asked. */
  private IRubyObject answer(
      Function<List<IRubyObject>, @Nullable Object> function, List<IRubyObject> arguments) {
    try {
      return ruby.toRuby(function.apply(arguments));
    } catch (DiagnosticException e) {
      if (!e.diagnostic().file().isEmpty()) {
        throw e;
      }
      return ruby.send(null, "fault", List.of(e.diagnostic().message(), e.diagnostic().hint()));
    } catch (IllegalStateException | IllegalArgumentException e) {
      return ruby.send(null, "fault", List.of(String.valueOf(e.getMessage()), ""));
    }
  }

  private static int whole(IRubyObject number) {
    return number.convertToInteger().getIntValue();
  }
}
