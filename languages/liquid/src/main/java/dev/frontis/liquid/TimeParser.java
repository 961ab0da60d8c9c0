package dev.frontis.liquid;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads dates and times as people write them: ISO 8601, RFC 2822, "March 14th, 2016 at 3pm". */
final class TimeParser {
  private static final int UNSET = -1;
  private static final List<String> US_ZONES =
      List.of("edt", "est", "cdt", "cst", "mdt", "mst", "pdt", "pst");

  private final String text;
  private int position;
  private int year = UNSET;
  private int month = UNSET;
  private int day = UNSET;
  private int hour = UNSET;
  private int minute;
  private int second;
  private int nano;
  private @Nullable ZoneOffset offset;

  /** Numbers that stand alone, which are a day or a year only next to the name of a month. */
  private final List<String> loose = new ArrayList<>();

  private TimeParser(String text) {
    this.text = text;
  }

  /** See {@link Values#toTime}. */
  static @Nullable ZonedDateTime toTime(@Nullable Object value, ZonedDateTime now) {
    try {
      if (value instanceof Number number && Numbers.isWhole(number)) {
        return Instant.ofEpochSecond(Numbers.truncate(number)).atZone(now.getZone());
      }
      if (value instanceof LocalTime clock) {
        return now.with(clock);
      }
      if (!(value instanceof String written)) {
        return fromTemporal(value, now.getZone());
      }
      String text = written.toLowerCase(Locale.ROOT);
      if (text.equals("now") || text.equals("today")) {
        return now;
      }
      if (text.isEmpty() || text.length() > 128) {
        return null;
      }
      return Text.skipDigits(text, 0) == text.length()
          ? toTime(Numbers.leadingInteger(text), now)
          : new TimeParser(text).parse(now);
    } catch (DateTimeException | NumberFormatException e) {
      return null; // A field is out of range, so this is not a date.
    }
  }

  /** Returns null unless the value is a {@code java.time} value with a date. */
  static @Nullable ZonedDateTime fromTemporal(@Nullable Object value, ZoneId zone) {
    if (value instanceof ZonedDateTime time) {
      return time;
    }
    if (value instanceof OffsetDateTime time) {
      return time.toZonedDateTime();
    }
    if (value instanceof LocalDate date) {
      return date.atStartOfDay(zone);
    }
    if (value instanceof LocalDateTime time) {
      return time.atZone(zone);
    }
    return value instanceof Instant instant ? instant.atZone(zone) : null;
  }

  private @Nullable ZonedDateTime parse(ZonedDateTime now) {
    while (position < text.length()) {
      char c = peek(0);
      if (Text.isDigit(c)) {
        numeric();
      } else if (Text.isLetter(c)) {
        word();
      } else if ((c == '+' || c == '-') && hour != UNSET && Text.isDigit(peek(1))) {
        offset(c == '-' ? -1 : 1);
      } else {
        position++;
      }
    }
    if (month == UNSET && hour == UNSET) {
      return null;
    }
    for (String number : loose) {
      if (number.length() <= 2 && day == UNSET) {
        day = Integer.parseInt(number);
      } else if (year == UNSET) {
        year = year(number);
      }
    }
    if (day == 0 || day > 31 || hour > 24 || minute > 59 || second > 60) {
      return null;
    }
    LocalDate date =
        month == UNSET
            ? now.toLocalDate()
            : LocalDate.of(year == UNSET ? now.getYear() : year, month, 1)
                .plusDays(Math.max(0, day - 1));
    LocalDateTime local =
        date.atStartOfDay()
            .plusSeconds(Math.max(0, hour) * 3600L + minute * 60L + second)
            .withNano(nano);
    ZonedDateTime inZone = local.atZone(now.getZone());
    return offset == null || offset.equals(inZone.getOffset()) ? inZone : local.atZone(offset);
  }

