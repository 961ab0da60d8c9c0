package dev.frontis.examples.readingtime;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** Turns {@code {{ content | reading_time }}} into "3 minutes". */
@Extension
public final class ReadingTimeFilter implements LiquidFilter {
  @Override
  public String name() {
    return ReadingTime.NAME;
  }

  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    long minutes = ReadingTime.minutes(Objects.toString(input, ""), context);
    return minutes == 1 ? "1 minute" : minutes + " minutes";
  }
}
