package dev.frontis.api;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Reads dates by hand, because DateTimeFormatter is slow to load and too strict. */
final class DateScanner {
  private final String text;
  private int at;

  private DateScanner(String text) {
    this.text = text;
  }

  static @Nullable Temporal parse(String text) {
    if (text.length() < 8 || text.charAt(4) != '-') {
      return null;
    }
    try {
      return new DateScanner(text).date();
    } catch (DateTimeException e) {
      return null;
    }
  }

  private @Nullable Temporal date() {
    int year = digits(4, 4);
    int month = take('-') ? digits(1, 2) : -1;
    int day = take('-') ? digits(1, 2) : -1;
    if (year < 0 || month < 0 || day < 0) {
      return null;
    }
    LocalDate date = LocalDate.of(year, month, day);
    if (at == text.length()) {
      return date;
    }
    LocalTime time = take('T') || take('t') || blanks() ? time() : null;
    if (time == null) {
      return null;
    }
    blanks();
    if (at == text.length()) {
      return date.atTime(time);
    }
    ZoneOffset offset = offset();
    return offset == null || at < text.length() ? null : OffsetDateTime.of(date, time, offset);
  }

  private @Nullable LocalTime time() {
    int hour = digits(1, 2);
    int minute = take(':') ? digits(2, 2) : -1;
    boolean hasSeconds = take(':');
    int second = hasSeconds ? digits(2, 2) : 0;
    int nanos = 0;
    if (hasSeconds && take('.')) {
      for (int scale = 100_000_000; isDigit(); scale /= 10) {
        nanos += scale * (text.charAt(at++) - '0');
      }
    }
    if (hour < 0 || minute < 0 || second < 0) {
      return null;
    }
    blanks();
    if (hour >= 1 && hour <= 12) {
      hour = word("am") ? hour % 12 : word("pm") ? hour % 12 + 12 : hour;
    }
    return LocalTime.of(hour, minute, second, nanos);
  }

  private @Nullable ZoneOffset offset() {
    if (word("z") || ((word("utc") || word("gmt")) && at == text.length())) {
      return ZoneOffset.UTC;
    }
    int sign = take('+') ? 1 : take('-') ? -1 : 0;
    int start = at;
    int hours = digits(1, 4);
    int minutes = 0;
    if (at - start > 2) {
      minutes = hours % 100;
      hours /= 100;
    } else if (take(':')) {
      minutes = digits(2, 2);
    }
    return sign == 0 || hours < 0 || minutes < 0
        ? null
        : ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes);
  }

  private int digits(int least, int most) {
    int start = at;
    int value = 0;
    while (at - start < most && isDigit()) {
      value = value * 10 + text.charAt(at++) - '0';
    }
    return at - start < least ? -1 : value;
  }

  private boolean isDigit() {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private boolean blanks() {
    boolean any = false;
    while (take(' ') || take('\t')) {
      any = true;
    }
    return any;
  }

  private boolean word(String word) {
    boolean found = text.regionMatches(true, at, word, 0, word.length());
    at += found ? word.length() : 0;
    return found;
  }

  private boolean take(char c) {
    boolean found = at < text.length() && text.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }
}
