// Keeps a previewed page current. The server sends "pages.styles" whenever either changes.
(() => {
  const tag = document.currentScript;
  const [pages, firstStyles] = tag.dataset.version.split(".");
  let styles = firstStyles;
  let events = null;
  let swaps = Promise.resolve();

  // An absolute link may call this server localhost while the address bar says 127.0.0.1.
  const isOurs = (href) => {
    const url = new URL(href);
    return url.origin === location.origin || (url.port !== "" && url.port === location.port);
  };

  // The old sheet stays until the new one has loaded, so the page never shows unstyled.
  const swap = (link) =>
    new Promise((resolve, reject) => {
      const url = new URL(link.href);
      url.searchParams.set("frontis", styles);
      const fresh = link.cloneNode();
      fresh.href = url.href;
      fresh.onload = () => resolve(link.remove());
      fresh.onerror = reject;
      link.after(fresh);
    });

  const swapStyles = async () => {
    // The page itself may hold the CSS, or a hash of it; and an @import has no link to swap.
    const page = await fetch(location.href, { method: "HEAD" });
    const imports = [...document.querySelectorAll("style")].some((style) =>
      style.textContent.includes("@import"),
    );
    if (imports || page.headers.get("Frontis-Page") !== tag.dataset.page) {
      location.reload();
      return;
    }
    const links = [...document.querySelectorAll('link[rel~="stylesheet"][href]')];
    await Promise.all(links.filter((link) => link.sheet && isOurs(link.href)).map(swap));
  };

  const connect = () => {
    events = new EventSource(location.origin + "/__frontis/events");
    events.onmessage = ({ data }) => {
      const [newPages, newStyles] = data.split(".");
      if (newPages !== pages) {
        disconnect();
        location.reload();
      } else if (newStyles !== styles) {
        styles = newStyles;
        swaps = swaps.then(swapStyles).catch(() => location.reload());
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
  document.addEventListener("visibilitychange", follow);
  follow();
})();
