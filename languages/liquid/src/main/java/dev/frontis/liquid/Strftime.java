package dev.frontis.liquid;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;

/** Ruby's time formats: {@code %[flags][width]directive}. An unknown directive stays as written. */
final class Strftime {
  static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");
  private static final List<String> DAYS =
      List.of("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday");
  private static final int MAX_WIDTH = 1024;

  private final ZonedDateTime time;
  private final StringBuilder out = new StringBuilder();

  /** The last of the flags {@code - 0 _}, or 0 for the directive's own padding. */
  private char padding;

  private boolean upper;
  private boolean swapCase;
  private int width;
  private int colons;

  private Strftime(ZonedDateTime time) {
    this.time = time;
  }

  static String format(ZonedDateTime time, String format) {
    Strftime writer = new Strftime(time);
    for (int i = 0; i < format.length(); i++) {
      char c = format.charAt(i);
      int last = c == '%' ? writer.readOptions(format, i + 1) : format.length();
      if (last < format.length() && writer.directive(format.charAt(last))) {
        i = last;
      } else {
        writer.out.append(c);
      }
    }
    return writer.out.toString();
  }

  /** Returns the index of the directive's letter. */
  private int readOptions(String format, int start) {
    padding = 0;
    upper = false;
    swapCase = false;
    width = 0;
    colons = 0;
    int i = start;
    for (; i < format.length() && "-0_^#".indexOf(format.charAt(i)) >= 0; i++) {
      switch (format.charAt(i)) {
        case '^' -> upper = true;
        case '#' -> swapCase = true;
        default -> padding = format.charAt(i);
      }
    }
    for (; i < format.length() && Text.isDigit(format.charAt(i)); i++) {
      width = Math.min(MAX_WIDTH, width * 10 + format.charAt(i) - '0');
    }
    for (; format.startsWith(":", i); i++) {
      colons++;
    }
    if (i + 1 < format.length()) {
      char next = format.charAt(i + 1);
      if ((format.charAt(i) == 'E' && "cCxXyY".indexOf(next) >= 0)
          || (format.charAt(i) == 'O' && "deHkIlmMSuUVwWy".indexOf(next) >= 0)) {
        i++;
      }
    }
    return i;
  }

