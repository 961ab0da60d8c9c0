  // The index

  const onDisk = site.protocol === "file:";
  const run = (url) =>
    new Promise((receive, onerror) => document.head.append(element("script", { src: url, receive, onerror })));

  // A page on a disk may fetch nothing, so there each file is a script that hands over its JSON.
  const fetched = new Map();
  function get(name, stamp, isScript = onDisk) {
    const url = `${site}search-index/${name}.${isScript ? "js" : "json"}${stamp ? "?" + stamp : ""}`;
    if (!fetched.has(url)) {
      const value = isScript
        ? run(url)
        : fetch(url, stamp ? {} : { cache: "no-cache" }).then((reply) => (reply.ok ? reply.json() : Promise.reject(reply)));
      value.catch(() => fetched.clear());
      fetched.set(url, value);
    }
    return fetched.get(url);
  }

  async function load() {
    const { lang, dataset } = document.documentElement;
    const locales = await get("locales");
    const [, folder] = locales.find(([name]) => name === dataset.locale) ?? locales[0];
    const index = await get(`${folder}/index`);
    if (!fold) learnFolding(index);
    // The pages in one index may be in several languages: the reader's, and the commonest, count.
    const languages = Object.keys(index.stemmers).filter((code, i) => i < 3 || code === lang.toLowerCase().split(/[-_]/)[0]);
    const stemmers = await Promise.all(languages.map(async (code) =>
      ({ code, stem: await get(`${folder}/stem-${code}`, index.stamp, true) })));
    const kilobytes = languages.reduce((sum, code) => sum + index.stemmers[code], (index.kilobytes ??= new Blob([JSON.stringify(index)]).size / 1000));
    return { ...index, stemmers, kilobytes, piece: (kind, n) => get(`${folder}/${kind}-${n}`, index.stamp) };
  }

  // Keeps a query under 300 kB, with this script, index.json and the stemmers.
  class Allowance {
    static TEXT = 21;
    paid = new Set();

    constructor(index) {
      this.index = index;
      this.left = 265 - index.kilobytes;
    }

    // Returns whether a piece can be had with some kilobytes to spare, and if so counts it.
    pay(kind, n, spare) {
      const size = this.paid.has(kind + n) ? 0 : this.index[kind + "Sizes"]?.[n] ?? Allowance.TEXT;
      if (size && this.left - size < spare) return false;
      this.left -= size;
      return this.paid.add(kind + n);
    }
  }

  // Returns the number of the piece in which a word or a hash would be.
  function pieceOf(firsts, key) {
    let [low, high] = [0, firsts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (firsts[middle] <= key) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  // Returns the numbers of the first few pieces that may have words with some start.
  function piecesFrom({ words }, start) {
    const first = pieceOf(words, start);
    return [0, 1, 2, 3].map((i) => first + i).filter((n) => n === first || words[n]?.startsWith(start));
  }

  const entries = async (index, kind, numbers) =>
    (await Promise.all([...new Set(numbers)].filter((n) => n < index[kind].length).map((n) => index.piece(kind, n)))).flat();

  // Returns [page, weight, part] for each page that has a word.
  function decode(digits) {
    const BASE = 45;
    let at = 0;
    const digit = () => {
      const code = digits.charCodeAt(at++);
      return code - (code > 92 ? 36 : 35);
    };
    const number = () => {
      const low = digit();
      return low < BASE ? low : low - BASE + BASE * number();
    };
    const postings = [];
    for (let page = 0; at < digits.length; ) {
      page += number();
      const weight = digit();
      postings.push([page, weight % BASE, page + (weight < BASE ? 0 : number())]);
    }
    return postings;
  }

  // Returns the piece of text that has a part of a page, and its place there.
  function locate(index, part) {
    let piece = 0;
    while (part >= index.text[piece]) part -= index.text[piece++];
    return [piece, part];
  }

  async function read(part, index) {
    const [piece, at] = locate(index, part);
    const [url, title, about, sections, place] = (await index.piece("text", piece))[at];
    const path = url.slice(index.base.length + 1);
    return {
      url: site + (onDisk ? path.replace(/(^|\/)$/, "$1index.html") : path),
      title, about, place,
      sections: sections.map(([id, heading, text, defined = []]) => ({ id, heading, text, defined })),
    };
  }

