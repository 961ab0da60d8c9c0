package dev.frontis.engine.internal.model;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Placeholders;
import java.time.DayOfWeek;
import java.time.OffsetDateTime;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives resources their URLs, by the rules of one kind of site. */
public abstract class Permalinks {
  /** What the site's extensions add to a URL. */
  public interface Plugged {
    /** Returns the extension, with its dot, of what a source file becomes. */
    String outputSuffix(String path);

    /** Returns the value of a plugin's placeholder, or null if no plugin has one of that name. */
    @Nullable String placeholder(String name, Resource resource);
  }

  protected final Settings settings;
  protected final Plugged extensions;

  protected Permalinks(Settings settings, Plugged extensions) {
    this.settings = settings;
    this.extensions = extensions;
  }

  /** Returns the URL of a static file that lies in no collection. */
  public String looseUrl(String path) {
    return "/" + Escapes.urlPath(path);
  }

  /** Returns the folder whose static files go where this resource goes, or null. */
  public @Nullable String folderOwnedBy(Resource resource) {
    return null;
  }

  /** Returns the front matter keys that may be placeholders in the permalink of a resource. */
  protected Set<String> keysOf(Resource resource) {
    return Set.of();
  }

  /** Returns the URL of a resource whose collection lies in {@code folder}. */
  public abstract String url(Resource resource, String folder);

  /** Returns the URL of a static file in the folder of a collection. */
  public abstract String staticUrl(String path, Place place);

  /** Returns what a placeholder stands for, not yet encoded, or null if it is not known. */
  protected abstract @Nullable String value(String name, Resource resource, String folder);

  /** Returns the permalink in the front matter, or {@code fallback}. */
  protected static String own(Resource resource, String fallback) {
    String permalink = Loose.text(resource.data().get("permalink"), "");
    return permalink.isEmpty() ? fallback : permalink;
  }

  protected final String expand(String template, Resource resource, String folder) {
    return Placeholders.expand(
        template,
        keysOf(resource),
        name -> {
          String plugged = extensions.placeholder(name, resource);
          String value = plugged != null ? plugged : value(name, resource, folder);
          return value == null ? null : Escapes.urlPath(value);
        });
  }

  /** {@code others} ends the hint's list of the placeholders that there are. */
  protected final DiagnosticException unknown(String name, Resource resource, String others) {
    Diagnostic error =
        Diagnostic.error("the permalink has an unknown placeholder, :" + name)
            .withHint(
                "use :path, :name, :slug, :title, :collection, :categories, :year, :month or :day"
                    + others);
    return new DiagnosticException(settings.at(resource, "permalink", error));
  }

  /** Returns a part of a date, "" if there is no date, or null if the name is of no such part. */
  protected static @Nullable String ofDate(String name, @Nullable OffsetDateTime date) {
    if (date == null) {
      return ofDate(name, OffsetDateTime.MAX) == null ? null : "";
    }
    DayOfWeek weekday = date.getDayOfWeek();
    return switch (name) {
      case "year" -> String.valueOf(date.getYear());
      case "short_year" -> pad(date.getYear() % 100, 2);
      case "month" -> pad(date.getMonthValue(), 2);
      case "i_month" -> String.valueOf(date.getMonthValue());
      case "short_month" -> word(date.getMonth()).substring(0, 3);
      case "long_month" -> word(date.getMonth());
      case "day" -> pad(date.getDayOfMonth(), 2);
      case "i_day" -> String.valueOf(date.getDayOfMonth());
      case "y_day" -> pad(date.getDayOfYear(), 3);
      case "w_year" -> String.valueOf(date.get(IsoFields.WEEK_BASED_YEAR));
      case "week" -> pad(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
      case "w_day" -> String.valueOf(weekday.getValue());
      case "short_day" -> word(weekday).substring(0, 3);
      case "long_day" -> word(weekday);
      case "hour" -> pad(date.getHour(), 2);
      case "minute" -> pad(date.getMinute(), 2);
      case "second" -> pad(date.getSecond(), 2);
      default -> null;
    };
  }

  private static String pad(int number, int width) {
    String digits = String.valueOf(number);
    return "0".repeat(Math.max(width - digits.length(), 0)) + digits;
  }

  private static String word(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
