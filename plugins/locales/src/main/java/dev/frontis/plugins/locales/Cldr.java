package dev.frontis.plugins.locales;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.SimpleTimeZone;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What CLDR knows of a language. Only this class uses ICU, so that a site in English does not load
 * it.
 */
final class Cldr {
  private final ULocale locale;

  Cldr(String code) {
    locale = ULocale.forLanguageTag(code.replace('_', '-'));
  }

  /** Returns the language as templates see it, given what its URLs start with. */
  Map<String, Object> describe(String code, String prefix) {
    String name = locale.getDisplayName(locale);
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("code", code);
    values.put("tag", code.replace('_', '-'));
    values.put(
        "name",
        name.isEmpty()
            ? code
            : name.substring(0, 1).toUpperCase(locale.toLocale()) + name.substring(1));
    values.put("dir", locale.isRightToLeft() ? "rtl" : "ltr");
    values.put("prefix", prefix);
    return values;
  }

  /** Returns zero, one, two, few, many or other. Some languages treat 1.0 otherwise than 1. */
  String plural(BigDecimal count) {
    return PluralRules.forLocale(locale)
        .select(
            NumberFormatter.withLocale(locale)
                .precision(Precision.fixedFraction(Math.min(Math.max(count.scale(), 0), 20)))
                .format(count));
  }

  /** Returns the name of a month, from 1. Beside a day, some languages put it in another case. */
  String month(int month, boolean abbreviated, boolean besideDay) {
    return symbols()
        .getMonths(
            besideDay ? DateFormatSymbols.FORMAT : DateFormatSymbols.STANDALONE,
            width(abbreviated))[month - 1];
  }

  /** Returns the name of a day of the week, from 0 for Sunday. */
  String weekday(int day, boolean abbreviated) {
    return symbols().getWeekdays(DateFormatSymbols.FORMAT, width(abbreviated))[day + 1];
  }

  /** Returns a time in the language's own "default", "short" or "long" form. */
  String format(OffsetDateTime time, String form, boolean withTime) {
    String day = form.equals("short") ? "MMMd" : form.equals("long") ? "yMMMMd" : "yMd";
    GregorianCalendar calendar =
        new GregorianCalendar(
            new SimpleTimeZone(time.getOffset().getTotalSeconds() * 1000, "site"), locale);
    calendar.setTimeInMillis(time.toInstant().toEpochMilli());
    return DateFormat.getInstanceForSkeleton(
            calendar, withTime ? day + "jm" : day, locale.setKeywordValue("calendar", "gregorian"))
        .format(calendar);
  }

  private DateFormatSymbols symbols() {
    return new DateFormatSymbols(GregorianCalendar.class, locale);
  }

  private static int width(boolean abbreviated) {
    return abbreviated ? DateFormatSymbols.ABBREVIATED : DateFormatSymbols.WIDE;
  }
}
