package dev.frontis.cli.plugins;

/** A working plugin to start from. Its source and its test are templates beside this class. */
enum Example {
  LOADER(
      "PercentLoader", "It reads front matter of `key = value` lines between two lines of `%%%`."),
  FILTER("Shout", "It adds a filter, with which `{{ \"hi\" | shout }}` gives `HI!`."),
  GENERATOR("Count", "It adds the page `/count.txt`, which counts the posts."),
  MARKDOWN("Spoiler", "It adds Markdown syntax, with which `||text||` is marked as a spoiler.");

  final String className;
  final String about;

  Example(String className, String about) {
    this.className = className;
    this.about = about;
  }

  String source() {
    return Templates.text(className + ".java");
  }

  String test() {
    return Templates.text(className + "Test.java");
  }
}
