package dev.frontis.plugins.mkdocs.jinja;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Dates and times as Python's {@code datetime} shows them. */
final class Calendar {
  private Calendar() {}

  static OffsetDateTime moment(Temporal date) {
    if (date instanceof LocalDate day) {
      return day.atStartOfDay().atOffset(ZoneOffset.UTC);
    } else if (date instanceof LocalDateTime time) {
      return time.atOffset(ZoneOffset.UTC);
    } else if (date instanceof OffsetDateTime time) {
      return time;
    }
    throw new Failure("this time has no date");
  }

  static String iso(Temporal date, String separator) {
    if (!(date instanceof LocalDateTime || date instanceof OffsetDateTime)) {
      return date.toString();
    }
    return format(date, "%Y-%m-%d" + separator + "%H:%M:%S")
        + (moment(date).getNano() == 0 ? "" : format(date, ".%f"))
        + (date instanceof OffsetDateTime ? pattern(date, "xxx") : "");
  }

  static @Nullable Long field(Temporal date, String name) {
    int index = List.of("year", "month", "day", "hour", "minute", "second").indexOf(name);
    return index < 0 ? null : Long.valueOf(format(date, "%" + "YmdHMS".charAt(index)));
  }

  static Object call(Temporal date, String name, Arguments given) {
    return switch (name) {
      case "strftime" -> format(date, Values.text(given.required(0, "format")));
      case "isoformat" -> iso(date, given.text(0, "sep", "T"));
      case "date" -> moment(date).toLocalDate();
      case "weekday" -> moment(date).getDayOfWeek().getValue() - 1L;
      case "isoweekday" -> (long) moment(date).getDayOfWeek().getValue();
      case "timestamp" -> (double) moment(date).toEpochSecond();
      case "astimezone" -> moment(date);
      default -> throw new Failure("a date has no method \"" + name + "\"");
    };
  }

  static String format(Temporal date, String format) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < format.length(); i++) {
      if (format.charAt(i) != '%' || i + 1 == format.length()) {
        out.append(format.charAt(i));
        continue;
      }
      boolean bare = format.charAt(i + 1) == '-' && i + 2 < format.length();
      i += bare ? 2 : 1;
      String part = part(date, format.charAt(i));
      out.append(bare ? part.replaceFirst("^[0 ]+(?=.)", "") : part);
    }
    return out.toString();
  }

  private static String part(Temporal date, char code) {
    return switch (code) {
      case 'Y' -> pattern(date, "uuuu");
      case 'y' -> pattern(date, "uu");
      case 'm' -> pattern(date, "MM");
      case 'B' -> pattern(date, "MMMM");
      case 'b', 'h' -> pattern(date, "MMM");
      case 'd' -> pattern(date, "dd");
      case 'e' -> pattern(date, "ppd");
      case 'j' -> pattern(date, "DDD");
      case 'A' -> pattern(date, "EEEE");
      case 'a' -> pattern(date, "EEE");
      case 'H' -> pattern(date, "HH");
      case 'I' -> pattern(date, "hh");
      case 'M' -> pattern(date, "mm");
      case 'S' -> pattern(date, "ss");
      case 'f' -> pattern(date, "SSSSSS");
      case 'p' -> pattern(date, "a");
      case 'z' -> date instanceof OffsetDateTime ? pattern(date, "xx") : "";
      case 'Z' -> date instanceof OffsetDateTime ? pattern(date, "O").replace("GMT", "UTC") : "";
      case 'F' -> format(date, "%Y-%m-%d");
      case 'T', 'X' -> format(date, "%H:%M:%S");
      case 'R' -> format(date, "%H:%M");
      case 'D', 'x' -> format(date, "%m/%d/%y");
      case 'c' -> format(date, "%a %b %e %H:%M:%S %Y");
      case 's' -> Long.toString(moment(date).toEpochSecond());
      case 'u' -> Integer.toString(moment(date).getDayOfWeek().getValue());
      case 'w' -> Integer.toString(moment(date).getDayOfWeek().getValue() % 7);
      case '%' -> "%";
      default -> "%" + code;
    };
  }

  private static String pattern(Temporal date, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(moment(date));
  }
}
