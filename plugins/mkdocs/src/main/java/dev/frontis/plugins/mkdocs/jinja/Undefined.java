package dev.frontis.plugins.mkdocs.jinja;

/**
 * What a name or a key gives that has no value.
 *
 * @param owner the kind of value that lacks the key, or "" for a variable
 */
record Undefined(String name, String owner, OnUndefined mode) {
  Failure failure() {
    return new Failure(
        owner.isEmpty()
            ? "\"" + name + "\" is not defined"
            : "this " + owner + " has no \"" + name + "\"",
        "define it, or put text that is no template between {% raw %} and {% endraw %}");
  }

  /** Throws if even to show or to test this value is an error. */
  void use() {
    if (mode == OnUndefined.STRICT) {
      throw failure();
    }
  }

  /** Returns this value as the result of a call or a lookup, which only the lax mode allows. */
  Undefined pass() {
    if (mode != OnUndefined.LAX) {
      throw failure();
    }
    return this;
  }

  String text() {
    use();
    if (mode != OnUndefined.KEEP) {
      return "";
    }
    return owner.isEmpty()
        ? "{{ " + name + " }}"
        : "{{ no such element: " + owner + " object['" + name + "'] }}";
  }
}
