de:
  cups: {one: eine Tasse, other: "%{count} Tassen"}
  languages:
    intro: Die Wörter dieser Seite stehen in `_locales`. Der Globus oben führt zu ihrer Übersetzung.
    result: Ergebnis
