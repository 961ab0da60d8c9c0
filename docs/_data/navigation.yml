# The sidebar. A new page needs a line here.
- getting-started.md
- title: Moving a site
  children:
    - jekyll.md
    - mkdocs.md
    - pymdown.md
    - mkdocs-variables.md
    - mkdocs-plugins.md
    - material.md
    - bridgetown.md
    - ruby.md
- title: Writing
  children:
    - content.md
    - front-matter.md
    - markdown.md
    - syntax.md
    - kramdown.md
    - asciidoc.md
    - languages.md
- title: Designing
  children:
    - templates.md
    - liquid.md
    - filters.md
    - themes.md
    - navigation.md
    - search.md
    - identity.md
    - assets.md
    - images.md
- title: Running
  children:
    - configuration.md
    - commands.md
    - install.md
    - preview.md
    - output.md
    - deploying.md
    - versions.md
    - llms.md
- title: Java projects
  children:
    - maven.md
    - gradle.md
    - javadoc.md
    - samples.md
- title: Programming
  children:
    - plugins.md
    - title: Extension points
      url: /extending/
    - library.md
    - architecture.md
    - performance.md
