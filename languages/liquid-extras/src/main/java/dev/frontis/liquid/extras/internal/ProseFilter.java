package dev.frontis.liquid.extras.internal;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Slugs;
import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Drop;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Values;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Filters that convert, escape and measure text. */
enum ProseFilter implements SiteFilter {
  MARKDOWNIFY(0),
  SMARTIFY(0),

  SLUGIFY(1),
  XML_ESCAPE(0),
  NORMALIZE_WHITESPACE(0),
  NUMBER_OF_WORDS(1),
  ARRAY_TO_SENTENCE_STRING(1),
  JSONIFY(0),
  INSPECT(0),
  TO_INTEGER(0);

  private final int mostArguments;

  ProseFilter(int mostArguments) {
    this.mostArguments = mostArguments;
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, Arguments arguments, Context context, Shared shared) {
    arguments.expect(0, mostArguments);
    FilterSite site = shared.site();
    return switch (this) {
      case MARKDOWNIFY -> site.markdownify(Values.toText(input));
      case SMARTIFY -> site.smartify(Values.toText(input));

      case SLUGIFY ->
          input == null ? null : Slugs.slugify(Values.toText(input), mode(arguments, site), false);
      case XML_ESCAPE -> xml(Values.toText(input));
      case NORMALIZE_WHITESPACE -> Words.normalize(Values.toText(input));
      case NUMBER_OF_WORDS -> Words.count(Values.toText(input), arguments.text(0));
      case ARRAY_TO_SENTENCE_STRING -> sentence(input, arguments.text(0, "and"));
      case JSONIFY -> new Jsonify(context, shared.style().rubyJson(), false).toJson(input);
      case INSPECT ->
          xml(
              input instanceof Drop && input instanceof Map
                  ? new Jsonify(context, true, true).toJson(input)
                  : Values.inspect(input));
      case TO_INTEGER -> integer(input, context);
    };
  }

  private static String mode(Arguments arguments, FilterSite site) {
    return arguments.get(0) != null ? arguments.text(0) : site.slugMode();
  }

  private static String xml(String text) {
    return Escapes.xml(text).replace("&#39;", "&apos;");
  }

  private static String sentence(@Nullable Object input, String connector) {
    if (!(input instanceof List<?> items)) {
      return Values.toText(input);
    }
    Values.checkSize(items.size());
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        out.append(items.size() > 2 ? ", " : " ");
        out.append(i == items.size() - 1 ? connector + " " : "");
      }
      out.append(Values.toText(items.get(i)));
    }
    return out.toString();
  }

  private static Object integer(@Nullable Object input, Context context) {
    if (input instanceof Boolean flag) {
      return flag ? 1L : 0L;
    }
    ZonedDateTime time = input instanceof Temporal ? Values.toTime(input, context.now()) : null;
    if (time != null) {
      return time.toEpochSecond();
    }
    Number number = Values.toNumber(input);
    if (number instanceof Double || input instanceof List || input instanceof Map) {
      throw new LiquidException("the filter 'to_integer' needs a finite number, text or a boolean");
    }
    return number instanceof BigDecimal decimal ? Values.toNumber(decimal.toBigInteger()) : number;
  }
}