  private void numeric() {
    String first = digits();
    char mark = peek(0);
    boolean more = Text.isDigit(peek(1));
    int next = Text.skipSpace(text, position, text.length());
    if (mark == ':' && more && hour == UNSET) {
      clock(first);
    } else if (hour == UNSET && (text.startsWith("am", next) || text.startsWith("pm", next))) {
      hour = Integer.parseInt(first);
    } else if ((mark == '-' || mark == '/' || mark == '.') && more && month == UNSET) {
      date(first, mark);
    } else if (first.length() == 8 && month == UNSET) {
      year = Integer.parseInt(first, 0, 4, 10);
      month = Integer.parseInt(first, 4, 6, 10);
      day = Integer.parseInt(first, 6, 8, 10);
    } else if (first.length() == 6 && day != UNSET && hour == UNSET) {
      hour = Integer.parseInt(first, 0, 2, 10);
      minute = Integer.parseInt(first, 2, 4, 10);
      second = Integer.parseInt(first, 4, 6, 10);
    } else {
      loose.add(first);
    }
  }

  private void date(String first, char mark) {
    position++;
    String middle = digits();
    if (peek(0) == mark && Text.isDigit(peek(1))) {
      position++;
      String last = digits();
      boolean dayFirst = last.length() > 2;
      year = year(dayFirst ? last : first);
      month = Integer.parseInt(middle);
      day = Integer.parseInt(dayFirst ? first : last);
    } else if (mark == '/' && first.length() > 2) {
      year = year(first);
      month = Integer.parseInt(middle);
    } else if (mark == '/' && middle.length() > 2) {
      year = year(middle);
      month = Integer.parseInt(first);
    } else if (mark == '/') {
      month = Integer.parseInt(first);
      day = Integer.parseInt(middle);
    }
  }

  private void clock(String hours) {
    hour = Integer.parseInt(hours);
    position++;
    minute = Integer.parseInt(digits());
    if (peek(0) == ':' && Text.isDigit(peek(1))) {
      position++;
      second = Integer.parseInt(digits());
      if ((peek(0) == '.' || peek(0) == ',') && Text.isDigit(peek(1))) {
        position++;
        nano = Integer.parseInt(digits() + "00000000", 0, 9, 10);
      }
    }
  }

  private void offset(int sign) {
    position++;
    String digits = digits();
    int hours = Integer.parseInt(digits);
    int minutes = 0;
    if (digits.length() > 2) {
      minutes = hours % 100;
      hours /= 100;
    } else if (peek(0) == ':' && Text.isDigit(peek(1))) {
      position++;
      minutes = Integer.parseInt(digits());
    }
    offset = ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes);
  }

  private void word() {
    int start = position;
    while (Text.isLetter(peek(0))) {
      position++;
    }
    String word = text.substring(start, position);
    for (int i = 0; i < 12 && word.length() >= 3 && month == UNSET; i++) {
      if (Strftime.MONTHS.get(i).regionMatches(true, 0, word, 0, word.length())) {
        month = i + 1;
      }
    }
    if (hour == UNSET) {
      return;
    }
    int us = US_ZONES.indexOf(word);
    boolean dotted = text.startsWith(".m", position);
    if (word.equals("am") || word.equals("pm") || (dotted && word.length() == 1)) {
      hour = hour % 12 + (word.charAt(0) == 'p' ? 12 : 0);
    } else if (us >= 0) {
      offset = ZoneOffset.ofHours(-4 - (us + 1) / 2);
    } else if (word.equals("z") || word.equals("utc") || word.equals("ut") || word.equals("gmt")) {
      offset = ZoneOffset.UTC;
    } else if (word.equals("cet") || word.equals("bst")) {
      offset = ZoneOffset.ofHours(1);
    } else if (word.equals("cest") || word.equals("eet")) {
      offset = ZoneOffset.ofHours(2);
    } else if (word.equals("jst") || word.equals("kst")) {
      offset = ZoneOffset.ofHours(9);
    }
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < 69 ? 2000 : 1900);
  }

  private String digits() {
    int start = position;
    position = Text.skipDigits(text, start);
    return text.substring(start, position);
  }

  private char peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : '\0';
  }
}
