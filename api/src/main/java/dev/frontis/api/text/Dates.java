package dev.frontis.api.text;

import dev.frontis.api.internal.format.DateScanner;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Reads the date of a page, whether or not its format knew it for one. */
public final class Dates {
  private Dates() {}

  /** Returns the moment, in {@code zone} if it names no offset; null if the value is no date. */
  public static @Nullable OffsetDateTime of(@Nullable Object value, ZoneId zone) {
    if (value instanceof LocalDate day) {
      return day.atStartOfDay(zone).toOffsetDateTime();
    }
    if (value instanceof LocalDateTime time) {
      return time.atZone(zone).toOffsetDateTime();
    }
    if (value instanceof String text) {
      return of(DateScanner.lenient(text.strip()), zone);
    }
    if (value instanceof ZonedDateTime time) {
      return time.toOffsetDateTime();
    }
    return value instanceof OffsetDateTime time ? time : null;
  }
}
