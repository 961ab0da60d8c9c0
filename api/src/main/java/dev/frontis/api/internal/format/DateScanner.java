package dev.frontis.api.internal.format;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates by hand, because DateTimeFormatter is slow to load and too strict. The result is a
 * LocalDate, a LocalDateTime or an OffsetDateTime, or null if the text is no date.
 */
public final class DateScanner {
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";

  private final String text;
  private final boolean lenient;
  private int at;

  /** Set as soon as a part is missing, so that the steps need not each check the one before. */
  private boolean failed;

  private DateScanner(String text, boolean lenient) {
    this.text = text;
    this.lenient = lenient;
  }

  /** Reads only what is surely a date, since any text may be asked about: 2024-3-5 9:10 +0100. */
  public static @Nullable Temporal plain(String text) {
    return text.length() < 8 || text.charAt(4) != '-' ? null : new DateScanner(text, false).read();
  }

  /** Reads text that is meant as a date, in words too: Tuesday, March 5th, 2024 at 9am CET. */
  public static @Nullable Temporal lenient(String text) {
    return new DateScanner(text, true).read();
  }

  private @Nullable Temporal read() {
    try {
      LocalDate day = lenient ? anyDay() : numericDay();
      if (day == null || at == text.length()) {
        return day;
      }
      LocalDateTime time = timeFollows() ? time(day) : lenient ? day.atStartOfDay() : null;
      blanks();
      ZoneOffset offset = at == text.length() ? null : offset();
      if (time == null || failed || at < text.length()) {
        return null;
      }
      return offset == null ? time : OffsetDateTime.of(time, offset);
    } catch (DateTimeException e) {
      return null;
    }
  }

  private @Nullable LocalDate anyDay() {
    if (isDigit()) {
      int first = digitRun();
      return first == 4 ? numericDay() : dayThenMonth();
    }
    String first = letters(3, 9);
    int afterFirst = at;
    take(',');
    if (blanks() && (isLetter() || startsDayThenMonth())) {
      // The first word was the day of the week.
      return isLetter() ? monthThenDay(letters(3, 9)) : dayThenMonth();
    }
    at = afterFirst;
    return monthThenDay(first);
  }

  private boolean startsDayThenMonth() {
    int start = at;
    int digits = digitRun();
    at += digits;
    boolean found = digits > 0 && blanks() && isLetter();
    at = start;
    return found;
  }

  private @Nullable LocalDate numericDay() {
    String marks = lenient ? "-/." : "-";
    int year = digits(4, 4);
    failed |= !takeOneOf(marks);
    int month = digits(1, 2);
    failed |= !takeOneOf(marks);
    int day = digits(1, 2);
    return failed ? null : LocalDate.of(year, month, day);
  }

  private @Nullable LocalDate dayThenMonth() {
    int day = ordinal();
    failed |= !takeAllOf(" -");
    String month = letters(3, 9);
    take('.');
    take(',');
    failed |= !takeAllOf(" -");
    return named(digits(4, 4), month, day);
  }

  private @Nullable LocalDate monthThenDay(String month) {
    take('.');
    failed |= !blanks();
    int day = ordinal();
    take(',');
    failed |= !blanks();
    return named(digits(4, 4), month, day);
  }

  private @Nullable LocalDate named(int year, String month, int day) {
    int index = failed ? -1 : MONTHS.indexOf(month.substring(0, 3));
    return index % 3 == 0 ? LocalDate.of(year, index / 3 + 1, day) : null;
  }

  private int ordinal() {
    int day = digits(1, 2);
    if (!word("st") && !word("nd") && !word("rd")) {
      word("th");
    }
    return day;
  }

  /** Passes what stands between a day and its time, if a time follows. */
  private boolean timeFollows() {
    int start = at;
    boolean parted = word("t");
    if (!parted) {
      if (lenient) {
        take(',');
      }
      parted = blanks();
      if (parted && lenient && (word("at ") || word("- "))) {
        blanks();
      }
    }
    if (parted && isDigit()) {
      return true;
    }
    at = start;
    return false;
  }

