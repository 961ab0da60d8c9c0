defaults:
  - scope: {path: ""}
    values: {layout: page}
