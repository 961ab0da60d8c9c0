title: A blog
url: https://example.com
pagination:
  enabled: true
collections:
  posts:
    permalink: /posts/:slug/
defaults:
  - scope: {collection: posts}
    values: {layout: post}
