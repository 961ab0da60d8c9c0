title: My new site
description: Notes, news and whatever comes next.
lang: en
footer: Made with Frontis.
