title: A blog
url: https://example.com
plugins: [jekyll-paginate, jekyll-feed]
permalink: /posts/:title/
paginate: 10
paginate_path: /page/:num/
defaults:
  - scope: {path: "", type: posts}
    values: {layout: post}
