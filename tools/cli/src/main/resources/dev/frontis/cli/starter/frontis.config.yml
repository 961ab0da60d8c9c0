theme: frontis

# Where the site will live. Once this is set, it also gets a feed and a sitemap.
# url: https://example.org

# The folder that it is served from, if not the root.
# base_path: /blog

permalink: /posts/:slug/
