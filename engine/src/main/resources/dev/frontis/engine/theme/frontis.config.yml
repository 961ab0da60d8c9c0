# Merged beneath the site's own config.
optional_front_matter: true
default_layouts: true
pagination:
  enabled: true
search: {}
git: {}
navigation:
  listing_layout: page
  all_pages_layout: all_pages
