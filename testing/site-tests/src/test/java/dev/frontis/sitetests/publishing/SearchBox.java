package dev.frontis.sitetests.publishing;

import dev.frontis.api.text.Escapes;
import dev.frontis.engine.testing.browser.Browser;
import java.net.URI;
import java.util.List;

/** The theme's search, open in a browser. */
record SearchBox(Browser browser) {
  static SearchBox open(Browser browser, URI page) {
    browser.open(page);
    browser.click(".open-search");
    return new SearchBox(browser);
  }

  /** Returns the path and the anchor of each result. It skips the pause that follows typing. */
  List<String> find(String query) {
    Object found =
        browser.eval(
            """
            new Promise(done => {
              const input = document.querySelector('.search input');
              const status = document.querySelector('.search [role=status]');
              const links = () => [...document.querySelectorAll('.search a')];
              status.textContent = '';
              new MutationObserver(() => status.textContent && done(links().map(a => a.pathname + a.hash)))
                .observe(status, { childList: true });
              input.value = %s;
              const wait = setTimeout;
              setTimeout = action => wait(action);
              input.dispatchEvent(new Event('input'));
              setTimeout = wait;
            })
            """
                .formatted(Escapes.json(query)));
    return ((List<?>) found).stream().map(String::valueOf).toList();
  }

  String status() {
    return browser.text(".search [role=status]");
  }
}
