package example;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import java.util.List;
import java.util.Locale;
import org.pf4j.Extension;

@Extension
public final class Shout implements LiquidFilter {
  @Override
  public String name() {
    return "shout";
  }

  @Override
  public Object apply(Object input, List<Object> arguments, Context context) {
    return String.valueOf(input).toUpperCase(Locale.ROOT);
  }
}
