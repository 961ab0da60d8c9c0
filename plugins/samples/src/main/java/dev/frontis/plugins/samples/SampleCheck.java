package dev.frontis.plugins.samples;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Check;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.plugins.samples.page.Fault;
import dev.frontis.plugins.samples.page.Harvest;
import dev.frontis.plugins.samples.page.Listing;
import dev.frontis.plugins.samples.page.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Tries the samples that rendering found, but for the pages that have passed as they are. */
record SampleCheck(Harvest harvest) implements Check {
  /** Carries faults past the cache, which so keeps only that a page passed. */
  private static final class Failed extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient List<Fault> faults;

    Failed(List<Fault> faults) {
      super(null, null, false, false);
      this.faults = faults;
    }
  }

  static List<SiteExtension> extensions() {
    Harvest harvest = new Harvest();
    List<SiteExtension> all = new ArrayList<>(harvest.hooks());
    all.add(new SampleCheck(harvest));
    return all;
  }

  @Override
  public String name() {
    return SamplesPlugin.SETTING;
  }

  @Override
  public void check(Context context) {
    Map<Harvest.Page, List<Listing>> pages = harvest.pages();
    if (pages.isEmpty()) {
      return;
    }
    if (context.isSafe()) {
      context.report(
          context.atSetting(
              SamplesPlugin.SETTING,
              Diagnostic.warning("the samples are not checked, since --safe runs no code")
                  .withHint("check without --safe if you trust the site")));
      return;
    }
    SampleSettings settings = SampleSettings.of(context);
    String surroundings = settings.fingerprint();
    Places places = new Places(context);
    try (Trials trials = new Trials(settings)) {
      pages.forEach(
          (page, listings) -> {
            try {
              context.cache(List.of(surroundings, listings), () -> pass(trials.faults(listings)));
            } catch (Failed e) {
              e.faults.stream()
                  .map(fault -> places.place(fault, page.path(), listings))
                  .distinct()
                  .forEach(context::report);
            }
          });
    }
  }

  private static byte[] pass(List<Fault> faults) {
    if (!faults.isEmpty()) {
      throw new Failed(faults);
    }
    return new byte[0];
  }
}
