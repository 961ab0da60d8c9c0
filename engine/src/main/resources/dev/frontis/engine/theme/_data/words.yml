# All that the theme says. _locales has these words in other languages.
home: Home
skip: Skip to content
menu: Main
sidebar: Contents
trail: Breadcrumbs
toc: On this page
all: "See all"
children: In this section
top: Back to top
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
edit: Edit this page
updated: Last updated
not_found: Page not found
not_found_text: There is nothing at this address.
not_found_home: Go to the home page
tagged: "Tagged “:prototype-term”"
search: Search
search_close: Close
search_found: "Results:"
search_more: More results
search_none: Nothing found
search_failed: The search index could not be loaded
language: Language
untranslated: This page has not been translated yet.
archive: "Archive"
categories: "Categories"
authors: "Authors"
in_category: "in"
continue: "Continue reading"
reading_time: "# min read"
related: "Related links"
draft: "Draft"
pinned: "Pinned"
created: "Created"
contributors: "Contributors"
date_format: "%-d %B %Y"
