theme: frontis
url: https://example.org
timezone: UTC

available_locales: [en-GB, de]
default_locale: en-GB
locale_overrides:
  de:
    tagline: Ein kleiner Almanach des Tees
    description: Ein kleiner Almanach des Tees. Was man aufgießt, wie heiß und wie lange.
    footer: Leaf & Kettle ist die Beispielseite von Frontis. Die deutschen Seiten hat ein Sprachmodell übersetzt.

markdown:
  smart_quotes: true

collections:
  posts:
    permalink: /journal/:slug/
  methods:
    output: true
    permalink: /brewing/:slug/
    sort_by: order
    relations:
      belongs_to: vessel
  vessels:
    output: true
    permalink: /brewing/vessels/:slug/
    relations:
      has_many: methods

taxonomies:
  season:
    key: seasons
    title: Season

defaults:
  # Only a few pages are translated, so "frontis check" need not list the others.
  - values: {locales: [en-GB]}
  - scope: {collection: methods}
    values: {layout: method}
  - scope: {collection: vessels}
    values: {layout: vessel}

feed:
  categories: [tasting]

images:
  widths: [400, 800, 1600]
  cards: {background: "#2f5d50"}

# Merged over the rest in a build with --env production.
production:
  edition: published
  minify: true
