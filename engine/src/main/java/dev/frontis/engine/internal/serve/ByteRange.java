package dev.frontis.engine.internal.serve;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The bytes from {@code start} up to but not including {@code end}. */
record ByteRange(long start, long end) {
  private static final Pattern HEADER = Pattern.compile("(?i)bytes=\\s*(\\d*)-(\\d*)\\s*");

  /**
   * Returns the part of a body that a Range header asks for, which is empty if the body has none of
   * it. Null means the whole body: HTTP lets a server ignore bad headers and lists of ranges.
   */
  static @Nullable ByteRange parse(@Nullable String header, long size) {
    Matcher parts = HEADER.matcher(header == null ? "" : header);
    if (!parts.matches() || (parts.group(1).isEmpty() && parts.group(2).isEmpty())) {
      return null;
    }
    if (parts.group(1).isEmpty()) {
      return new ByteRange(Math.max(0, size - number(parts.group(2))), size);
    }
    long first = number(parts.group(1));
    long last = parts.group(2).isEmpty() ? Long.MAX_VALUE : number(parts.group(2));
    return last < first ? null : new ByteRange(Math.min(first, size), Math.min(last, size - 1) + 1);
  }

  long length() {
    return end - start;
  }

  private static long number(String digits) {
    return new BigInteger(digits).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }
}
