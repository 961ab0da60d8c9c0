permalink: pretty
defaults:
  - scope: {path: ""}
    values: {layout: page}
