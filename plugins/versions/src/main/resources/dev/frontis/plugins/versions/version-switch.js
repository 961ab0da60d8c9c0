// The version switch and the notice on an old version, made from the versions.json beside the versions.
(async () => {
  const script = document.currentScript;
  const options = JSON.parse(script.dataset.options);
  const WORDS = {
    en: ["Version", "You are reading an old version.", "You are reading a version that is not released yet.", "Go to version {}"],
    ar: ["الإصدار", "أنت تقرأ إصدارًا قديمًا.", "أنت تقرأ إصدارًا لم يُطرح بعد.", "انتقل إلى الإصدار {}"],
    de: ["Version", "Sie lesen eine alte Version.", "Sie lesen eine noch unveröffentlichte Version.", "Zur Version {}"],
    es: ["Versión", "Estás leyendo una versión antigua.", "Estás leyendo una versión aún no publicada.", "Ir a la versión {}"],
    fr: ["Version", "Vous lisez une ancienne version.", "Vous lisez une version qui n’est pas encore publiée.", "Aller à la version {}"],
    he: ["גרסה", "זוהי גרסה ישנה.", "זוהי גרסה שטרם שוחררה.", "מעבר לגרסה {}"],
    it: ["Versione", "Stai leggendo una vecchia versione.", "Stai leggendo una versione non ancora rilasciata.", "Vai alla versione {}"],
    ja: ["バージョン", "これは古いバージョンです。", "これは未リリースのバージョンです。", "バージョン {} へ移動"],
    ko: ["버전", "이전 버전을 보고 있습니다.", "아직 출시되지 않은 버전을 보고 있습니다.", "버전 {} 보기"],
    nl: ["Versie", "Je leest een oude versie.", "Je leest een versie die nog niet is uitgebracht.", "Ga naar versie {}"],
    pt: ["Versão", "Esta é uma versão antiga.", "Esta é uma versão ainda não lançada.", "Ir para a versão {}"],
    ru: ["Версия", "Вы читаете старую версию.", "Вы читаете ещё не выпущенную версию.", "Перейти к версии {}"],
    zh: ["版本", "你正在阅读旧版本。", "你正在阅读尚未发布的版本。", "前往版本 {}"],
  };
  const [label, old, unreleased, go] = WORDS[document.documentElement.lang.split("-")[0].toLowerCase()] ?? WORDS.en;
  const words = { label, old, unreleased, go, ...options.words };

  const own = new URL("../", script.src);
  const root = new URL("../", own);
  // A site at the root of its host, as in a preview, is in no version's folder.
  if (own.href === root.href) return;
  const listed = await fetch(new URL("versions.json", root), { cache: "no-cache" }).then(it => it.json()).catch(() => null);
  if (!Array.isArray(listed)) return;
  const find = name => listed.find(it => it.version === name || it.aliases?.includes(name));
  const current = find(decodeURIComponent(own.pathname.slice(root.pathname.length, -1)));
  if (!current) return;

  // The reader may have come by an alias, whatever folder the script is in.
  const page = location.pathname.startsWith(root.pathname) ? location.pathname.slice(root.pathname.length).replace(/^[^/]*\/?/, "") : "";
  const home = name => root.href + encodeURIComponent(name) + "/";
  const samePage = async name => {
    const found = await fetch(home(name) + page, { method: "HEAD" }).then(it => it.ok, () => false);
    return found ? home(name) + page : null;
  };
  const destination = async name => {
    const same = await samePage(name);
    return same ? same + location.search + location.hash : home(name);
  };

  const shown = listed.filter(it => it === current || !it.properties?.hidden);
  const select = document.createElement("select");
  select.className = "version-switch";
  select.setAttribute("aria-label", words.label);
  for (const it of shown) {
    const alias = options.aliases && it.aliases?.length ? ` (${it.aliases[0]})` : "";
    select.add(new Option((it.title ?? it.version) + alias, it.version, it === current, it === current));
  }
  select.addEventListener("change", async () => location.assign(await destination(select.value)));
  // The back button shows the page as it was left, with the other version chosen.
  addEventListener("pageshow", () => { select.value = current.version; });
  const slot = document.querySelector("[data-version-switch]");
  const brand = document.querySelector(".masthead .brand");
  if (slot) slot.append(select);
  else if (brand) brand.after(select);
  else document.body.append(select);

  // VersionList.newest in the plugin's Java makes the same choice, for canonical links.
  const isRelease = it => /^v?\d/.test(it.version) && !/(?<![a-z])(a|b|m|rc|alpha|beta|dev|pre|preview|snapshot)(?![a-z])/i.test(it.version);
  const named = [...options.newest, "latest", "stable"].find(find);
  const newest = named ? find(named) : listed.find(it => isRelease(it) && !it.properties?.hidden);
  if (!newest || newest === current || options.newest.some(name => find(name) === current)) return;
  const folder = named ?? newest.version;

  if (options.notice) {
    const link = document.createElement("a");
    link.href = home(folder);
    link.textContent = words.go.split("{}").join(newest.title ?? newest.version);
    const notice = document.createElement("aside");
    notice.className = "version-notice";
    notice.setAttribute("aria-label", words.label);
    notice.append(listed.indexOf(current) < listed.indexOf(newest) ? words.unreleased : words.old, " ", link);
    const skip = document.querySelector("body > .skip");
    if (skip) skip.after(notice);
    else document.body.prepend(notice);
  }
  const same = await samePage(folder);
  if (same) document.querySelector(".version-notice a")?.setAttribute("href", same + location.hash);

  // The canonical link was written before the newest version, which may have dropped this page.
  const canonical = document.querySelector("link[rel=canonical]");
  const written = canonical && new URL(canonical.href);
  const [, name, rest] = written?.pathname.startsWith(root.pathname) && written.pathname.slice(root.pathname.length).match(/^([^/]+)\/(.*)/) || [];
  if (name && find(decodeURIComponent(name)) && rest.replace(/index\.html$/, "") === page.replace(/index\.html$/, "")) {
    const kept = same && find(decodeURIComponent(name)) !== current;
    if (!kept) canonical.href = written.origin + root.pathname + encodeURIComponent(same ? folder : current.version) + "/" + rest;
  }
})();
