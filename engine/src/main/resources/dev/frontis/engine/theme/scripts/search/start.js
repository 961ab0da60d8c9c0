// Searches the site in the browser, fetching only the pieces of the index that a query needs.
// SearchIndex.java describes the pieces.
(() => {
  "use strict";
  const dialog = document.querySelector("dialog.search");
  const words = dialog.dataset;

  // The script knows where the site is, whichever folder or disk that has been put in.
  const script = new URL(document.currentScript.src || location);
  const site = script.origin === new URL(location).origin && /\/assets\/search[^/]*$/.test(script.pathname)
    ? new URL("..", script)
    : new URL(".", new URL(words.index, location));

  const element = (name, properties, ...children) => {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  };

