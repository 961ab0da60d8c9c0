// Keeps a previewed page current. The server sends "pages.styles" whenever either changes.
(() => {
  const tag = document.currentScript;
  const [pages, firstStyles] = tag.dataset.version.split(".");
  let styles = firstStyles;
  let events = null;
  let swaps = Promise.resolve();

  // A page with an error may be too short for the reader's place, and the browser then forgets it.
  // So the place is kept here until a page without errors has gone back to it.
  const PLACE = "frontis-place " + location.pathname;
  const isBroken = () => document.getElementById("frontis-overlay") !== null;
  const kept = (act) => {
    try {
      return act(sessionStorage);
    } catch {
      return null;
    }
  };
  let inPlace = false;
  const reload = () => {
    if (inPlace) kept((storage) => storage.setItem(PLACE, JSON.stringify([scrollX, scrollY])));
    location.reload();
  };
  const restore = () => {
    const place = JSON.parse(kept((storage) => storage.getItem(PLACE)));
    const reloaded = performance.getEntriesByType("navigation")[0]?.type === "reload";
    if (place && reloaded) scrollTo({ left: place[0], top: place[1], behavior: "instant" });
    if (!isBroken() || !reloaded) kept((storage) => storage.removeItem(PLACE));
    inPlace = !isBroken() || Math.abs(scrollY - place?.[1]) < 1;
    // Chromium would else go back to the top, where it last saw the short page.
    if (place && !inPlace) history.scrollRestoration = "manual";
    else if (place) setTimeout(() => (history.scrollRestoration = "auto"));
  };

  // An absolute link may call this server localhost while the address bar says 127.0.0.1.
  const isOurs = (href) => {
    const url = new URL(href);
    return url.origin === location.origin || (url.port !== "" && url.port === location.port);
  };

  const sheets = (page) => [...page.querySelectorAll('link[rel~="stylesheet"][href]')];
  const unhashed = (link) =>
    new URL(link.getAttribute("href"), document.baseURI).pathname.replace(/\.[0-9a-f]{12}\.css$/, ".css");

  // The old sheet stays until the new one has loaded, so the page never shows unstyled.
  const swap = (link, latest) =>
    new Promise((resolve, reject) => {
      // A fingerprinted sheet has a new name and a new integrity with each change.
      const model = latest.find((other) => unhashed(other) === unhashed(link)) ?? link;
      const url = new URL(model.getAttribute("href"), document.baseURI);
      url.searchParams.set("frontis", styles);
      const fresh = link.cloneNode();
      fresh.integrity = model.integrity;
      fresh.href = url.href;
      fresh.onload = () => resolve(link.remove());
      fresh.onerror = () => reject(fresh.remove());
      link.after(fresh);
    });

  const swapStyles = async () => {
    // The page itself may hold the CSS, or a hash of it; and an @import has no link to swap.
    const page = await fetch(location.href);
    const imports = [...document.querySelectorAll("style")].some((style) =>
      style.textContent.includes("@import"),
    );
    if (imports || page.headers.get("Frontis-Page") !== tag.dataset.page) {
      reload();
      return;
    }
    const latest = sheets(new DOMParser().parseFromString(await page.text(), "text/html")).filter(
      (link) => isOurs(new URL(link.getAttribute("href"), document.baseURI)),
    );
    const links = sheets(document).filter((link) => link.sheet && isOurs(link.href));
    const results = await Promise.allSettled(links.map((link) => swap(link, latest)));
    if (results.some(({ status }) => status === "rejected")) throw new Error("a sheet did not load");
  };

  const connect = () => {
    events = new EventSource(location.origin + "/__frontis/events");
    events.onmessage = ({ data }) => {
      const [newPages, newStyles] = data.split(".");
      if (newPages !== pages) {
        disconnect();
        reload();
      } else if (newStyles !== styles) {
        styles = newStyles;
        // A save in two steps can retire a fingerprinted name while it is fetched, so try twice.
        swaps = swaps.then(swapStyles).catch(swapStyles).catch(() => reload());
      }
    };
  };

  const disconnect = () => {
    events?.close();
    events = null;
  };

  // A browser allows six connections to a host, so tabs out of sight give theirs up.
  const follow = () => {
    disconnect();
    if (!document.hidden) connect();
  };
  // A frame is reloaded with the page around it.
  if (window.frameElement) return;
  addEventListener("load", restore);
  document.addEventListener("visibilitychange", follow);
  follow();
})();
