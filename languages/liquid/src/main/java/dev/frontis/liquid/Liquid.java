package dev.frontis.liquid;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Liquid parser with its filters, tags and limits. Immutable and thread-safe.
 *
 * <pre>{@code
 * Template template = Liquid.builder().build().parse("Hello, {{ name | upcase }}!");
 * String text = template.render(Map.of("name", "world"));
 * }</pre>
 *
 * <p>Throughout this package nothing is null unless it is marked {@link Nullable}, apart from the
 * values in lists and maps.
 */
public final class Liquid {
  /** What happens to markup that the grammar does not allow, such as {@code {{ a b }}}. */
  public enum Syntax {
    /** It is read as Ruby's Liquid reads it. */
    LAX,
    /** As {@link #LAX}, with a warning. The default, as in Jekyll. */
    WARN,
    /** It is an error. */
    STRICT
  }

  /** Which behaviour to follow where versions of the language differ. */
  public enum Dialect {
    /** The current language. The default. */
    STANDARD,
    /** Liquid 5.4 as Jekyll 4.3 runs it: nothing equals {@code blank}, among other things. */
    JEKYLL
  }

  final Map<String, Filter> filters;
  final Map<String, Tag> tags;
  final @Nullable Partials partials;
  final Syntax syntax;
  final boolean jekyll;
  final boolean strictVariables;
  final boolean strictFilters;
  final boolean ignoreUnknownTags;
  final ZoneId zone;
  final @Nullable Instant now;
  final int maxDepth;
  final long maxIterations;
  final int maxOutput;

  private Liquid(Builder builder) {
    jekyll = builder.dialect == Dialect.JEKYLL;
    filters = StandardFilters.byName(jekyll);
    filters.putAll(builder.filters);
    tags = new HashMap<>(builder.tags);
    partials = builder.partials;
    syntax = builder.syntax;
    strictVariables = builder.strictVariables;
    strictFilters = builder.strictFilters;
    ignoreUnknownTags = builder.ignoreUnknownTags;
    zone = builder.zone;
    now = builder.now;
    maxDepth = builder.maxDepth;
    maxIterations = builder.maxIterations;
    maxOutput = builder.maxOutput;
  }

  /** Returns whether templates can call a filter of this name. */
  public boolean hasFilter(String name) {
    return filters.containsKey(name);
  }

  /** Returns a builder that has the standard tags and filters. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Parses a template, which errors will call {@code template}.
   *
   * @throws LiquidException at the first syntax error
   */
  public Template parse(String source) {
    return parse(source, "template", 1);
  }

  /**
   * Parses a template that is all or the rest of a file.
   *
   * @param name what errors call the template
   * @param firstLine the line of the file on which {@code source} starts, from 1
   * @throws LiquidException at the first syntax error
   */
  public Template parse(String source, String name, int firstLine) {
    return new Parser(this, new Source(source, name, firstLine)).template();
  }

  /**
   * As {@link #parse(String, String, int)}, for a template that shows samples of code.
   *
   * @throws LiquidException at the first syntax error that is not left as text of a sample
   */
  public Template parse(String source, String name, int firstLine, Samples samples) {
    return SampleParser.parse(this, new Source(source, name, firstLine), samples);
  }

  /** Gathers the settings of a {@link Liquid}. Not thread-safe. */
  public static final class Builder {
    private final Map<String, Filter> filters = new HashMap<>();
    private final Map<String, Tag> tags = new HashMap<>();
    private @Nullable Partials partials;
    private Syntax syntax = Syntax.WARN;
    private Dialect dialect = Dialect.STANDARD;
    private boolean strictVariables;
    private boolean strictFilters;
    private boolean ignoreUnknownTags;
    private ZoneId zone = ZoneOffset.UTC;
    private @Nullable Instant now;
    private int maxDepth = 100;
    private long maxIterations = 50_000_000;
    private int maxOutput = 200_000_000;

    private Builder() {}

    /** Adds a filter, in place of a standard or earlier one of that name. */
    public Builder filter(String name, Filter filter) {
      filters.put(Objects.requireNonNull(name), Objects.requireNonNull(filter));
      return this;
    }

    /** Adds a tag or a block tag, in place of a standard or earlier one of that name. */
    public Builder tag(String name, Tag tag) {
      tags.put(Objects.requireNonNull(name), Objects.requireNonNull(tag));
      return this;
    }

    /** Sets where {@code render} and {@code include} find templates. By default there are none. */
    public Builder partials(Partials partials) {
      this.partials = Objects.requireNonNull(partials);
      return this;
    }

    /** Sets how sloppy markup is treated. */
    public Builder syntax(Syntax syntax) {
      this.syntax = Objects.requireNonNull(syntax);
      return this;
    }

    /** Sets the version of the language. */
    public Builder dialect(Dialect dialect) {
      this.dialect = Objects.requireNonNull(dialect);
      return this;
    }

    /**
     * Makes an undefined variable or key an error instead of nil. Asking whether one is there stays
     * allowed: as the whole of a test, compared with {@code nil}, {@code empty} or {@code blank},
     * or as the input of {@code default}.
     */
    public Builder strictVariables(boolean strict) {
      strictVariables = strict;
      return this;
    }

    /** Makes an unknown filter an error. By default it passes its input on, with a warning. */
    public Builder strictFilters(boolean strict) {
      strictFilters = strict;
      return this;
    }

    /**
     * Makes an unknown tag a warning instead of an error. The tag and its end tag render nothing;
     * what lies between them is rendered.
     */
    public Builder ignoreUnknownTags(boolean ignore) {
      ignoreUnknownTags = ignore;
      return this;
    }

    /** Sets the zone of "now", of timestamps and of times without an offset. The default is UTC. */
    public Builder zone(ZoneId zone) {
      this.zone = Objects.requireNonNull(zone);
      return this;
    }

    /** Fixes the time that "now" and "today" stand for. By default they read the clock. */
    public Builder now(Instant now) {
      this.now = Objects.requireNonNull(now);
      return this;
    }

    /** Limits how deep blocks, brackets and partials may each nest. The default is 100. */
    public Builder maxDepth(int depth) {
      positive(depth);
      maxDepth = depth;
      return this;
    }

    /** Limits the loop turns and partials of one render, in all. The default is 50 million. */
    public Builder maxIterations(long iterations) {
      positive(iterations);
      maxIterations = iterations;
      return this;
    }

    /** Limits the characters in the output or in one value. The default is 200 million. */
    public Builder maxOutput(int characters) {
      positive(characters);
      maxOutput = characters;
      return this;
    }

    /** Returns a parser that later changes to this builder do not affect. */
    public Liquid build() {
      return new Liquid(this);
    }

    private static void positive(long limit) {
      if (limit < 1) {
        throw new IllegalArgumentException("A limit must be at least 1, not " + limit);
      }
    }
  }
}
