en:
  cups: {one: one cup, other: "%{count} cups"}
  languages:
    intro: The words of this page come from `_locales`. The globe above leads to its translation.
    result: Result