  private LocalDateTime time(LocalDate day) {
    int least = lenient ? 1 : 2;
    int hour = digits(1, 2);
    boolean hasMinutes = take(':');
    failed |= !hasMinutes && !lenient;
    int minute = hasMinutes ? digits(least, 2) : 0;
    boolean hasSeconds = take(':');
    int second = hasSeconds ? digits(least, 2) : 0;
    int nanos = 0;
    if ((hasSeconds || (lenient && hasMinutes)) && take('.')) {
      // Only seconds have a fraction, so 10:30.5 is 30.5 seconds past ten.
      second = hasSeconds ? second : minute;
      minute = hasSeconds ? minute : 0;
      failed |= lenient && !isDigit();
      for (int scale = 100_000_000; isDigit(); scale /= 10) {
        nanos += scale * (text.charAt(at++) - '0');
      }
    }
    blanks();
    if (lenient || (hour >= 1 && hour <= 12)) {
      hour = word("am") ? hour % 12 : word("pm") ? hour % 12 + 12 : hour;
    }
    failed |= hour > (lenient ? 24 : 23);
    return day.atTime(LocalTime.of(0, minute, second, nanos)).plusHours(hour);
  }

  private @Nullable ZoneOffset offset() {
    String zone = letters(0, 4);
    boolean universal = zone.equals("utc") || zone.equals("gmt");
    if (at == text.length()) {
      return lenient || universal || zone.equals("z") ? zone(zone) : fail();
    }
    if (lenient) {
      blanks();
    } else if (!zone.isEmpty() && !universal) {
      return fail();
    }
    int sign = take('+') ? 1 : take('-') ? -1 : 0;
    int start = at;
    int hours = digits(1, 4);
    int minutes = 0;
    if (at - start > 2) {
      minutes = hours % 100;
      hours /= 100;
    } else if (take(':') && !(lenient && at == text.length())) {
      minutes = digits(2, 2);
    }
    return sign == 0 || failed ? fail() : ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes);
  }

  private static ZoneOffset zone(String name) {
    return ZoneOffset.ofHours(
        switch (name) {
          case "z", "ut", "utc", "gmt", "wet" -> 0;
          case "cet", "bst", "west" -> 1;
          case "cest", "eet" -> 2;
          case "eest", "msk" -> 3;
          case "jst", "kst" -> 9;
          case "aest" -> 10;
          case "aedt" -> 11;
          case "edt" -> -4;
          case "est", "cdt" -> -5;
          case "cst", "mdt" -> -6;
          case "mst", "pdt" -> -7;
          case "pst" -> -8;
          default -> throw new DateTimeException("unknown zone");
        });
  }

  private @Nullable ZoneOffset fail() {
    failed = true;
    return null;
  }

  private int digits(int least, int most) {
    int start = at;
    int value = 0;
    while (at - start < most && isDigit()) {
      value = value * 10 + text.charAt(at++) - '0';
    }
    failed |= at - start < least;
    return value;
  }

  /** Counts the digits ahead without passing them. */
  private int digitRun() {
    int start = at;
    takeAllOf("0123456789");
    int count = at - start;
    at = start;
    return count;
  }

  private String letters(int least, int most) {
    int start = at;
    while (at - start < most && isLetter()) {
      at++;
    }
    failed |= at - start < least;
    return text.substring(start, at).toLowerCase(Locale.ROOT);
  }

  private boolean isDigit() {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private boolean isLetter() {
    return at < text.length() && text.charAt(at) < 128 && Character.isLetter(text.charAt(at));
  }

  private boolean blanks() {
    return takeAllOf(" \t");
  }

  private boolean takeAllOf(String characters) {
    boolean any = false;
    while (takeOneOf(characters)) {
      any = true;
    }
    return any;
  }

  private boolean takeOneOf(String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0 && take(text.charAt(at));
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
