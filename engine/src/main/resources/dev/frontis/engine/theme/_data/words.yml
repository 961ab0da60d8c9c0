# All that the theme says. To translate it, copy this file to the site's _data folder.
skip: Skip to content
menu: Main
sidebar: Contents
trail: Breadcrumbs
toc: On this page
all: "See all"
children: In this section
previous: Previous
next: Next
newer: Newer
older: Older
pages: More pages
posts: Latest posts
tags: Tags
feed: Feed
dark: Dark theme
copy: Copy
copied: Copied
anchor: Link to this section
search: Search
search_close: Close
search_found: "Results:"
search_none: Nothing found
search_failed: The search index could not be loaded
date_format: "%-d %B %Y"