  private boolean directive(char letter) {
    if (colons > (letter == 'z' ? 3 : 0)) {
      return false;
    }
    int weekday = time.getDayOfWeek().getValue() % 7;
    int hour12 = (time.getHour() + 11) % 12 + 1;
    switch (letter) {
      case 'Y' -> number(time.getYear(), time.getYear() < 0 ? 5 : 4, '0');
      case 'C' -> number(Math.floorDiv(time.getYear(), 100), 2, '0');
      case 'y' -> number(Math.floorMod(time.getYear(), 100), 2, '0');
      case 'm' -> number(time.getMonthValue(), 2, '0');
      case 'B' -> word(MONTHS.get(time.getMonthValue() - 1));
      case 'b', 'h' -> word(MONTHS.get(time.getMonthValue() - 1).substring(0, 3));
      case 'd' -> number(time.getDayOfMonth(), 2, '0');
      case 'e' -> number(time.getDayOfMonth(), 2, '_');
      case 'j' -> number(time.getDayOfYear(), 3, '0');
      case 'H' -> number(time.getHour(), 2, '0');
      case 'k' -> number(time.getHour(), 2, '_');
      case 'I' -> number(hour12, 2, '0');
      case 'l' -> number(hour12, 2, '_');
      case 'P' -> word(time.getHour() < 12 ? "am" : "pm");
      case 'p' -> capitals(time.getHour() < 12 ? "AM" : "PM");
      case 'M' -> number(time.getMinute(), 2, '0');
      case 'S' -> number(time.getSecond(), 2, '0');
      case 'L' -> fraction(3);
      case 'N' -> fraction(9);
      case 's' -> number(time.toEpochSecond(), 1, '0');
      case 'z' -> offset();
      case 'Z' -> capitals(zoneName());
      case 'A' -> word(DAYS.get(weekday));
      case 'a' -> word(DAYS.get(weekday).substring(0, 3));
      case 'u' -> number(weekday == 0 ? 7 : weekday, 1, '0');
      case 'w' -> number(weekday, 1, '0');
      case 'G' -> number(time.get(IsoFields.WEEK_BASED_YEAR), 4, '0');
      case 'g' -> number(Math.floorMod(time.get(IsoFields.WEEK_BASED_YEAR), 100), 2, '0');
      case 'V' -> number(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, '0');
      case 'U' -> number((time.getDayOfYear() + 6 - weekday) / 7, 2, '0');
      case 'W' -> number((time.getDayOfYear() + 6 - (weekday + 6) % 7) / 7, 2, '0');
      case 'n' -> text("\n");
      case 't' -> text("\t");
      case '%' -> text("%");
      case 'c' -> text(format(time, "%a %b %e %T %Y"));
      case 'D', 'x' -> text(format(time, "%m/%d/%y"));
      case 'F' -> text(format(time, "%Y-%m-%d"));
      case 'T', 'X' -> text(format(time, "%H:%M:%S"));
      case 'R' -> text(format(time, "%H:%M"));
      case 'r' -> text(format(time, "%I:%M:%S %p"));
      case 'v' -> text(format(time, "%e-%^b-%Y"));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void number(long value, int usualWidth, char usualPadding) {
    char pad = padding == 0 ? usualPadding : padding;
    String digits = Long.toString(Math.abs(value));
    String sign = value < 0 ? "-" : "";
    int missing = (width > 0 ? width : usualWidth) - digits.length() - sign.length();
    repeat(' ', pad == '_' ? missing : 0);
    out.append(sign);
    repeat('0', pad == '0' ? missing : 0);
    out.append(digits);
  }

  private void word(String word) {
    upper |= swapCase;
    text(word);
  }

  private void capitals(String word) {
    upper &= !swapCase;
    text(swapCase ? word.toLowerCase(Locale.ROOT) : word);
  }

  private void text(String text) {
    repeat(padding == '0' ? '0' : ' ', padding == '-' ? 0 : width - text.length());
    out.append(upper ? text.toUpperCase(Locale.ROOT) : text);
  }

  private void fraction(int usualDigits) {
    int digits = width > 0 ? width : usualDigits;
    out.append(Integer.toString(1_000_000_000 + time.getNano()), 1, 1 + Math.min(9, digits));
    repeat('0', digits - 9);
  }

  private void offset() {
    int total = time.getOffset().getTotalSeconds();
    int seconds = Math.abs(total);
    String rest = "";
    if (colons < 3 || seconds % 3600 != 0) {
      rest = (colons == 0 ? "" : ":") + twoDigits(seconds / 60 % 60);
    }
    if (colons == 2 || (colons == 3 && seconds % 60 != 0)) {
      rest += ":" + twoDigits(seconds % 60);
    }
    String hours = Integer.toString(seconds / 3600);
    int missing = Math.max(2, width - rest.length() - 1) - hours.length();
    repeat(' ', padding == '_' ? missing : 0);
    out.append(total < 0 ? '-' : '+');
    repeat('0', padding == '_' ? 0 : missing);
    out.append(hours).append(rest);
  }

  private String zoneName() {
    ZoneId zone = time.getZone();
    if (zone instanceof ZoneOffset || zone.getId().endsWith("UTC")) {
      return time.getOffset().getTotalSeconds() == 0 ? "UTC" : "";
    }
    boolean summer = zone.getRules().isDaylightSavings(time.toInstant());
    return TimeZone.getTimeZone(zone).getDisplayName(summer, TimeZone.SHORT, Locale.US);
  }

  private static String twoDigits(int value) {
    return Integer.toString(100 + value).substring(1);
  }

  private void repeat(char c, int times) {
    for (int i = 0; i < times; i++) {
      out.append(c);
    }
  }
}
