package dev.frontis.examples.readingtime;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import org.pf4j.Extension;

/** Sets {@code minutes} in each page whose front matter does not. */
@Extension
public final class MinutesHook implements ReadHook {
  @Override
  public String name() {
    return ReadingTime.NAME;
  }

  @Override
  public Resource afterRead(Resource resource, Context context) {
    if (resource.data().getLong(ReadingTime.KEY).isPresent()) {
      return resource;
    }
    long minutes = ReadingTime.minutes(resource.content(), context);
    return resource.withData(resource.data().with(ReadingTime.KEY, minutes));
  }
}
